package org.galnav.decoder.combining;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The log-likelihoods of some candidates, relative to the best. None falls further behind than {@link #FLOOR}, so when
 * the truth changes, the new one soon takes the lead.
 */
final class Ranking {
    private static final float FLOOR = 30;

    /** A candidate this far behind adds nothing worth computing to the doubt. */
    private static final float NEGLIGIBLE = 22;

    private final int size;

    /** Null while all but the best are {@link #lead} behind it, so that a strong signal costs nothing. */
    private float @Nullable [] scores;

    private float lead;
    private int best;
    private double doubt;

    Ranking(int size) {
        this.size = size;
        prefer(0, 0);
    }

    int best() {
        return best;
    }

    /** The odds against the best. */
    double doubt() {
        return doubt;
    }

    void settle(int candidate) {
        prefer(candidate, FLOOR);
    }

    /** Keeps the best and its doubt, and lets go of the scores: nothing more will be added. */
    void freeze() {
        scores = null;
    }

    /** Forgets all, and gives one candidate a lead, nats. */
    void prefer(int candidate, float nats) {
        scores = null;
        best = candidate;
        lead = nats;
        doubt = nats >= NEGLIGIBLE ? 0 : (size - 1) * Math.exp(-nats);
    }

    void add(IntToDoubleFunction fits) {
        float[] all = scores;
        if (all == null) {
            all = new float[size];
            Arrays.fill(all, -lead);
            all[best] = 0;
            scores = all;
        }
        for (int i = 0; i < size; i++) {
            all[i] += (float) fits.applyAsDouble(i);
        }
        for (int i = 0; i < size; i++) {
            best = all[i] > all[best] ? i : best;
        }
        float top = all[best];
        doubt = 0;
        for (int i = 0; i < size; i++) {
            all[i] = all[i] - top < -FLOOR ? -FLOOR : all[i] - top;
            doubt += i == best || all[i] < -NEGLIGIBLE ? 0 : Math.exp(all[i]);
        }
    }
}
