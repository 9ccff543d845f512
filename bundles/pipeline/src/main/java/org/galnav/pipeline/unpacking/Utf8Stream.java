package org.galnav.pipeline.unpacking;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Text as UTF-8 bytes. */
final class Utf8Stream extends InputStream {
    private final Reader text;
    private final char[] chars = new char[1 << 14];
    private final ByteArrayOutputStream encoded = new ByteArrayOutputStream();

    /** A writer keeps a surrogate pair whole across two reads. */
    private final Writer encoder = new OutputStreamWriter(encoded, StandardCharsets.UTF_8);

    private ByteBuffer ready = ByteBuffer.allocate(0);

    Utf8Stream(Reader text) {
        this.text = text;
    }

    @Override
    public int read() throws IOException {
        return fill() ? ready.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int count) throws IOException {
        if (count > 0 && !fill()) {
            return -1;
        }
        int taken = Math.min(count, ready.remaining());
        ready.get(bytes, offset, taken);
        return taken;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    private boolean fill() throws IOException {
        while (!ready.hasRemaining()) {
            int count = text.read(chars);
            if (count < 0) {
                return false;
            }
            encoder.write(chars, 0, count);
            encoder.flush();
            ready = ByteBuffer.wrap(encoded.toByteArray());
            encoded.reset();
        }
        return true;
    }
}
