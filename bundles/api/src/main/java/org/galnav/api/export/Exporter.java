package org.galnav.api.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import org.galnav.api.NoResultException;
import org.galnav.api.record.NavRecord;
import org.osgi.annotation.versioning.ConsumerType;

/** One exchange format. Among services of one name, the one with the highest {@code service.ranking} is used. */
@ConsumerType
public interface Exporter {
    /** The name that commands and configurations use, such as {@code rinex-3.05} or {@code yuma}. */
    String name();

    /** A few words for a list of exporters. */
    String description();

    /**
     * Writes one whole file from the records that it has a place for. They come in any order, and may repeat.
     *
     * @throws NoResultException if there is nothing to write
     */
    void write(Collection<? extends NavRecord> records, Writer out) throws IOException;

    /** Whether the format is not text. Then only {@link #writeBytes} works. */
    default boolean binary() {
        return false;
    }

    /**
     * As {@link #write}, for any format; text is UTF-8. The stream is left open.
     *
     * @throws NoResultException if there is nothing to write
     */
    default void writeBytes(Collection<? extends NavRecord> records, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        write(records, text);
        text.flush();
    }
}
