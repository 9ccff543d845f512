package org.galnav.pipeline.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** The one way in which input is opened: gzip is undone, and text becomes UTF-8 without a byte-order mark. */
public final class Unwrapping {
    private static final int PEEK_BYTES = 512;
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int MAX_GZIP_LAYERS = 3;
    private static final int SHORTEST_UNMARKED_UTF_16 = 16;
    private static final byte[] GZIP_MAGIC = {0x1F, (byte) 0x8B, 8};
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final byte[] UTF_8_MARK = String.valueOf(BYTE_ORDER_MARK).getBytes(StandardCharsets.UTF_8);

    private Unwrapping() {}

    public static InputStream of(InputStream raw) throws IOException {
        PushbackInputStream stream = peekable(raw);
        for (int layer = 0; layer < MAX_GZIP_LAYERS && startsWith(peek(stream), GZIP_MAGIC); layer++) {
            stream = peekable(new GZIPInputStream(stream, BUFFER_BYTES));
        }
        byte[] head = peek(stream);
        for (Charset charset : List.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            if (isText(head, charset)) {
                stream = peekable(new Utf8Stream(new InputStreamReader(stream, charset)));
                break;
            }
        }
        if (startsWith(peek(stream), UTF_8_MARK)) {
            stream.skipNBytes(UTF_8_MARK.length);
        }
        return stream;
    }

    /** Soft symbols can begin like a byte-order mark, so the content decides: all that we read is mostly ASCII. */
    private static boolean isText(byte[] head, Charset charset) {
        String text = new String(head, 0, head.length & ~1, charset);
        boolean marked = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK;
        long plain = text.chars()
                .filter(c -> (c >= ' ' && c <= '~') || c == '\t' || c == '\r' || c == '\n')
                .count();
        return marked
                ? 2 * plain >= text.length() - 1
                : head.length >= SHORTEST_UNMARKED_UTF_16 && 10 * plain >= 9L * text.length();
    }

    private static PushbackInputStream peekable(InputStream stream) {
        return new PushbackInputStream(stream, PEEK_BYTES) {
            /** GZIPInputStream looks for a further member only if bytes are available, which a pipe may deny. */
            @Override
            public int available() {
                return 1;
            }
        };
    }

    private static byte[] peek(PushbackInputStream stream) throws IOException {
        byte[] head = stream.readNBytes(PEEK_BYTES);
        stream.unread(head);
        return head;
    }

    private static boolean startsWith(byte[] head, byte[] prefix) {
        return head.length >= prefix.length && Arrays.equals(head, 0, prefix.length, prefix, 0, prefix.length);
    }
}
