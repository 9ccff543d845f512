package org.galnav.decoder.reading;

import java.util.Arrays;

/**
 * The Viterbi algorithm's way forward through a {@link PageTrellis}, four states to a {@code long}. For each step and
 * state it keeps how much more it costs to get there from the upper state than from the lower.
 *
 * <p>A path's metric is the sum of the symbols that speak against it, less an amount that is common to all paths.
 */
final class Margins {
    /** The largest size of a symbol. Metrics then lie within 4,096, and grow by less than 8,192 between two rebasings. */
    static final int MAX_SYMBOL = 255;

    /** A margin beyond this is against a path that the known bits rule out. */
    static final int MAX_MARGIN = 6000;

    private static final int REBASE_STEPS = 16;
    private static final int LANES = 4;
    private static final int LANE_BITS = Long.SIZE / LANES;
    private static final int LANE = (1 << LANE_BITS) - 1;
    private static final long ONES = 0x0001_0001_0001_0001L;
    private static final long MIDDLE = ONES << (LANE_BITS - 1);
    private static final long IMPOSSIBLE = 0x5000 * ONES;
    private static final long EVEN_LANES = 0x0000_FFFF_0000_FFFFL;
    private static final long LOW_HALF = 0xFFFF_FFFFL;
    private static final int OUTPUTS = 4;

    /** A code with too few states to fill two words gets more, which its generators do not tap. */
    private final int states;

    /** The code is linear, so the output of the first branch in a word of butterflies settles all the others. */
    private final byte[] kinds;

    private final int newestBit;
    private final int oldestBit;

    /** The lanes in which the first and the second symbol differ from those of lane 0. */
    private final long firstDiffers;

    private final long secondDiffers;

    /** For each kind of word, the costs of its four branches at one step. */
    private final long[] costs = new long[OUTPUTS * OUTPUTS];

    private long[] margins = new long[0];

    Margins(PageTrellis trellis) {
        states = Math.max(2 * LANES, trellis.states());
        int tapped = 2 * trellis.states() - 1;
        kinds = new byte[states / 2 / LANES];
        for (int word = 0; word < kinds.length; word++) {
            kinds[word] = (byte) (OUTPUTS * trellis.output(2 * LANES * word & tapped));
        }
        newestBit = trellis.output(1) ^ trellis.output(0);
        oldestBit = trellis.output(states & tapped) ^ trellis.output(0);
        long first = 0;
        long second = 0;
        for (int lane = 0; lane < LANES; lane++) {
            long differs = trellis.output(2 * lane & tapped) ^ trellis.output(0);
            first |= ((differs >> 1) * LANE) << (lane * LANE_BITS);
            second |= ((differs & 1) * LANE) << (lane * LANE_BITS);
        }
        firstDiffers = first;
        secondDiffers = second;
    }

    int states() {
        return states;
    }

    /** How many zero bits after the last step lead every path to state 0. They have no symbols. */
    int flushSteps() {
        return Integer.numberOfTrailingZeros(states);
    }

    int at(int step, int state) {
        long word = margins[step * (states / LANES) + (state >> 3) * 2 + (state & 1)];
        return ((int) (word >>> ((state >> 1) * LANE_BITS)) & LANE) - (int) (MIDDLE & LANE);
    }

    /** Goes from a state before step {@code first} through all the steps, and then flushes. */
    void find(int[] symbols, byte[] known, int first, int steps, int firstState) {
        int words = states / LANES;
        if (margins.length == 0) {
            margins = new long[(known.length + flushSteps()) * words];
        }
        long[] metrics = new long[words];
        long[] next = new long[words];
        Arrays.fill(metrics, IMPOSSIBLE);
        metrics[firstState / LANES] &= ~((long) LANE << (firstState * LANE_BITS));
        for (int step = first; step < steps + flushSteps(); step++) {
            boolean sent = step < steps;
            setCosts(sent ? symbols[2 * step] : 0, sent ? symbols[2 * step + 1] : 0);
            addCompareSelect(metrics, next, step * words);
            int bit = sent ? known[step] : 0;
            if (bit != PageTrellis.FREE) {
                long kept = EVEN_LANES << (bit * LANE_BITS);
                for (int i = 0; i < words; i++) {
                    next[i] = (next[i] & kept) | (IMPOSSIBLE & ~kept);
                }
            }
            if (step % REBASE_STEPS == 0) {
                rebase(next);
            }
            long[] spare = metrics;
            metrics = next;
            next = spare;
        }
    }

    private void setCosts(int first, int second) {
        long firstAsZero = against(first, firstDiffers);
        long firstAsOne = Math.abs(first) * ONES - firstAsZero;
        long secondAsZero = against(second, secondDiffers);
        long secondAsOne = Math.abs(second) * ONES - secondAsZero;
        setCost(0b00, firstAsZero + secondAsZero);
        setCost(0b01, firstAsZero + secondAsOne);
        setCost(0b10, firstAsOne + secondAsZero);
        setCost(0b11, firstAsOne + secondAsOne);
    }

    /** What a symbol costs in each lane, if it is logic 1 in some and logic 0 in the others. */
    private static long against(int symbol, long ones) {
        return Math.abs(symbol) * ONES & (ones ^ symbol >> (Integer.SIZE - 1));
    }

    private void setCost(int output, long cost) {
        costs[OUTPUTS * output] = cost;
        costs[OUTPUTS * (output ^ oldestBit) + 1] = cost;
        costs[OUTPUTS * (output ^ newestBit) + 2] = cost;
        costs[OUTPUTS * (output ^ newestBit ^ oldestBit) + 3] = cost;
    }

    private void addCompareSelect(long[] metrics, long[] next, int row) {
        for (int i = 0; i < kinds.length; i++) {
            int kind = kinds[i];
            long lower = metrics[i];
            long upper = metrics[kinds.length + i];
            long even = select(lower + costs[kind], upper + costs[kind + 1], row + 2 * i);
            long odd = select(lower + costs[kind + 2], upper + costs[kind + 3], row + 2 * i + 1);
            long firstAndThird = (even & EVEN_LANES) | (odd & EVEN_LANES) << LANE_BITS;
            long secondAndFourth = (even >>> LANE_BITS & EVEN_LANES) | (odd & ~EVEN_LANES);
            next[2 * i] = (firstAndThird & LOW_HALF) | secondAndFourth << Integer.SIZE;
            next[2 * i + 1] = firstAndThird >>> Integer.SIZE | (secondAndFourth & ~LOW_HALF);
        }
    }

    private long select(long viaLower, long viaUpper, int at) {
        long margin = viaUpper + MIDDLE - viaLower;
        margins[at] = margin;
        return viaUpper - positivePart(margin);
    }

    /** By how much each lane is above the middle, or 0 where it is below. */
    private static long positivePart(long lanes) {
        long above = lanes & MIDDLE;
        return lanes & (above - (above >>> (LANE_BITS - 1)));
    }

    private static void rebase(long[] metrics) {
        long least = metrics[0];
        for (long word : metrics) {
            least -= positivePart(least + MIDDLE - word);
        }
        for (int shift = LANE_BITS; shift < Long.SIZE; shift *= 2) {
            least -= positivePart(least + MIDDLE - Long.rotateLeft(least, shift));
        }
        for (int i = 0; i < metrics.length; i++) {
            metrics[i] -= least;
        }
    }
}
