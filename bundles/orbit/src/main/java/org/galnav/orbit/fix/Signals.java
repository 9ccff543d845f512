package org.galnav.orbit.fix;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.orbit.Ecef;
import org.galnav.api.orbit.Observation;
import org.galnav.api.orbit.OrbitSource;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.state.NavigationState;
import org.galnav.orbit.Earth;
import org.galnav.orbit.RecordConstellation;
import org.galnav.orbit.Trajectory;
import org.orekit.utils.Constants;

/** Pairs pseudoranges with ephemerides. */
final class Signals {
    private final Map<OrbitSource, RecordConstellation> messages = new EnumMap<>(OrbitSource.class);

    private final NavigationState state;

    Signals(NavigationState state, Earth earth) {
        this.state = state;
        for (OrbitSource message : List.of(OrbitSource.INAV, OrbitSource.FNAV)) {
            messages.put(message, new RecordConstellation(state, RecordChoice.of(message), earth));
        }
    }

    /** The satellites of an epoch, in order. */
    List<Tracked> tracked(Observation observation) {
        SortedMap<Satellite, Map<Signal, Double>> measured = new TreeMap<>();
        for (Observation.Range range : observation.ranges()) {
            measured.computeIfAbsent(range.satellite(), key -> new HashMap<>()).put(range.signal(), range.metres());
        }
        List<Tracked> tracked = new ArrayList<>();
        measured.forEach((satellite, ranges) -> tracked.add(new Tracked(
                ranges,
                messages.values().stream()
                        .flatMap(message -> message.record(satellite, observation.time()).stream())
                        .map(Ephemeris.class::cast)
                        .toList(),
                ranges.keySet().stream()
                        .filter(signal -> state.signal(satellite, signal, observation.time())
                                .warning())
                        .collect(Collectors.toSet()))));
        return tracked;
    }

    /** Traces the signal of a satellite without an obstacle back to when and where it was sent. */
    Received receive(Tracked tracked, Combination combination, GstTime time) {
        Ephemeris record = tracked.record(combination).orElseThrow();
        Trajectory trajectory =
                Objects.requireNonNull(messages.get(OrbitSource.of(record))).trajectory(record);
        double range = tracked.range(combination);
        GstTime bySatelliteClock = time.plusSeconds(-range / Constants.SPEED_OF_LIGHT);
        double clock = trajectory.clock(bySatelliteClock) - combination.groupDelay(record);
        Ecef position = trajectory.at(bySatelliteClock.plusSeconds(-clock)).position();
        return new Received(
                trajectory,
                Earth.vector(position),
                range + clock * Constants.SPEED_OF_LIGHT,
                record.status().sisa().metres().orElseThrow());
    }
}
