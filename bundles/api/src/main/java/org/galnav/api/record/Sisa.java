package org.galnav.api.record;

import java.util.OptionalDouble;

/**
 * The signal-in-space accuracy.
 *
 * @param index as broadcast: 0 to 125 on Galileo's scale, 126 to 254 spare, 255 for no prediction
 */
public record Sisa(int index) {
    /** No accuracy prediction available (NAPA): the satellite should not be used. */
    public static final Sisa NO_PREDICTION = new Sisa(255);

    private static final int LAST_ON_SCALE = 125;

    /** Refuses an index that does not fit eight bits. */
    public Sisa {
        if (index >>> 8 != 0) {
            throw new IllegalArgumentException("a SISA index is 0 to 255, not " + index);
        }
    }

    /** The first index that covers an accuracy in metres; no prediction for one that is negative or beyond 6 m. */
    public static Sisa ofMetres(double metres) {
        for (int index = 0; metres >= 0 && index <= LAST_ON_SCALE; index++) {
            if (centimetres(index) >= metres * 100 - 1e-3) {
                return new Sisa(index);
            }
        }
        return NO_PREDICTION;
    }

    /** The accuracy, m; empty for a spare index or no prediction. */
    public OptionalDouble metres() {
        return index <= LAST_ON_SCALE ? OptionalDouble.of(centimetres(index) / 100.0) : OptionalDouble.empty();
    }

    private static int centimetres(int index) {
        if (index < 50) {
            return index;
        }
        if (index < 75) {
            return 50 + 2 * (index - 50);
        }
        return index < 100 ? 100 + 4 * (index - 75) : 200 + 16 * (index - 100);
    }
}
