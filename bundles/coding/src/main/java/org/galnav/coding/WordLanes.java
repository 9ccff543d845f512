package org.galnav.coding;

import java.util.Arrays;
import org.galnav.api.format.Framing;

/**
 * The Viterbi algorithm on four units at once, each in 16 bits of a {@code long}.
 *
 * <p>A path's metric is the sum of the symbols that it takes for logic 1, so less is better. Metrics are held relative
 * to state 0, around {@link #MIDDLE}, which keeps each lane's top bit free for comparing. A lane of a branch's cost may
 * be negative and borrow from its neighbour; adding it to a metric pays that back.
 */
final class WordLanes {
    static final int LANES = 4;

    private static final int LANE_BITS = 16;
    private static final long EACH_LANE = 0x0001_0001_0001_0001L;
    private static final long TOP_BITS = EACH_LANE << (LANE_BITS - 1);
    private static final long MIDDLE = 0x4000 * EACH_LANE;

    /** More than a path can gain on another before they meet: 16 symbols of 128. */
    private static final long UNREACHABLE = 0x1000 * EACH_LANE;

    private static final int OUTPUTS = 4;

    private final Trellis trellis;
    private final int steps;
    private final int states;
    private final int unitSymbols;

    /** The metric of every state before every step. Decisions are not stored, since they can be read from these. */
    private final long[] metrics;

    /** The cost of each output at every step. */
    private final long[] costs;

    /** The output of each butterfly's first branch. The code is linear, so it settles the other three. */
    private final byte[] butterflies;

    /** For each such output, at the current step: what {@link #select} needs for the even and for the odd state. */
    private final long[] butterflyCosts = new long[OUTPUTS * 4];

    WordLanes(Framing framing, long[] metrics) {
        this.trellis = new Trellis(framing);
        this.steps = framing.unitBits();
        this.states = trellis.states();
        this.unitSymbols = framing.unitSymbols();
        this.metrics = metrics;
        this.costs = new long[steps * OUTPUTS];
        this.butterflies = new byte[states / 2];
        for (int i = 0; i < butterflies.length; i++) {
            butterflies[i] = (byte) (4 * trellis.output(2 * i));
        }
    }

    /** Finds the best path to every state of up to {@link #LANES} consecutive units. */
    void forward(byte[] symbols, int offset, int units, boolean inverted) {
        metrics[0] = MIDDLE;
        Arrays.fill(metrics, 1, states, MIDDLE + UNREACHABLE);
        for (int step = 0; step < steps; step++) {
            long first = 0;
            long second = 0;
            for (int lane = 0; lane < units; lane++) {
                int unit = offset + lane * unitSymbols;
                first += (long) symbols[unit + trellis.firstSymbol(step)] << (lane * LANE_BITS);
                second += (long) symbols[unit + trellis.secondSymbol(step)] << (lane * LANE_BITS);
            }
            setCosts(step, inverted ? -first : first, inverted ? -second : second);
            addCompareSelect(step * states);
        }
    }

    private void setCosts(int step, long first, long second) {
        int at = step * OUTPUTS;
        long centring = MIDDLE - metrics[step * states];
        costs[at] = centring;
        costs[at + 1] = centring + second;
        costs[at + 2] = centring + first;
        costs[at + 3] = centring + first + second;
        int newestBit = trellis.output(1) ^ trellis.output(0);
        int oldestBit = trellis.output(states) ^ trellis.output(0);
        for (int even = 0; even < OUTPUTS; even++) {
            int odd = even ^ newestBit;
            butterflyCosts[4 * even] = costs[at + even];
            butterflyCosts[4 * even + 1] = TOP_BITS + costs[at + even] - costs[at + (even ^ oldestBit)];
            butterflyCosts[4 * even + 2] = costs[at + odd];
            butterflyCosts[4 * even + 3] = TOP_BITS + costs[at + odd] - costs[at + (odd ^ oldestBit)];
        }
    }

    private void addCompareSelect(int from) {
        int half = butterflies.length;
        int to = from + states;
        for (int i = 0; i < half; i++) {
            long lower = metrics[from + i];
            long lead = lower - metrics[from + half + i];
            int row = butterflies[i];
            metrics[to + 2 * i + 1] = select(lower + butterflyCosts[row + 2], lead + butterflyCosts[row + 3]);
            metrics[to + 2 * i] = select(lower + butterflyCosts[row], lead + butterflyCosts[row + 1]);
        }
    }

    /** The lesser of two metrics in each lane, given the first, and its excess over the second plus the top bit. */
    private static long select(long metric, long excess) {
        long positive = excess & TOP_BITS;
        return metric - (excess & (positive - (positive >>> (LANE_BITS - 1))));
    }

    /** Writes the bits of one lane's best path to state 0. */
    void traceBack(int lane, long[] bits, int firstWord) {
        int state = 0;
        long word = 0;
        for (int step = steps - 1; step >= 0; step--) {
            word = word >>> 1 | (long) state << (Long.SIZE - 1);
            if (step % Long.SIZE == 0) {
                bits[firstWord + step / Long.SIZE] = word;
            }
            long viaLower = metrics[step * states + (state >> 1)] + costs[step * OUTPUTS + trellis.output(state)];
            int loss = (char) ((viaLower ^ metrics[(step + 1) * states + state]) >>> (lane * LANE_BITS));
            state = (state | (-loss >> (Integer.SIZE - 1) & states)) >> 1;
        }
    }
}
