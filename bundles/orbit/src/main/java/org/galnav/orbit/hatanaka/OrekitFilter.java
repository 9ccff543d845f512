package org.galnav.orbit.hatanaka;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import org.jspecify.annotations.Nullable;
import org.orekit.data.DataSource;
import org.orekit.files.rinex.HatanakaCompressFilter;

/** Orekit's filter for one file, turned round so that it is handed a whole header or epoch at a time. */
final class OrekitFilter extends Reader {
    /** The filter chooses by a file's name, and takes the version from its content. */
    private static final String STANDARD_NAME = "site0010.00d";

    private final char[] buffer = new char[1 << 13];
    private Reader compact = Reader.nullReader();
    private @Nullable Reader expanded;

    /** Damage shows as whatever unchecked exception the filter runs into. */
    String expand(CharSequence lines) throws IOException {
        compact = new StringReader(lines.toString());
        if (expanded == null) {
            expanded = new HatanakaCompressFilter()
                    .filter(new DataSource(STANDARD_NAME, (DataSource.ReaderOpener) () -> this))
                    .getOpener()
                    .openReaderOnce();
        }
        StringBuilder text = new StringBuilder();
        for (int count = expanded.read(buffer); count >= 0; count = expanded.read(buffer)) {
            text.append(buffer, 0, count);
        }
        return text.toString();
    }

    @Override
    public int read(char[] to, int offset, int count) throws IOException {
        return compact.read(to, offset, count);
    }

    @Override
    public void close() {}
}
