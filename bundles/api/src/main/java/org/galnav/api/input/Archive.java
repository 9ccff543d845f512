package org.galnav.api.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** The files in a packed stream, one after another. Nothing is written to disk. */
@ConsumerType
@FunctionalInterface
public interface Archive extends Closeable {
    /**
     * The next file, or null after the last. The one before it can then no longer be read.
     *
     * @throws IOException if the archive is damaged or cut short
     */
    @Nullable
    Member next() throws IOException;

    /** Frees what unpacking needed, and leaves the packed stream open. */
    @Override
    default void close() throws IOException {}

    /** What a compression gives: one file without a name. Closing the archive closes it. */
    static Archive of(InputStream content) {
        return new Archive() {
            private boolean given;

            @Override
            public @Nullable Member next() {
                Member only = given ? null : new Member("", content);
                given = true;
                return only;
            }

            @Override
            public void close() throws IOException {
                content.close();
            }
        };
    }

    /**
     * A file in an archive.
     *
     * @param path its place there, such as {@code 2020/day.rnx}; empty where the packing names no files
     * @param content its bytes, which need not be closed
     */
    record Member(String path, InputStream content) {
        /** Its name in messages and summaries, such as {@code week.zip/day.rnx}. */
        public String nameIn(String archive) {
            return path.isEmpty() ? archive : archive + "/" + path;
        }
    }
}
