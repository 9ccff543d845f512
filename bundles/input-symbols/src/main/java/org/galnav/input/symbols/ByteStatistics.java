package org.galnav.input.symbols;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What the first bytes of a source say against their being symbols. */
final class ByteStatistics {
    /** Every number format that could be mistaken for bytes repeats within this many. */
    private static final int LANES = 8;

    private static final int ENOUGH_BYTES = 1024;
    private static final int ALIKE_WITHIN_FACTOR = 2;
    private static final String CONTROLS_IN_TEXT = "\t\n\f\r\u001A\u001B";

    private final byte[] head;

    ByteStatistics(byte[] head) {
        this.head = BareSymbols.sample(head);
    }

    /** Text has no control characters; a few letters may be in a legacy code page. Symbols have many negative bytes. */
    boolean isText() {
        String text = new String(head, StandardCharsets.UTF_8);
        return text.chars().noneMatch(c -> c < ' ' && CONTROLS_IN_TEXT.indexOf(c) < 0)
                && text.chars().filter(c -> c == '\uFFFD').count() * 20 < text.length();
    }

    /** Whether the size of a byte depends on its place, as it does in pairs and in wider numbers. */
    boolean isInterleaved() {
        int[] sums = new int[LANES];
        for (int i = 0; i < head.length; i++) {
            sums[i % LANES] += Math.abs(head[i]);
        }
        Arrays.sort(sums);
        return head.length >= ENOUGH_BYTES && !alike(sums[0], sums[LANES - 1]);
    }

    /** Whether positive and negative bytes are of a size. */
    boolean isSymmetric() {
        double positive = bytes().filter(b -> b > 0).average().orElse(0);
        double negative = -bytes().filter(b -> b < 0).average().orElse(0);
        return alike(positive, negative);
    }

    /** As from a receiver that has not locked yet. */
    boolean isConstant() {
        return head.length >= ENOUGH_BYTES && bytes().allMatch(b -> b == head[0]);
    }

    /** Whether the bytes are bits, where 0 would pass for an unknown symbol. */
    boolean isUnpackedBits() {
        return bytes().allMatch(b -> b == 0 || b == 1);
    }

    private IntStream bytes() {
        return IntStream.range(0, head.length).map(i -> head[i]);
    }

    private static boolean alike(double one, double other) {
        return Math.max(one, other) <= ALIKE_WITHIN_FACTOR * Math.min(one, other);
    }
}
