package org.galnav.api.export;

import java.io.IOException;
import java.io.Writer;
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
}
