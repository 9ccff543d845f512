package org.galnav.cli;

import java.io.OutputStream;
import java.io.Writer;
import org.galnav.api.export.AtomicFile;

/** One output of a command while it is written. Closing it without {@link #commit()} leaves an old file as it was. */
public final class Output implements AutoCloseable {
    private final AtomicFile file;

    Output(AtomicFile file) {
        this.file = file;
    }

    /** The way in for text, buffered and in UTF-8. Do not close it. */
    public Writer writer() {
        return file.writer();
    }

    /** The way in for bytes. Do not close it. */
    public OutputStream stream() {
        return file.stream();
    }

    /**
     * Ends the output, and puts a file in its place.
     *
     * @throws GalnavException if that fails
     */
    public void commit() {
        file.commit();
    }

    @Override
    public void close() {
        file.close();
    }
}
