package org.galnav.osnma.heard;

/** Picks the commonest of a few values, so that one satellite cannot spoil what all send alike. */
final class Votes {
    private final int[] values;
    private int count;

    Votes(int voters) {
        values = new int[voters];
    }

    void add(int value) {
        values[count++] = value;
    }

    /** Of values that are equally common, the first; -1 if there were none. */
    int winner() {
        int winner = -1;
        int most = 0;
        for (int i = 0; i < count - most; i++) {
            int votes = 0;
            for (int j = i; j < count; j++) {
                votes += values[j] == values[i] ? 1 : 0;
            }
            if (votes > most) {
                winner = values[i];
                most = votes;
            }
        }
        return winner;
    }
}
