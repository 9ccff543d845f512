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
import org.galnav.api.correction.CorrectedEphemeris;
import org.galnav.api.orbit.Ecef;
import org.galnav.api.orbit.Observation;
import org.galnav.api.orbit.OrbitSource;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.state.NavigationState;
import org.galnav.orbit.CorrectedSets;
import org.galnav.orbit.Earth;
import org.galnav.orbit.RecordConstellation;
import org.galnav.orbit.Trajectory;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.Constants;

/** Pairs pseudoranges with ephemerides. */
final class Signals {
    /** What HAS promises for orbit, clock and code bias together, as one standard deviation, m. */
    private static final double HAS_SIGMA = 0.3;

    private final Map<OrbitSource, RecordConstellation> messages = new EnumMap<>(OrbitSource.class);

    private final NavigationState state;

    private final @Nullable CorrectedSets corrected;

    /** With corrected sets, no others are used. */
    Signals(NavigationState state, @Nullable CorrectedSets corrected, Earth earth) {
        this.corrected = corrected;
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
                        .collect(Collectors.toSet()),
                corrected == null ? null : corrected.at(satellite, observation.time()))));
        return tracked;
    }

    /** Traces the signal of a satellite without an obstacle back to when and where it was sent. */
    Received receive(Tracked tracked, Combination combination, GstTime time) {
        CorrectedEphemeris has =
                tracked.corrected() == null ? null : tracked.corrected().record();
        Ephemeris set = has == null ? tracked.record(combination).orElseThrow() : has.set();
        Trajectory trajectory =
                Objects.requireNonNull(messages.get(OrbitSource.of(set))).trajectory(has == null ? set : has);
        double groupDelay = has == null ? combination.groupDelay(set) : combination.groupDelay(has);
        double range = tracked.range(combination);
        GstTime bySatelliteClock = time.plusSeconds(-range / Constants.SPEED_OF_LIGHT);
        double clock = trajectory.clock(bySatelliteClock) - groupDelay;
        Ecef position = trajectory.at(bySatelliteClock.plusSeconds(-clock)).position();
        return new Received(
                trajectory,
                Earth.vector(position),
                range + clock * Constants.SPEED_OF_LIGHT,
                has == null ? set.status().sisa().metres().orElseThrow() : HAS_SIGMA);
    }
}
