package org.galnav.orbit.hatanaka;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The RINEX text of a compact file, or of several that were joined. Orekit gets whole epochs only, so that those before a
 * fault are kept and the fault has a place. Each epoch builds on the one before, so nothing after a fault can be read.
 */
final class Expansion extends InputStream {
    private static final int MAX_HEADER_LINES = 10_000;
    /** Orekit believes this count even where it is 0 or too small, so it gets the label in another case. */
    private static final String SATELLITES = "# OF SATELLITES";

    private static final String SATELLITES_HIDDEN = "# of SATELLITES";

    private final CompactLines lines;
    private final Set<String> typeLines = new HashSet<>();
    private OrekitFilter filter = new OrekitFilter();
    private @Nullable EpochLine epoch;
    private InputStream ready = InputStream.nullInputStream();

    private Expansion(InputStream compact) {
        lines = new CompactLines(compact);
    }

    static InputStream of(InputStream compact) {
        return new Expansion(compact);
    }

    @Override
    public int read() throws IOException {
        return fill() ? ready.read() : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int count) throws IOException {
        return count == 0 ? 0 : fill() ? ready.read(bytes, offset, count) : -1;
    }

    private boolean fill() throws IOException {
        while (ready.available() == 0) {
            String first = lines.next();
            if (first == null) {
                return false;
            }
            ready = new ByteArrayInputStream(part(first).getBytes(StandardCharsets.ISO_8859_1));
        }
        return true;
    }

    private String part(String first) throws IOException {
        EpochLine line = epoch;
        if (first.endsWith(CompactLines.FIRST_LABEL)) {
            return header(first);
        }
        // A title before the header, or a blank line where an epoch would begin.
        if (line == null || first.isEmpty()) {
            return "";
        }
        if (!line.update(first)) {
            throw lines.damage("an epoch should begin here");
        }
        return line.isEvent() ? event(line) : observations(line);
    }

    private String header(String first) throws IOException {
        long start = lines.number();
        filter = new OrekitFilter();
        epoch = new EpochLine(first.stripLeading().startsWith("1"));
        typeLines.clear();
        StringBuilder compact = new StringBuilder(first).append('\n');
        for (String line = first; !line.endsWith("END OF HEADER"); ) {
            if (lines.number() - start == MAX_HEADER_LINES) {
                throw lines.damage("the header is over the limit of " + MAX_HEADER_LINES + " lines");
            }
            line = lines.require();
            compact.append(line.replace(SATELLITES, SATELLITES_HIDDEN)).append('\n');
            if (listsTypes(line)) {
                typeLines.add(line);
            }
        }
        return expand(compact, start).replace(SATELLITES_HIDDEN, SATELLITES);
    }

    /** Events are not compressed. Orekit would go on with the header's types, and put values in the wrong columns. */
    private String event(EpochLine line) throws IOException {
        StringBuilder text = new StringBuilder(line.plain()).append('\n');
        for (int left = line.count(); left > 0; left--) {
            String next = lines.require();
            if (listsTypes(next) && !typeLines.contains(next)) {
                throw lines.damage("the observation types change within the file; expand it with crx2rnx");
            }
            text.append(next).append('\n');
        }
        return text.toString();
    }

    private String observations(EpochLine line) throws IOException {
        long start = lines.number();
        StringBuilder compact = new StringBuilder(line.forOrekit()).append('\n');
        // The receiver's clock has a line too.
        for (int left = 1 + line.count(); left > 0; left--) {
            compact.append(lines.require()).append('\n');
        }
        return line.count() > 0 ? expand(compact, start) : line.withoutStandIn(expand(compact.append('\n'), start));
    }

    private String expand(CharSequence compact, long start) throws IOException {
        try {
            return filter.expand(compact);
        } catch (RuntimeException e) {
            throw new IOException("lines " + start + " to " + lines.number() + " are not valid compact RINEX", e);
        }
    }

    private static boolean listsTypes(String line) {
        return line.endsWith("# / TYPES OF OBSERV") || line.endsWith("SYS / # / OBS TYPES");
    }
}
