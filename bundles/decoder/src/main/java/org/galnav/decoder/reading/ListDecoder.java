package org.galnav.decoder.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.galnav.api.Bits;
import org.galnav.decoder.stream.Place;
import org.galnav.decoder.stream.SymbolWindow;
import org.jspecify.annotations.Nullable;

/**
 * Tries the likeliest paths through a {@link PageTrellis} in order, until one is accepted.
 *
 * <p>Every path is a better one with one more detour: a place where, going backwards, it takes the branch that lost.
 */
public final class ListDecoder {
    /** Each path is one more chance of a false pass: 16 in 2<sup>24</sup> is under one in a million. */
    public static final int PATHS = 16;

    private static final int IMPOSSIBLE = 1 << 28;
    private static final int OUTPUTS = 4;

    private final PageTrellis trellis;
    private final int states;

    /** The code is linear, so the output of a butterfly's first branch settles the other three. */
    private final byte[] kinds;

    /** For each kind of butterfly, the costs of its four branches at one step. */
    private final int[] costs = new int[OUTPUTS * OUTPUTS];

    /** For each step and state, how much more it costs to get there from the upper state than from the lower. */
    private int[] margins = new int[0];

    /** A path that is in a state after a step, and from there on has the bits of its parent, a better path. */
    @SuppressWarnings("ArrayRecordComponent") // detours are never compared
    private record Detour(int cost, long[] parent, int step, int state) {}

    public ListDecoder(PageTrellis trellis) {
        this.trellis = trellis;
        this.states = trellis.states();
        this.kinds = new byte[states / 2];
        for (int lower = 0; lower < kinds.length; lower++) {
            kinds[lower] = (byte) (OUTPUTS * trellis.output(2 * lower));
        }
    }

    /** The likeliest page at a place that obeys the rules, if it is on the list. */
    @Nullable
    Bits decode(SymbolWindow window, Place place, PageRules rules) {
        return decode(trellis.symbols(window, place), trellis.fixedBits(), trellis.bits(), PATHS, rules::allow);
    }

    /**
     * The likeliest page that is accepted, if it is on the list.
     *
     * @param known each bit's value, or {@link PageTrellis#FREE}
     * @param steps how many bits to decode; the rest are left 0
     */
    public @Nullable Bits decode(int[] symbols, byte[] known, int steps, int paths, Predicate<Bits> accepted) {
        long[] prefix = new long[known.length / Long.SIZE + 1];
        int first = 0;
        int state = 0;
        for (; first < steps && known[first] != PageTrellis.FREE; first++) {
            prefix[first / Long.SIZE] |= (long) known[first] << ~first;
            state = (2 * state + known[first]) & (states - 1);
        }
        List<Detour> waiting = new ArrayList<>();
        waiting.add(new Detour(0, prefix, steps - 1, forward(symbols, known, first, steps, state)));
        for (int left = paths - 1; left >= 0 && !waiting.isEmpty(); left--) {
            Bits page = Bits.ofWords(known.length, traceBack(waiting.remove(0), first, waiting, left));
            if (accepted.test(page)) {
                return page;
            }
        }
        return null;
    }

    /** Returns the state in which the best path ends. */
    private int forward(int[] symbols, byte[] known, int first, int steps, int firstState) {
        if (margins.length == 0) {
            margins = new int[known.length * states];
        }
        int[] metrics = new int[states];
        int[] next = new int[states];
        Arrays.fill(metrics, IMPOSSIBLE);
        metrics[firstState] = 0;
        for (int step = first; step < steps; step++) {
            setCosts(symbols[2 * step], symbols[2 * step + 1]);
            addCompareSelect(metrics, next, step * states);
            if (known[step] != PageTrellis.FREE) {
                for (int state = 1 - known[step]; state < states; state += 2) {
                    next[state] = IMPOSSIBLE;
                }
            }
            int[] spare = metrics;
            metrics = next;
            next = spare;
        }
        int best = 0;
        for (int state = 1; state < states; state++) {
            best = metrics[state] < metrics[best] ? state : best;
        }
        return best;
    }

    private void setCosts(int first, int second) {
        int newestBit = trellis.output(1) ^ trellis.output(0);
        int oldestBit = trellis.output(states) ^ trellis.output(0);
        for (int output = 0; output < OUTPUTS; output++) {
            int cost = (output >> 1) * first + (output & 1) * second;
            costs[OUTPUTS * output] = cost;
            costs[OUTPUTS * (output ^ oldestBit) + 1] = cost;
            costs[OUTPUTS * (output ^ newestBit) + 2] = cost;
            costs[OUTPUTS * (output ^ newestBit ^ oldestBit) + 3] = cost;
        }
    }

    private void addCompareSelect(int[] metrics, int[] next, int row) {
        for (int i = 0; i < kinds.length; i++) {
            int kind = kinds[i] & 12;
            int lower = metrics[i];
            int upper = metrics[kinds.length + i];
            int toEven = lower + costs[kind];
            int evenMargin = upper + costs[kind + 1] - toEven;
            int toOdd = lower + costs[kind + 2];
            int oddMargin = upper + costs[kind + 3] - toOdd;
            margins[row + 2 * i] = evenMargin;
            margins[row + 2 * i + 1] = oddMargin;
            next[2 * i] = toEven + (evenMargin & evenMargin >> (Integer.SIZE - 1));
            next[2 * i + 1] = toOdd + (oddMargin & oddMargin >> (Integer.SIZE - 1));
        }
    }

    /** Completes a path back to a step, and keeps the cheapest {@code room} detours waiting, its own among them. */
    private long[] traceBack(Detour path, int first, List<Detour> waiting, int room) {
        long[] bits = path.parent().clone();
        int state = path.state();
        int dearest = dearest(waiting, room);
        for (int step = path.step(); step >= first; step--) {
            bits[step >> 6] = (bits[step >> 6] & ~(1L << ~step)) | (state & 1L) << ~step;
            int margin = margins[step * states + state];
            state = (state | (margin >> (Integer.SIZE - 1) & states)) >> 1;
            int cost = path.cost() + Math.abs(margin);
            if (cost < dearest) {
                int rank = Math.min(waiting.size(), room);
                while (rank > 0 && waiting.get(rank - 1).cost() > cost) {
                    rank--;
                }
                waiting.add(rank, new Detour(cost, bits, step - 1, state ^ (states / 2)));
                dearest = dearest(waiting, room);
            }
        }
        return bits;
    }

    /** The cost that a detour must stay under to get its turn. */
    private static int dearest(List<Detour> waiting, int room) {
        return room == 0
                ? 0
                : waiting.size() < room ? IMPOSSIBLE / 2 : waiting.get(room - 1).cost();
    }
}
