package org.galnav.orbit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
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

/** Chooses among records, and keeps the propagator that each satellite used last. */
public final class RecordConstellation implements Constellation {
    private final Earth earth;
    private final boolean extrapolate;
    private final Map<Satellite, List<Timeline>> timelines = new HashMap<>();
    private final Map<Satellite, Trajectory> lastUsed = new HashMap<>();
    private final List<Satellite> satellites;

    public RecordConstellation(Collection<? extends NavRecord> records, RecordChoice choice, Earth earth) {
        this.earth = earth;
        extrapolate = choice.extrapolate();
        for (OrbitSource source : choice.sources()) {
            records.stream()
                    .filter(OrbitRecord.class::isInstance)
                    .map(OrbitRecord.class::cast)
                    .filter(record -> OrbitSource.of(record) == source && Plausibility.isOrbit(record))
                    .collect(Collectors.groupingBy(OrbitRecord::satellite))
                    .forEach((satellite, own) -> timelines
                            .computeIfAbsent(satellite, key -> new ArrayList<>())
                            .add(new Timeline(source, own)));
        }
        satellites = timelines.keySet().stream().sorted().toList();
    }

    @Override
    public List<Satellite> satellites() {
        return satellites;
    }

    @Override
    public List<TimeSpan> coverage(Satellite satellite, TimeSpan within) {
        Deque<TimeSpan> parts = new ArrayDeque<>();
        timelinesOf(satellite).stream()
                .flatMap(timeline -> extrapolate ? Stream.of(within) : timeline.validities())
                .filter(span ->
                        !span.to().isBefore(within.from()) && !span.from().isAfter(within.to()))
                .map(span -> new TimeSpan(
                        within.contains(span.from()) ? span.from() : within.from(),
                        within.contains(span.to()) ? span.to() : within.to()))
                .sorted(Comparator.comparing(TimeSpan::from))
                .forEachOrdered(span -> {
                    boolean joins = !parts.isEmpty() && parts.getLast().contains(span.from());
                    parts.add(joins ? parts.removeLast().union(span) : span);
                });
        return List.copyOf(parts);
    }

    @Override
    public Optional<OrbitRecord> record(Satellite satellite, GstTime time) {
        List<Timeline> own = timelinesOf(satellite);
        for (Timeline timeline : own) {
            OrbitRecord record = timeline.valid(time);
            if (record != null) {
                return Optional.of(record);
            }
        }
        return extrapolate && !own.isEmpty() ? Optional.of(own.get(0).nearest(time)) : Optional.empty();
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

    private List<Timeline> timelinesOf(Satellite satellite) {
        return timelines.getOrDefault(satellite, List.of());
    }
}
