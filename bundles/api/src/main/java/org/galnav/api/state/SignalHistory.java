package org.galnav.api.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Reception;
import org.galnav.api.record.SatelliteStatus;
import org.galnav.api.record.SignalHealth;
import org.jspecify.annotations.Nullable;

/** The flags of one signal of one satellite, and its dummy pages. */
final class SignalHistory {
    /** As long as an ephemeris is valid: for good health, and for dummy pages on a signal that is no longer heard, s. */
    private static final double LIFETIME = 4 * 3600;

    /** A set is valid from an hour before its toe, and may be sent an hour after, s. */
    private static final double FORESIGHT = 2 * 3600;

    private static final Comparator<SignalHealth> WORSE =
            Comparator.comparingInt(SignalHealth::hs).thenComparingInt(SignalHealth::dvs);

    private final History<SignalHealth> flags;
    private final History<Boolean> dummy;

    /** The receptions are those of a {@link SatelliteStatus}. */
    SignalHistory(OpenSignal signal, List<Reception> receptions, List<Ephemeris> sets) {
        List<History.Heard<SignalHealth>> said = new ArrayList<>();
        List<History.Heard<Boolean>> carried = new ArrayList<>();
        for (Reception reception : receptions) {
            SatelliteStatus status = (SatelliteStatus) reception.record();
            Set<Signal> on = status.origin().signals();
            said.add(new History.Heard<>(signal.of(status.health()), reception.span()));
            if (on.isEmpty() ? status.message() == signal.message : on.contains(signal.signal)) {
                carried.add(new History.Heard<>(status.dummy(), reception.span()));
            }
        }
        for (Ephemeris set : sets) {
            TimeSpan sent = TimeSpan.at(Sent.time(set));
            said.add(new History.Heard<>(signal.of(set.health()), sent));
            if (set.origin().signals().equals(Set.of(signal.signal))) {
                carried.add(new History.Heard<>(false, sent));
            }
        }
        said.removeIf(heard -> heard.value().equals(SignalHealth.UNKNOWN));
        flags = new History<>(said, WORSE);
        dummy = new History<>(carried, Comparator.naturalOrder());
    }

    SignalState at(GstTime time) {
        return new SignalState(
                flagsAt(time), Boolean.TRUE.equals(dummy.at(time)) && isRecent(dummy.lastHeard(time), time));
    }

    /** Whether anything was heard of the signal between two times. */
    boolean heardBetween(GstTime from, GstTime to) {
        return Stream.of(flags.lastHeard(to), dummy.lastHeard(to))
                .anyMatch(heard -> heard != null && !heard.isBefore(from));
    }

    /** The times within a span, after its start, at which the state may change. */
    Stream<GstTime> changes(TimeSpan within) {
        return Stream.of(flags, dummy)
                .flatMap(history ->
                        history
                                .changes()
                                .subSet(within.from(), new GstTime(within.to().nanos() + 1))
                                .stream())
                .filter(time -> time.isAfter(within.from()));
    }

    private SignalHealth flagsAt(GstTime time) {
        SignalHealth last = flags.at(time);
        if (last != null && (last.hs() != 0 || last.dvs() != 0 || isRecent(flags.lastHeard(time), time))) {
            return last;
        }
        GstTime next = flags.nextHeard(time);
        return next != null && next.secondsSince(time) <= FORESIGHT
                ? Objects.requireNonNull(flags.at(next))
                : SignalHealth.UNKNOWN;
    }

    private static boolean isRecent(@Nullable GstTime heard, GstTime time) {
        return heard != null && time.secondsSince(heard) <= LIFETIME;
    }
}
