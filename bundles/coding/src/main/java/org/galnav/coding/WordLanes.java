package org.galnav.coding;

import java.util.Arrays;
import org.galnav.api.format.Framing;
import org.galnav.api.symbol.ViterbiKernel;

/**
 * The Viterbi algorithm on several units at once, each in its own bits of a {@code long}: five for K = 7.
 *
 * <p>A path's metric is the sum of the symbols that it takes for logic 1, so less is better. Paths that meet differ in
 * at most 2K symbols. So metrics that are held relative to state 0, around the middle of a lane, never leave it. A lane
 * of a branch's cost may be negative and borrow from its neighbour; adding it to a metric pays that back.
 */
final class WordLanes {
    private static final int OUTPUTS = 4;

    private final Framing framing;
    private final Trellis trellis;
    private final int states;
    private final int laneBits;

    /** The highest bit of every lane, which stands for 0. */
    private final long middle;

    /** The metric of every state before every step. Decisions are not stored, since they can be read from these. */
    private final long[][] metrics;

    /** The cost of each output at every step. */
    private final long[] costs;

    /** The code is linear, so the output of a butterfly's first branch settles the other three: there are four kinds. */
    private final Butterfly[] kinds = {new Butterfly(), new Butterfly(), new Butterfly(), new Butterfly()};

    private final Butterfly[] butterflies;

    /** What it costs to go from a lower state to an even and an odd one, and how much more than from the upper state. */
    private static final class Butterfly {
        long toEven;
        long toEvenExcess;
        long toOdd;
        long toOddExcess;
    }

    WordLanes(Framing framing, long[][] metrics) {
        int widestGap = 2 * framing.code().constraintLength() * -Byte.MIN_VALUE;
        this.framing = framing;
        this.trellis = new Trellis(framing);
        this.states = trellis.states();
        this.laneBits = Integer.SIZE - Integer.numberOfLeadingZeros(widestGap) + 1;
        this.metrics = metrics;
        this.costs = new long[framing.unitBits() * OUTPUTS];
        this.butterflies = new Butterfly[states / 2];
        for (int lower = 0; lower < butterflies.length; lower++) {
            butterflies[lower] = kinds[trellis.output(2 * lower)];
        }
        long highest = 0;
        for (int lane = 0; lane < lanes(); lane++) {
            highest = highest << laneBits | 1L << (laneBits - 1);
        }
        this.middle = highest;
    }

    int lanes() {
        return Long.SIZE / laneBits;
    }

    /** Finds the best path to every state of consecutive units, at most one for each lane. */
    void forward(byte[] symbols, int offset, int units, boolean inverted) {
        int stride = framing.unitSymbols();
        metrics[0][0] = middle;
        for (int step = 0; step < framing.unitBits(); step++) {
            long first = 0;
            long second = 0;
            for (int unit = offset + (units - 1) * stride; unit >= offset; unit -= stride) {
                first = (first << laneBits) + symbols[unit + trellis.firstSymbol(step)];
                second = (second << laneBits) + symbols[unit + trellis.secondSymbol(step)];
            }
            setCosts(step, inverted ? -first : first, inverted ? -second : second);
            if (step < framing.code().tailBits()) {
                fanOut(step);
            } else {
                addCompareSelect(metrics[step], metrics[step + 1]);
            }
        }
    }

    private void setCosts(int step, long first, long second) {
        int at = step * OUTPUTS;
        long centring = middle - metrics[step][0];
        costs[at] = centring;
        costs[at + 1] = centring + second;
        costs[at + 2] = centring + first;
        costs[at + 3] = centring + first + second;
        int newestBit = trellis.output(1) ^ trellis.output(0);
        int oldestBit = trellis.output(states) ^ trellis.output(0);
        for (int output = 0; output < OUTPUTS; output++) {
            long excess = middle + costs[at + output] - costs[at + (output ^ oldestBit)];
            kinds[output].toEven = costs[at + output];
            kinds[output].toEvenExcess = excess;
            kinds[output ^ newestBit].toOdd = costs[at + output];
            kinds[output ^ newestBit].toOddExcess = excess;
        }
    }

    /** Until the paths from state 0 have reached every state, there is nothing to choose. */
    private void fanOut(int step) {
        for (int state = 0; state < 2 << step; state++) {
            metrics[step + 1][state] = viaLower(step, state);
        }
    }

    private void addCompareSelect(long[] before, long[] after) {
        for (int i = 0; i < butterflies.length; i++) {
            Butterfly butterfly = butterflies[i];
            long lower = before[i];
            long excess = lower - before[butterflies.length + i];
            after[2 * i] = lower + butterfly.toEven - positivePart(excess + butterfly.toEvenExcess);
            after[2 * i + 1] = lower + butterfly.toOdd - positivePart(excess + butterfly.toOddExcess);
        }
    }

    /** By how much each lane is above the middle, or 0 where it is below. */
    private long positivePart(long lanes) {
        long above = lanes & middle;
        return lanes & (above - (above >>> (laneBits - 1)));
    }

    /** Writes the bits of each lane's best path to state 0. The lanes go back together, so their waits overlap. */
    void traceBack(int units, long[] bits, int firstWord) {
        int words = ViterbiKernel.wordsPerUnit(framing);
        int[] places = new int[units];
        Arrays.fill(bits, firstWord, firstWord + units * words, 0);
        for (int step = framing.unitBits() - 1; step >= 0; step--) {
            for (int lane = 0; lane < units; lane++) {
                int state = places[lane];
                bits[firstWord + lane * words + step / Long.SIZE] |= (state & 1L) << ~step;
                long loss = (viaLower(step, state) ^ metrics[step + 1][state]) >>> (lane * laneBits);
                places[lane] = (state + Long.signum(loss & ((1L << laneBits) - 1)) * states) >> 1;
            }
        }
    }

    private long viaLower(int step, int state) {
        return metrics[step][state >> 1] + costs[step * OUTPUTS + trellis.output(state)];
    }
}
