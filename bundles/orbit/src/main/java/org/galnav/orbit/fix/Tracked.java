package org.galnav.orbit.fix;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.galnav.api.Signal;
import org.galnav.api.correction.CorrectedEphemeris;
import org.galnav.api.orbit.OrbitSource;
import org.galnav.api.orbit.Usability;
import org.galnav.api.record.Ephemeris;
import org.galnav.orbit.CorrectedSets;
import org.jspecify.annotations.Nullable;

/**
 * One satellite at one epoch.
 *
 * @param ranges its pseudoranges, m
 * @param records the ephemeris of each message that has a valid one
 * @param flagged those of its measured signals that are under a warning
 * @param corrected what HAS has for it; null where HAS is not used
 */
record Tracked(
        Map<Signal, Double> ranges,
        List<Ephemeris> records,
        Set<Signal> flagged,
        CorrectedSets.@Nullable Outcome corrected) {
    private static final double MAX_RANGE_METRES = 1e9;
    private static final double MAX_GROUP_DELAY_SECONDS = 1e-3;

    /** Why it cannot be used with a combination; empty if it can. A warning in either message rules it out. */
    Optional<String> obstacle(Combination combination) {
        if (records.isEmpty()) {
            return Optional.of("without a valid ephemeris");
        }
        CorrectedEphemeris has = corrected == null ? null : corrected.record();
        if (corrected != null && has == null) {
            return Optional.of("without HAS (" + corrected.lack() + ")");
        }
        if (!(Math.abs(range(combination)) < MAX_RANGE_METRES)) {
            return Optional.of(
                    combination.weights().size() > 1 ? "without both signals of a pair" : "without the signal used");
        }
        if (combination.weights().keySet().stream().anyMatch(band -> flagged.contains(band.signal))
                || records.stream().anyMatch(record -> Usability.of(record) == Usability.UNHEALTHY)) {
            return Optional.of("unhealthy or without a SISA");
        }
        if (has != null && Double.isNaN(combination.groupDelay(has))) {
            return Optional.of("without a HAS code bias");
        }
        return record(combination).isEmpty() ? Optional.of("of unknown health or group delay") : Optional.empty();
    }

    /** NaN if a signal is missing. */
    double range(Combination combination) {
        return combination.of(band -> ranges.getOrDefault(band.signal, Double.NaN));
    }

    /** The one record to take orbit, clock and group delay from. */
    Optional<Ephemeris> record(Combination combination) {
        return records.stream()
                .filter(record -> Usability.of(record) == Usability.HEALTHY
                        && Math.abs(combination.groupDelay(record)) < MAX_GROUP_DELAY_SECONDS)
                .min(Comparator.comparing(record -> OrbitSource.of(record) != combination.message()));
    }
}
