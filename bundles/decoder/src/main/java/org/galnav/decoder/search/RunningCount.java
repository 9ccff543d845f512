package org.galnav.decoder.search;

import java.util.BitSet;

/** Counts the bits in a window that slides over some rows of bits, eight places at a time, with a byte for each. */
final class RunningCount {
    private static final long ONES = 0x0101_0101_0101_0101L;

    /** By octet: its bits, each in a byte. */
    private static final long[] SPREAD = new long[1 << Byte.SIZE];

    static {
        for (int octet = 1; octet < SPREAD.length; octet++) {
            SPREAD[octet] = SPREAD[octet >> 1] << Byte.SIZE | (octet & 1);
        }
    }

    private RunningCount() {}

    /**
     * The places from which the rows together have no more than so many bits set. The window holds under 128 bits.
     *
     * @param rows they reach two words past the last place
     * @param width the window's, at most 64
     */
    static BitSet atMost(int limit, long[][] rows, int width, int places) {
        long[] columns = new long[(places + width) / Byte.SIZE + 2];
        int count = 0;
        for (long[] row : rows) {
            addTo(columns, row);
            count += Long.bitCount(row[0] << -width);
        }
        byte[] found = new byte[(places + Byte.SIZE - 1) / Byte.SIZE];
        long limits = (Math.min(limit, Byte.MAX_VALUE) - Byte.MIN_VALUE) * ONES;
        for (int i = 0; i < found.length; i++) {
            // The product adds up the changes. A lane that falls borrows from its neighbour, and the count pays that
            // back.
            long change = Signs.word(columns, (i * Byte.SIZE + width) * Byte.SIZE) - columns[i];
            long after = (change + count) * ONES;
            found[i] = (byte) Signs.ofBytes(limits - (after << Byte.SIZE | count));
            count = (int) (after >>> -Byte.SIZE);
        }
        return BitSet.valueOf(found);
    }

    private static void addTo(long[] columns, long[] row) {
        for (int i = 0; i < columns.length; i++) {
            columns[i] += SPREAD[(int) (row[i >> 3] >>> (i * Byte.SIZE)) & 0xFF];
        }
    }
}
