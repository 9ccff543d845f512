package org.galnav.api.simulation;

import java.util.List;
import java.util.Locale;
import org.galnav.api.Signal;
import org.jspecify.annotations.Nullable;

/**
 * The real message of the nominal constellation, sent through noise and decoded to ephemerides. Every decoding gets the
 * same symbols.
 *
 * @param signal the signal
 * @param cn0DbHz the points to measure: the mean C/N0 of the data component, dB-Hz
 * @param runs the cold starts at each point, each with another satellite, start and noise
 * @param minutes how long each lasts
 * @param fading how the amplitude varies; null if it does not
 * @param seed the same seed gives the same result
 */
public record SetExperiment(
        Signal signal,
        List<Double> cn0DbHz,
        int runs,
        int minutes,
        @Nullable Fading fading,
        long seed) {
    private static final int MAX_CN0 = 80;
    private static final int MAX_RUNS = 100_000;

    /** Any shorter run might hold no set from its beginning to its end. */
    private static final int MIN_MINUTES = 20;

    private static final int MAX_MINUTES = 1440;

    /** Drops repeats, sorts the points, and refuses an experiment that measures nothing. */
    public SetExperiment {
        cn0DbHz = cn0DbHz.stream().distinct().sorted().toList();
        if (cn0DbHz.isEmpty() || !cn0DbHz.stream().allMatch(db -> db >= 0 && db <= MAX_CN0)) {
            throw new IllegalArgumentException("C/N0 must be from 0 to " + MAX_CN0 + " dB-Hz");
        }
        if (runs < 1 || runs > MAX_RUNS) {
            throw new IllegalArgumentException("a point takes 1 to " + MAX_RUNS + " runs, not " + runs);
        }
        if (minutes < MIN_MINUTES || minutes > MAX_MINUTES) {
            throw new IllegalArgumentException(
                    "a run lasts " + MIN_MINUTES + " to " + MAX_MINUTES + " minutes, not " + minutes);
        }
    }

    /**
     * Rician fading of the amplitude. The receiver is taken to follow the phase.
     *
     * @param seconds the time in which the correlation of the scattered part falls to 1/e
     * @param riceFactor the direct part's power over the scattered part's; 0 for Rayleigh fading
     */
    public record Fading(double seconds, double riceFactor) {
        /** Refuses what is no time or no ratio of powers. */
        public Fading {
            if (!(seconds > 0 && riceFactor >= 0 && Double.isFinite(seconds + riceFactor))) {
                throw new IllegalArgumentException("fading needs a time above 0 and a Rice factor of 0 or more");
            }
        }
    }

    /** The ways of decoding that are compared. */
    public enum Decoding {
        /** Viterbi decoding alone. */
        PLAIN,
        /** With list decoding of the pages that fail. */
        LIST,
        /** With that, and combining. */
        COMBINED;

        /** The name in lower case. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
