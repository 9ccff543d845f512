package org.galnav.decoder.reading;

/** The cheapest detours that wait for their turn, as many as will get one. Of two alike, the first offered goes first. */
final class Detours {
    /** Each is one number, so that they sort by cost, then by path, and then by falling step. */
    private final long[] queue;

    private int taken;
    private int end;

    Detours(int turns) {
        queue = new long[turns];
    }

    /** Offers the detours from a path of some cost, at the steps from {@code first} to {@code last}. */
    void offer(int path, int cost, short[] extraCosts, int first, int last) {
        int limit = limit(cost);
        for (int step = last; step >= first && limit > 0; step--) {
            if (extraCosts[step] < limit) {
                add((long) (cost + extraCosts[step]) << Integer.SIZE | (long) path << Character.SIZE | (char) ~step);
                limit = limit(cost);
            }
        }
    }

    /** Gives the next detour its turn, if there is one. */
    boolean advance() {
        return taken++ < end;
    }

    int cost() {
        return cost(queue[taken - 1]);
    }

    int path() {
        return (int) queue[taken - 1] >> Character.SIZE;
    }

    int step() {
        return (char) ~queue[taken - 1];
    }

    /** What a detour from a path of some cost must add less than. */
    private int limit(int cost) {
        if (taken == queue.length) {
            return 0;
        }
        return Math.min(Margins.MAX_MARGIN + 1, end < queue.length ? Integer.MAX_VALUE : cost(queue[end - 1]) - cost);
    }

    private void add(long detour) {
        end = Math.min(end + 1, queue.length);
        int at = end - 1;
        for (; at > taken && queue[at - 1] > detour; at--) {
            queue[at] = queue[at - 1];
        }
        queue[at] = detour;
    }

    private static int cost(long detour) {
        return (int) (detour >> Integer.SIZE);
    }
}
