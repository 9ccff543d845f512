package org.galnav.console.view;

import java.util.Comparator;
import java.util.Optional;
import org.galnav.api.GstTime;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.record.Ephemeris;
import org.jspecify.annotations.Nullable;

/** A set, and how it differs at its toe from the one before. The differences are null if that is over three hours older. */
public record Jump(
        GstTime toe,
        int iodNav,
        @Nullable Double sisaM,
        @Nullable Double orbitM,
        @Nullable Double clockNs) {
    private static final int MAX_GAP_SECONDS = 3 * 3600;
    private static final double NANOS = 1e9;

    static Jump to(Ephemeris set, Moment moment) {
        GstTime toe = set.orbit().toe();
        Optional<Ephemeris> before = moment.sets(set.satellite()).stream()
                .filter(old ->
                        old.message() == set.message() && old.orbit().toe().isBefore(toe))
                .max(Comparator.comparing(old -> old.orbit().toe()))
                .filter(old -> toe.secondsSince(old.orbit().toe()) <= MAX_GAP_SECONDS);
        return new Jump(
                toe,
                set.iodNav(),
                Numbers.orNull(set.status().sisa().metres()),
                before.map(old -> metres(old, set, moment.orbits)).orElse(null),
                before.map(old -> Numbers.round(
                                (set.clock().offsetAt(toe) - old.clock().offsetAt(toe)) * NANOS, 3))
                        .orElse(null));
    }

    private static @Nullable Double metres(Ephemeris old, Ephemeris set, @Nullable Orbits orbits) {
        if (orbits == null || !orbits.isOrbit(old) || !orbits.isOrbit(set)) {
            return null;
        }
        GstTime toe = set.orbit().toe();
        return Numbers.round(
                orbits.state(set, toe)
                        .position()
                        .distance(orbits.state(old, toe).position()),
                3);
    }
}
