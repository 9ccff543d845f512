package org.galnav.decoder.reading;

import java.util.Arrays;

/**
 * The Viterbi algorithm's way forward through a {@link PageTrellis}, four states to a {@code long}. For each step and
 * state it keeps how much more it costs to get there from the upper state than from the lower.
 *
 * <p>A path's metric is the sum of the symbols that speak against it, less an amount that is common to all paths.
 *
 * <p>The steps come in rounds. Two bits of a state name its lane, and the others its word. When a round begins those
 * two are the newest, and until they are the oldest no metric changes its lane.
 */
final class Margins {
    /** The largest size of a symbol. Metrics then lie within 4,096, and grow by less than 8,192 between two rebasings. */
    static final int MAX_SYMBOL = 255;

    /** A margin beyond this is against a path that the known bits rule out. */
    static final int MAX_MARGIN = 6000;

    private static final int REBASE_STEPS = 16;
    private static final int FEWEST_WORDS = 16;
    private static final int LANES = 4;
    private static final int LANE_BITS = Long.SIZE / LANES;
    private static final int LANE = (1 << LANE_BITS) - 1;
    private static final long ONES = 0x0001_0001_0001_0001L;
    private static final long MIDDLE = ONES << (LANE_BITS - 1);
    private static final long IMPOSSIBLE = 0x5000 * ONES;
    private static final long EVEN_LANES = 0x0000_FFFF_0000_FFFFL;
    private static final long LOW_HALF = 0xFFFF_FFFFL;

    /** A code with fewer states than Galileo's gets more, which its generators do not tap. */
    private final int words;

    private final Phase[] round;

    /** The symbols that the oldest bit inverts, as a mask for each. */
    private final long oldestInFirst;

    private final long oldestInSecond;

    /** By the output in lane 0, which settles the others, since the code is linear. */
    private final Branch[] kinds = {new Branch(), new Branch(), new Branch(), new Branch()};

    private long[][] margins = new long[0][];
    private Phase[] phases = new Phase[0];

    /** What it costs at one step to get to a word's states from the upper ones, and how much more than from the lower. */
    private static final class Branch {
        long cost;
        long excess;
    }

    /** One step of every round. */
    private final class Phase {
        /** The branch to each word. */
        final Branch[] branches = new Branch[words];

        /** For each state after the step, where its lane begins among the bits of all words. */
        final short[] places = new short[states()];

        /** The lanes in which the first and the second symbol differ from those of lane 0. */
        long firstDiffers;

        long secondDiffers;

        Phase(PageTrellis trellis, int newerBits) {
            int tapped = 2 * trellis.states() - 1;
            for (int state = 0; state < states(); state++) {
                int lane = (state >> newerBits) % LANES;
                int word = ((state >> newerBits) / LANES) << newerBits | state % (1 << newerBits);
                int output = trellis.output((states() + state) & tapped);
                places[state] = (short) (word * Long.SIZE + lane * LANE_BITS);
                if (lane == 0) {
                    branches[word] = kinds[output];
                }
                if (word == 0) {
                    long differs = output ^ trellis.output(states() & tapped);
                    firstDiffers |= ((differs >> 1) * LANE) << (lane * LANE_BITS);
                    secondDiffers |= ((differs & 1) * LANE) << (lane * LANE_BITS);
                }
            }
        }
    }

    Margins(PageTrellis trellis) {
        words = Math.max(FEWEST_WORDS, trellis.states() / LANES);
        int oldestBit = trellis.output(states() & (2 * trellis.states() - 1)) ^ trellis.output(0);
        oldestInFirst = -(oldestBit >> 1);
        oldestInSecond = -(oldestBit & 1);
        round = new Phase[Integer.numberOfTrailingZeros(words)];
        Arrays.setAll(round, step -> new Phase(trellis, step + 1));
    }

    int states() {
        return words * LANES;
    }

    /** How many zero bits after the last step lead every path to state 0. They have no symbols. */
    int flushSteps() {
        return Integer.numberOfTrailingZeros(states());
    }

    int at(int step, int state) {
        int place = phases[step].places[state];
        return (char) (margins[step][place >> 6] >>> place) - (char) MIDDLE;
    }

