package org.galnav.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Standard output that remembers why it failed: a closed pipe is no error, and a full disk is one. */
final class StandardOutput extends OutputStream {
    private final OutputStream target = new FileOutputStream(FileDescriptor.out);
    private @Nullable IOException failure;

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
        try {
            target.write(bytes, offset, count);
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }

    /** The way in for text. It also supplies this stream, by which the commands write bytes. */
    PrintWriter writer() {
        return new Text(this);
    }

    void rethrowFailure() throws IOException {
        if (failure != null && !isPipe()) {
            throw new IOException("standard output: cannot write: " + failure.getMessage(), failure);
        }
    }

    /** The exception's text is in the user's language, but only a pipe or a socket has no position. */
    private static boolean isPipe() {
        try {
            return new FileOutputStream(FileDescriptor.out).getChannel().position() < 0;
        } catch (IOException notSeekable) {
            return true;
        }
    }

    private static final class Text extends PrintWriter implements Supplier<OutputStream> {
        private final OutputStream bytes;

        Text(OutputStream bytes) {
            super(bytes, false, StandardCharsets.UTF_8);
            this.bytes = bytes;
        }

        @Override
        public OutputStream get() {
            return bytes;
        }
    }
}
