package org.galnav.decoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.coding.Trellis;
import org.jspecify.annotations.Nullable;

/**
 * Tries a page's likeliest paths in order until one passes the CRC. Its units form one trellis, joined by their tails,
 * so the list is over the whole page.
 *
 * <p>Every path is a better one with one more detour: a place where, going backwards, it takes the branch that lost.
 */
final class ListDecoder {
    /** Each path is one more chance of a false pass: 16 in 2<sup>24</sup> is under one in a million. */
    private static final int PATHS = 16;

    private static final int IMPOSSIBLE = 1 << 24;
    private static final int FREE = -1;

    private final Framing framing;
    private final SymbolWindow window;
    private final PageRules rules;
    private final Trellis trellis;
    private final int states;
    private final int[] knownBits;

    /** For each step and state, how much more it costs to get there from the upper state than from the lower. */
    private int[] margins = new int[0];

    /** A path that is in a state after a step, and from there on has the bits of its parent, a better path. */
    private record Detour(int cost, Bits.Builder parent, int step, int state) {}

    ListDecoder(Framing framing, SymbolWindow window, PageRules rules) {
        this.framing = framing;
        this.window = window;
        this.rules = rules;
        this.trellis = new Trellis(framing);
        this.states = trellis.states();
        this.knownBits = new int[framing.pageBits()];
        for (int bit = 0; bit < knownBits.length; bit++) {
            Boolean fixed = framing.fixedBits().get(bit);
            boolean tail = bit % framing.unitBits()
                    >= framing.unitBits() - framing.code().tailBits();
            knownBits[bit] = tail ? 0 : fixed == null ? FREE : fixed ? 1 : 0;
        }
    }

    /** The likeliest page at a place that obeys the rules, if it is on the list. */
    @Nullable
    Bits decode(Place place) {
        forward(place);
        List<Detour> waiting = new ArrayList<>();
        waiting.add(new Detour(0, Bits.builder(knownBits.length), knownBits.length - 1, 0));
        for (int left = PATHS - 1; left >= 0 && !waiting.isEmpty(); left--) {
            Bits page = traceBack(waiting.remove(0), waiting, left);
            if (rules.allow(page)) {
                return page;
            }
        }
        return null;
    }

    private void forward(Place place) {
        if (margins.length == 0) {
            margins = new int[knownBits.length * states];
        }
        int[] metrics = new int[states];
        int[] next = new int[states];
        Arrays.fill(metrics, 1, states, IMPOSSIBLE);
        for (int step = 0; step < knownBits.length; step++) {
            int unit = window.offset(place.start()) + step / framing.unitBits() * framing.unitSymbols();
            int first = place.sign() * window.array()[unit + trellis.firstSymbol(step % framing.unitBits())];
            int second = place.sign() * window.array()[unit + trellis.secondSymbol(step % framing.unitBits())];
            addCompareSelect(metrics, next, new int[] {0, second, first, first + second}, step * states);
            if (knownBits[step] != FREE) {
                for (int state = 1 - knownBits[step]; state < states; state += 2) {
                    next[state] = IMPOSSIBLE;
                }
            }
            int[] spare = metrics;
            metrics = next;
            next = spare;
        }
    }

    private void addCompareSelect(int[] metrics, int[] next, int[] costs, int row) {
        for (int state = 0; state < states; state++) {
            int viaLower = metrics[state >> 1] + costs[trellis.output(state) & 3];
            int viaUpper = metrics[(states + state) >> 1] + costs[trellis.output(states + state) & 3];
            margins[row + state] = viaUpper - viaLower;
            next[state] = Math.min(viaLower, viaUpper);
        }
    }

    /** Completes a path, and keeps the cheapest {@code room} detours waiting, its own among them. */
    private Bits traceBack(Detour path, List<Detour> waiting, int room) {
        Bits.Builder bits = path.parent().build().toBuilder();
        int state = path.state();
        int dearest = dearest(waiting, room);
        for (int step = path.step(); step >= 0; step--) {
            bits.put(step, 1, state);
            int margin = margins[step * states + state];
            state = (state | (margin >> (Integer.SIZE - 1) & states)) >> 1;
            int cost = path.cost() + Math.abs(margin);
            if (cost < dearest) {
                int rank = waiting.size();
                while (rank > 0 && waiting.get(rank - 1).cost() > cost) {
                    rank--;
                }
                waiting.add(rank, new Detour(cost, bits, step - 1, state ^ (states / 2)));
                dearest = dearest(waiting, room);
            }
        }
        return bits.build();
    }

    /** The cost that a detour must stay under to get its turn. */
    private static int dearest(List<Detour> waiting, int room) {
        return room == 0
                ? 0
                : waiting.size() < room ? IMPOSSIBLE / 2 : waiting.get(room - 1).cost();
    }
}