    /** Goes from a state before step {@code first} through all the steps, and then flushes. */
    void find(int[] symbols, byte[] known, int first, int steps, int firstState) {
        if (margins.length == 0) {
            margins = new long[known.length + flushSteps()][words];
            phases = new Phase[margins.length];
        }
        long[] metrics = new long[words];
        long[] next = new long[words];
        Arrays.fill(metrics, IMPOSSIBLE);
        metrics[firstState / LANES] &= ~((long) LANE << (firstState * LANE_BITS));
        for (int step = first, stepsDone = 0; step < steps + flushSteps(); step++) {
            boolean sent = step < steps;
            Phase phase = round[stepsDone++];
            phases[step] = phase;
            setCosts(phase, sent ? symbols[2 * step] : 0, sent ? symbols[2 * step + 1] : 0);
            addCompareSelect(phase.branches, metrics, next, margins[step]);
            int bit = sent ? known[step] : 0;
            for (int word = 1 - bit; bit != PageTrellis.FREE && word < words; word += 2) {
                next[word] = IMPOSSIBLE;
            }
            if (step % REBASE_STEPS == 0) {
                rebase(next);
            }
            if (stepsDone == round.length) {
                transpose(next, metrics);
                stepsDone = 0;
            } else {
                long[] spare = metrics;
                metrics = next;
                next = spare;
            }
        }
    }

    private void setCosts(Phase phase, int first, int second) {
        long firstAsZero = against(first, phase.firstDiffers);
        long firstAsOne = Math.abs(first) * ONES - firstAsZero;
        long secondAsZero = against(second, phase.secondDiffers);
        long secondAsOne = Math.abs(second) * ONES - secondAsZero;
        long firstExcess = oldestInFirst & (firstAsZero - firstAsOne);
        long secondExcess = oldestInSecond & (secondAsZero - secondAsOne);
        setCost(0b00, firstAsZero + secondAsZero, firstExcess + secondExcess);
        setCost(0b01, firstAsZero + secondAsOne, firstExcess - secondExcess);
        setCost(0b10, firstAsOne + secondAsZero, secondExcess - firstExcess);
        setCost(0b11, firstAsOne + secondAsOne, -firstExcess - secondExcess);
    }

    /** What a symbol costs in each lane, if it is logic 1 in some and logic 0 in the others. */
    private static long against(int symbol, long ones) {
        return Math.abs(symbol) * ONES & (ones ^ symbol >> (Integer.SIZE - 1));
    }

    /** A lane of the excess may be negative and borrow from its neighbour; the middle pays that back. */
    private void setCost(int output, long cost, long excess) {
        kinds[output].cost = cost;
        kinds[output].excess = MIDDLE + excess;
    }

    /** It is written out, since for Galileo's code the loop would run eight times, and cost much to set up. */
    private static void addCompareSelect(Branch[] branches, long[] metrics, long[] next, long[] margins) {
        int half = metrics.length >> 1;
        int first = 0;
        do {
            butterfly(branches, metrics, half, first, next, margins);
            butterfly(branches, metrics, half, first + 1, next, margins);
            butterfly(branches, metrics, half, first + 2, next, margins);
            butterfly(branches, metrics, half, first + 3, next, margins);
            butterfly(branches, metrics, half, first + 4, next, margins);
            butterfly(branches, metrics, half, first + 5, next, margins);
            butterfly(branches, metrics, half, first + 6, next, margins);
            butterfly(branches, metrics, half, first + 7, next, margins);
            first += FEWEST_WORDS / 2;
        } while (first < half);
    }

    private static void butterfly(Branch[] branches, long[] metrics, int half, int word, long[] next, long[] margins) {
        long upper = metrics[half + word];
        long excess = upper - metrics[word];
        select(branches, upper, excess, 2 * word, next, margins);
        select(branches, upper, excess, 2 * word + 1, next, margins);
    }

    private static void select(Branch[] branches, long upper, long excess, int word, long[] next, long[] margins) {
        Branch branch = branches[word];
        long margin = excess + branch.excess;
        margins[word] = margin;
        next[word] = upper + branch.cost - positivePart(margin);
    }

    /** By how much each lane is above the middle, or 0 where it is below. */
    private static long positivePart(long lanes) {
        long above = lanes & MIDDLE;
        return lanes & (above - (above >>> (LANE_BITS - 1)));
    }

    /** Moves the lanes from the two oldest bits to the two newest. */
    private static void transpose(long[] from, long[] to) {
        int quarter = from.length / LANES;
        for (int i = 0; i < quarter; i++) {
            long a = from[LANES * i];
            long b = from[LANES * i + 1];
            long c = from[LANES * i + 2];
            long d = from[LANES * i + 3];
            long swapAb = (a >>> LANE_BITS ^ b) & EVEN_LANES;
            long swapCd = (c >>> LANE_BITS ^ d) & EVEN_LANES;
            swapHalves(a ^ swapAb << LANE_BITS, c ^ swapCd << LANE_BITS, to, i, 2 * quarter);
            swapHalves(b ^ swapAb, d ^ swapCd, to, quarter + i, 2 * quarter);
        }
    }

    private static void swapHalves(long low, long high, long[] to, int at, int apart) {
        to[at] = (low & LOW_HALF) | high << Integer.SIZE;
        to[at + apart] = low >>> Integer.SIZE | (high & ~LOW_HALF);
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
