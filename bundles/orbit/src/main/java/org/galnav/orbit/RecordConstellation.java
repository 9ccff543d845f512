package org.galnav.orbit;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.orbit.Constellation;
import org.galnav.api.orbit.OrbitSource;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.orbit.SatelliteState;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.state.NavigationState;

/** Propagates the records that are in force, and keeps the propagator that each satellite used last. */
public final class RecordConstellation implements Constellation {
    private final Earth earth;
    private final NavigationState state;
    private final RecordChoice choice;
    private final Map<Satellite, Trajectory> lastUsed = new HashMap<>();
    private final List<Satellite> satellites;

    public RecordConstellation(Collection<? extends NavRecord> records, RecordChoice choice, Earth earth) {
        this(stateOf(records), choice, earth);
    }

    /** The state must be from {@link #stateOf}. */
    public RecordConstellation(NavigationState state, RecordChoice choice, Earth earth) {
        this.earth = earth;
        this.state = state;
        this.choice = choice;
        satellites = state.satellites().stream()
                .filter(satellite -> validities(satellite).findAny().isPresent())
                .toList();
    }

    /** The state without the records that describe no orbit. */
    public static NavigationState stateOf(Collection<? extends NavRecord> records) {
        return NavigationState.of(records.stream()
                .filter(record -> !(record instanceof OrbitRecord orbit) || Plausibility.isOrbit(orbit))
                .toList());
    }

    @Override
    public List<Satellite> satellites() {
        return satellites;
    }

    @Override
    public List<TimeSpan> coverage(Satellite satellite, TimeSpan within) {
        Deque<TimeSpan> parts = new ArrayDeque<>();
        choice.sources().stream()
                .flatMap(source -> state.validities(satellite, source).stream()
                        .map(span -> choice.extrapolate() && source != OrbitSource.REDUCED ? within : span))
                .filter(span ->
                        !span.to().isBefore(within.from()) && !span.from().isAfter(within.to()))
                .map(span -> new TimeSpan(
                        within.contains(span.from()) ? span.from() : within.from(),
                        within.contains(span.to()) ? span.to() : within.to()))
                .sorted(Comparator.comparing(TimeSpan::from))
                .forEachOrdered(span -> {
                    boolean joins = !parts.isEmpty()
                            && span.from().nanos() <= parts.getLast().to().nanos() + 1;
                    parts.add(joins ? parts.removeLast().union(span) : span);
                });
        return List.copyOf(parts);
    }

    @Override
    public Optional<OrbitRecord> record(Satellite satellite, GstTime time) {
        return state.record(satellite, choice, time);
    }

    @Override
    public Optional<SatelliteState> state(Satellite satellite, GstTime time) {
        return record(satellite, time).map(record -> trajectory(record).at(time));
    }

    /** The orbit and clock of a record. */
    public Trajectory trajectory(OrbitRecord record) {
        return lastUsed.compute(
                record.satellite(),
                (satellite, last) -> last != null && last.record().equals(record) ? last : earth.trajectory(record));
    }

    private Stream<TimeSpan> validities(Satellite satellite) {
        return choice.sources().stream().flatMap(source -> state.validities(satellite, source).stream());
    }
}
