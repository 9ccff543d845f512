package org.galnav.decoder.combining;

import java.util.List;
import java.util.Optional;

/** Learns whether a channel's pages keep one field to a usual value, and to which. Beliefs are in nats. */
final class Habit {
    /** The most that one page counts for, and that its symbols may speak against a value which is taken for it. */
    private static final double STEP = 3;

    /** The share of a belief that is left a page later. */
    private static final double MEMORY = 0.9;

    /** The belief in each value, against the others, and in the habit, against a random field. */
    private final double[] preferences;

    private double belief;

    Habit(int values) {
        preferences = new double[values];
    }

    /** The value that a page seems to hold, if any. */
    Optional<Known> kept(List<Known> values, byte[] soft) {
        double[] fits = new double[preferences.length];
        double most = Double.NEGATIVE_INFINITY;
        for (int value = 0; value < fits.length; value++) {
            fits[value] = values.get(value).fit(soft);
            most = Math.max(most, fits[value]);
        }
        int best = 0;
        for (int value = 0; value < fits.length; value++) {
            preferences[value] = MEMORY * preferences[value] + Math.max(-STEP, fits[value] - most);
            best = preferences[value] > preferences[best] ? value : best;
        }
        belief = MEMORY * belief + Math.max(-STEP, Math.min(STEP, fits[best]));
        return fits[best] > -STEP && belief + fits[best] > 0 ? Optional.of(values.get(best)) : Optional.empty();
    }
}
