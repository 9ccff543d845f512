package org.galnav.pipeline.unpacking;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.galnav.api.input.Archive;
import org.galnav.api.input.Unpacker;

/** The plain content of a stream where one file is expected. A second file in it is a fault at the end of the first. */
public final class OnlyFile extends InputStream {
    private final InputStream stored;
    private final Unwrapping files;
    private final Archive.Member first;

    /** Closing it closes the stored stream. */
    public OnlyFile(InputStream stored, List<Unpacker> unpackers) throws IOException {
        this.stored = stored;
        files = new Unwrapping(stored, unpackers);
        Archive.Member found = files.next();
        if (found == null) {
            throw new Fault("the archive holds no file");
        }
        first = found;
    }

    @Override
    public int read() throws IOException {
        return checked(first.content().read());
    }

    @Override
    public int read(byte[] bytes, int offset, int count) throws IOException {
        return checked(first.content().read(bytes, offset, count));
    }

    @Override
    public void close() throws IOException {
        try (stored) {
            files.close();
        }
    }

    private int checked(int result) throws IOException {
        Archive.Member second = result < 0 ? files.next() : null;
        if (second != null) {
            // A broken archive looks like a further file until it is read.
            second.content().read();
            throw new Fault(
                    "the archive holds " + first.path() + " and " + second.path() + ", where one file is needed");
        }
        return result;
    }
}
