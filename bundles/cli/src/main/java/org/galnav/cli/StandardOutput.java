package org.galnav.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.galnav.api.GalnavException;

/**
 * The writer that a run was given for its results. A PrintWriter swallows errors, so that a command would compute a day
 * of rows for a closed pipe; this one ends the command instead.
 */
final class StandardOutput {
    private static final int BUFFER = 1 << 16;

    private final PrintWriter target;
    private final Writer text = new BufferedWriter(new Text(), BUFFER);
    private boolean closed;
    private boolean outlast;

    /** A host that can take bytes too gives a writer that is also a {@link Supplier} of its {@link OutputStream}. */
    StandardOutput(PrintWriter target) {
        this.target = target;
    }

    Writer text() {
        return text;
    }

    OutputStream bytes() {
        return new Bytes();
    }

    /** Whether it took no more, as after {@code | head}. */
    boolean closed() {
        return closed;
    }

    /** Whether that has ended the command. */
    boolean hasEnded() {
        return closed && !outlast;
    }

    /** From now on a closed pipe only loses what is meant for it, since the command has files to finish. */
    void outlastReader() {
        outlast = true;
    }

    private void check() {
        closed = closed || target.checkError();
        if (hasEnded()) {
            throw new ClosedException();
        }
    }

    /** Unchecked, so that it passes through listeners and writers that would report an IOException as a failure. */
    static final class ClosedException extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final class Text extends Writer {
        @Override
        public void write(char[] chars, int offset, int count) {
            if (!closed) {
                target.write(chars, offset, count);
            }
            check();
        }

        @Override
        public void flush() {
            check();
        }

        @Override
        public void close() {
            check();
        }
    }

    private final class Bytes extends OutputStream {
        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int count) {
            if (target instanceof Supplier<?> host && host.get() instanceof OutputStream stream) {
                try {
                    stream.write(bytes, offset, count);
                } catch (IOException e) {
                    closed = true;
                }
            } else if (IntStream.range(offset, offset + count).allMatch(i -> bytes[i] >= 0)) {
                target.write(new String(bytes, offset, count, StandardCharsets.US_ASCII));
            } else {
                throw new GalnavException("standard output takes only text in this host; name a file");
            }
            check();
        }
    }
}
