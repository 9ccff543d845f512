package org.galnav.rinex;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.NoResultException;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.RecordSet;
import org.galnav.api.record.TimeOffset;
import org.galnav.api.state.InForce;
import org.galnav.api.state.NavigationState;

/** What goes into a file: the sets in order, and the system data that was in force. */
record Contents(List<Ephemeris> ephemerides, NavigationState state) {

    private static final Comparator<Ephemeris> BY_SATELLITE_AND_TIME = Comparator.comparing(Ephemeris::satellite)
            .thenComparing(ephemeris -> ephemeris.clock().toc())
            .thenComparing(Ephemeris::message);

    /** RINEX cannot say that health is unknown, and a set without it would pass for healthy: such sets are left out. */
    static Contents of(Collection<? extends NavRecord> records) {
        NavigationState state = NavigationState.of(records);
        // A set in conflict is marked, and may then repeat what an earlier file had of it.
        List<Ephemeris> all = RecordSet.of(state.ephemerides()).list(Ephemeris.class);
        List<Ephemeris> ephemerides = all.stream()
                .filter(ephemeris -> ephemeris.health().known())
                .sorted(BY_SATELLITE_AND_TIME)
                .toList();
        if (ephemerides.isEmpty()) {
            throw new NoResultException(
                    all.isEmpty()
                            ? "no complete ephemeris to write as RINEX: one takes 30 s of I/NAV or 50 s of F/NAV"
                            : "no ephemeris to write as RINEX: the data ends before I/NAV word 5 gives health and BGD");
        }
        return new Contents(ephemerides, state);
    }

    /** When the newest ephemeris was sent; where that is unknown, its reference time. */
    GstTime end() {
        return ephemerides.stream()
                .map(ephemeris -> Objects.requireNonNullElse(
                        ephemeris.origin().time(), ephemeris.clock().toc()))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** A header speaks of the end of the data. */
    private GstTime headerTime() {
        return state.end().orElseGet(this::end);
    }

    Optional<InForce<Ionosphere>> ionosphere() {
        return state.ionosphere(headerTime())
                .or(() -> changes(Ionosphere.class).stream()
                        .reduce((older, newer) -> newer)
                        .map(old -> old.origin().time())
                        .flatMap(state::ionosphere));
    }

    Optional<InForce<TimeOffset>> timeOffset(TimeOffset.Scale scale) {
        return state.timeOffset(scale, headerTime());
    }

    Optional<InForce<LeapSecondNotice>> leapSeconds() {
        return state.leapSecondNotice(headerTime());
    }

    /** The system data of a type as it came into force. */
    <T extends NavRecord> List<T> changes(Class<T> type) {
        return state.systemData().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** Whether some of the system data is an unhealthy satellite's. */
    boolean doubtful() {
        return Stream.of(
                        ionosphere(), timeOffset(TimeOffset.Scale.UTC), timeOffset(TimeOffset.Scale.GPS), leapSeconds())
                .flatMap(Optional::stream)
                .anyMatch(InForce::doubtful);
    }
}
