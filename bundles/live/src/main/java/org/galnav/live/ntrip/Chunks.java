package org.galnav.live.ntrip;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The bytes of an HTTP body that comes in chunks, each as soon as it is there. */
final class Chunks extends InputStream {
    private static final Pattern SIZE = Pattern.compile("0*(\\p{XDigit}{1,7}) *(?:;.*)?");

    private final InputStream stream;
    private int left;
    private boolean ended;

    Chunks(InputStream stream) {
        this.stream = stream;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int count) throws IOException {
        if (left == 0 && !ended) {
            left = nextSize();
            ended = left == 0;
        }
        int read = ended ? -1 : stream.read(buffer, offset, Math.min(count, left));
        left -= Math.max(read, 0);
        return read;
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }

    /** The empty line is the end of the chunk before. */
    private int nextSize() throws IOException {
        String line = Reply.line(stream);
        Matcher size = SIZE.matcher(line.isEmpty() ? Reply.line(stream) : line);
        if (!size.matches()) {
            throw new IOException("the caster's chunks are damaged");
        }
        return Integer.parseInt(size.group(1), 16);
    }
}
