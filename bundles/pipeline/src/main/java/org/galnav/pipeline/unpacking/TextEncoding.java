package org.galnav.pipeline.unpacking;

import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Tells UTF-16 and byte-order marks from plain text and binary data. */
final class TextEncoding {
    private static final int SHORTEST_UNMARKED_UTF_16 = 16;
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final byte[] UTF_8_MARK = String.valueOf(BYTE_ORDER_MARK).getBytes(StandardCharsets.UTF_8);

    private TextEncoding() {}

    /** UTF-16 as UTF-8 without a mark, and anything else as it is. */
    static Layer asUtf8(Layer bytes) {
        for (Charset charset : List.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            if (isText(bytes.head(), charset)) {
                return withoutMark(new Layer(
                        new Utf8Stream(new InputStreamReader(bytes, charset)), Fault::ofStorage, count -> {}));
            }
        }
        return bytes;
    }

    static Layer withoutMark(Layer text) {
        return Layer.begins(text.head(), UTF_8_MARK) ? text.after(UTF_8_MARK.length) : text;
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
}
