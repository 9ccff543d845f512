package org.galnav.decoder.reading;

import java.util.ArrayList;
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

    /** The largest size that a symbol may have. */
    public static final int MAX_SYMBOL = Margins.MAX_SYMBOL;

    private final PageTrellis trellis;
    private final Margins margins;
    private final int states;

    /** A path that is in a state after a step, and from there on has the bits of its parent, a better path. */
    @SuppressWarnings("ArrayRecordComponent") // detours are never compared
    private record Detour(int cost, long[] parent, int step, int state) {}

    public ListDecoder(PageTrellis trellis) {
        this.trellis = trellis;
        this.margins = new Margins(trellis);
        this.states = margins.states();
    }

    /** The likeliest page at a place that obeys the rules, if it is on the list. */
    @Nullable
    Bits decode(SymbolWindow window, Place place, PageRules rules) {
        int[] symbols = trellis.symbols(window, place);
        int erased = 0;
        for (int symbol : symbols) {
            erased += symbol == 0 ? 1 : 0;
        }
        // With no more symbols than bits, the code has nothing left to correct with.
        return erased >= trellis.bits()
                ? null
                : decode(symbols, trellis.fixedBits(), trellis.bits(), PATHS, rules::allow);
    }

    /**
     * The likeliest page that is accepted, if it is on the list.
     *
     * @param known each bit's value, or {@link PageTrellis#FREE}
     * @param steps how many bits to decode; the rest are left 0
     */
    public @Nullable Bits decode(int[] symbols, byte[] known, int steps, int paths, Predicate<Bits> accepted) {
        long[] prefix = new long[(known.length + margins.flushSteps()) / Long.SIZE + 1];
        int first = 0;
        int state = 0;
        for (; first < steps && known[first] != PageTrellis.FREE; first++) {
            prefix[first / Long.SIZE] |= (long) known[first] << ~first;
            state = (2 * state + known[first]) & (states - 1);
        }
        margins.find(symbols, known, first, steps, state);
        List<Detour> waiting = new ArrayList<>();
        waiting.add(new Detour(0, prefix, steps + margins.flushSteps() - 1, 0));
        for (int left = paths - 1; left >= 0 && !waiting.isEmpty(); left--) {
            Bits page = Bits.ofWords(known.length, traceBack(waiting.remove(0), first, waiting, left));
            if (accepted.test(page)) {
                return page;
            }
        }
        return null;
    }

    /** Completes a path back to a step, and keeps the cheapest {@code room} detours waiting, its own among them. */
    private long[] traceBack(Detour path, int first, List<Detour> waiting, int room) {
        long[] bits = path.parent().clone();
        int state = path.state();
        int dearest = dearest(waiting, room);
        for (int step = path.step(); step >= first; step--) {
            bits[step >> 6] = (bits[step >> 6] & ~(1L << ~step)) | (state & 1L) << ~step;
            int margin = margins.at(step, state);
            state = (state | (margin >> (Integer.SIZE - 1) & states)) >> 1;
            int cost = path.cost() + Math.abs(margin);
            if (cost < dearest && Math.abs(margin) <= Margins.MAX_MARGIN) {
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
                : waiting.size() < room
                        ? Integer.MAX_VALUE
                        : waiting.get(room - 1).cost();
    }
}
