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

    /** The largest size that a symbol may have. */
    public static final int MAX_SYMBOL = Margins.MAX_SYMBOL;

    private final PageTrellis trellis;
    private final Margins margins;
    private final int states;

    /** The paths that have been tried, by rank. They are used again for the next page. */
    private final List<Path> tried = new ArrayList<>();

    /** A path's bits, and for each step its state and what a detour there would add to its cost. */
    private static final class Path {
        final long[] bits;
        final short[] states;
        final short[] detours;

        Path(int steps) {
            bits = new long[steps / Long.SIZE + 1];
            states = new short[steps];
            detours = new short[steps];
        }
    }

    public ListDecoder(PageTrellis trellis) {
        this.trellis = trellis;
        this.margins = new Margins(trellis);
        this.states = margins.states();
    }

    /** The likeliest page at a place that obeys the rules, if it is among so many paths. */
    public @Nullable Bits decode(SymbolWindow window, Place place, PageRules rules, int paths) {
        int[] symbols = trellis.symbols(window, place);
        int erased = 0;
        for (int symbol : symbols) {
            erased += symbol == 0 ? 1 : 0;
        }
        // With no more symbols than bits, the code has nothing left to correct with.
        return erased >= trellis.bits()
                ? null
                : decode(symbols, trellis.fixedBits(), trellis.bits(), paths, rules::allow);
    }

    /**
     * The likeliest page that is accepted, if it is on the list.
     *
     * @param known each bit's value, or {@link PageTrellis#FREE}
     * @param steps how many bits to decode; the rest are left 0
     */
    public @Nullable Bits decode(int[] symbols, byte[] known, int steps, int paths, Predicate<Bits> accepted) {
        Path best = path(0);
        Arrays.fill(best.bits, 0);
        int first = 0;
        int state = 0;
        for (; first < steps && known[first] != PageTrellis.FREE; first++) {
            best.bits[first / Long.SIZE] |= (long) known[first] << ~first;
            state = (2 * state + known[first]) & (states - 1);
        }
        margins.find(symbols, known, first, steps, state);
        Arrays.fill(best.states, (short) -1);
        int step = steps + margins.flushSteps() - 1;
        traceBack(best, step, 0, first);
        Detours waiting = new Detours(paths - 1);
        for (int rank = 0, cost = 0; ; rank++) {
            Bits page = Bits.ofWords(known.length, path(rank).bits);
            if (accepted.test(page)) {
                return page;
            }
            waiting.offer(rank, cost, path(rank).detours, first, step);
            if (!waiting.advance()) {
                return null;
            }
            cost = waiting.cost();
            step = waiting.step() - 1;
            branchOff(path(waiting.path()), step, first, path(rank + 1));
        }
    }

    private Path path(int rank) {
        if (rank == tried.size()) {
            tried.add(new Path(trellis.bits() + margins.flushSteps()));
        }
        return tried.get(rank);
    }

    /** Makes the path that is as its parent after a step, and at that step in the state that lost. */
    private void branchOff(Path parent, int step, int first, Path path) {
        System.arraycopy(parent.bits, 0, path.bits, 0, path.bits.length);
        if (step >= first) {
            System.arraycopy(parent.states, 0, path.states, 0, step + 1);
            System.arraycopy(parent.detours, 0, path.detours, 0, step + 1);
            traceBack(path, step, parent.states[step] ^ (states / 2), first);
        }
    }

    /** Follows the winners back from a state, until they join the path as it was. */
    private void traceBack(Path path, int from, int fromState, int first) {
        int state = fromState;
        for (int step = from; step >= first && path.states[step] != state; step--) {
            int margin = margins.at(step, state);
            path.bits[step >> 6] = (path.bits[step >> 6] & ~(1L << ~step)) | (state & 1L) << ~step;
            path.states[step] = (short) state;
            path.detours[step] = (short) Math.abs(margin);
            state = (state | (margin >> (Integer.SIZE - 1) & states)) >> 1;
        }
    }
}
