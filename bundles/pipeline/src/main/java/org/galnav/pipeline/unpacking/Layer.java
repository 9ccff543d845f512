package org.galnav.pipeline.unpacking;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.Function;
import org.galnav.api.input.Unpacker;
import org.jspecify.annotations.Nullable;

/** The bytes between two steps of unpacking. A fault comes after all the bytes before it, and then at every read. */
final class Layer extends InputStream {
    private final InputStream source;
    private final Function<Exception, IOException> explanation;
    private final Meter meter;
    private final byte[] head = new byte[Unpacker.HEAD_BYTES];
    private int headLength;
    private long position;
    private boolean ended;
    private @Nullable IOException fault;

    /** Reads the head at once. */
    Layer(InputStream source, Function<Exception, IOException> explanation, Meter meter) {
        this.source = source;
        this.explanation = explanation;
        this.meter = meter;
        while (headLength < head.length && !ended && fault == null) {
            headLength += fetch(head, headLength, head.length - headLength);
        }
    }

    static boolean begins(byte[] head, byte[] prefix) {
        return head.length >= prefix.length && Arrays.equals(head, 0, prefix.length, prefix, 0, prefix.length);
    }

    byte[] head() {
        return Arrays.copyOf(head, headLength);
    }

    /** Of a layer that is still unread, what follows the first bytes of its head. */
    Layer after(int count) {
        position = count;
        return new Layer(this, Fault::ofStorage, bytes -> {});
    }

    boolean isEmpty() {
        return headLength == 0 && ended;
    }

    long position() {
        return position;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int count) throws IOException {
        int taken = (int) Math.max(0, Math.min(count, headLength - position));
        if (taken > 0) {
            System.arraycopy(head, (int) position, bytes, offset, taken);
        }
        while (taken == 0 && count > 0) {
            if (fault != null) {
                throw fault;
            }
            if (ended) {
                return -1;
            }
            taken = fetch(bytes, offset, count);
        }
        position += taken;
        return taken;
    }

    /** GZIPInputStream looks for a further member only if bytes are available, which a pipe may deny. */
    @Override
    public int available() {
        return 1;
    }

    /** Libraries meet damage with unchecked exceptions too. */
    private int fetch(byte[] bytes, int offset, int count) {
        try {
            int read = source.read(bytes, offset, count);
            ended = read < 0;
            meter.add(Math.max(0, read));
            return Math.max(0, read);
        } catch (IOException | RuntimeException e) {
            fault = explanation.apply(e);
            return 0;
        }
    }

    /** Counts the bytes that pass, and may refuse them. */
    interface Meter {
        void add(int bytes) throws IOException;
    }
}
