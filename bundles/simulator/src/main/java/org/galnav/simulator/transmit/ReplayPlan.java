package org.galnav.simulator.transmit;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.format.Broadcast;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.RecordSet;
import org.galnav.api.simulation.BroadcastPlan;
import org.galnav.api.state.NavigationState;

/** Sends recorded ephemerides, each from the sub-frame in which it was first sent. */
final class ReplayPlan implements BroadcastPlan {
    /** A receiver takes toe to be within half a week of the time of sending, s. */
    private static final double MAX_AGE = 3 * 86_400;

    /** A whole number of sub-frames of either message, s. */
    private static final int START_GRID = 150;

    private final SortedMap<Satellite, Map<Ephemeris.Message, Timeline<Ephemeris>>> ephemerides = new TreeMap<>();
    private final SortedMap<Satellite, Timeline<Almanac>> almanacs;
    private final CommonData common;
    private final GstTime start;

    ReplayPlan(RecordSet records) {
        NavigationState state = NavigationState.of(records.list(NavRecord.class));
        List<Ephemeris> sets = state.ephemerides();
        for (Ephemeris.Message message : Ephemeris.Message.values()) {
            Timeline.bySatellite(sets.stream().filter(set -> set.message() == message))
                    .forEach((satellite, timeline) -> ephemerides
                            .computeIfAbsent(satellite, key -> new EnumMap<>(Ephemeris.Message.class))
                            .put(message, timeline));
        }
        List<Almanac> recorded = records.list(Almanac.class);
        almanacs = Timeline.bySatellite(
                recorded.isEmpty()
                        ? sets.stream()
                                .map(set -> Derived.almanac(set, set.orbit().toe()))
                        : recorded.stream().map(Derived::withAllSignals));
        common = new CommonData(state);
        start = Derived.floor(Collections.min(sets.stream().map(Timeline::onAir).toList()), START_GRID);
    }

    @Override
    public List<Satellite> satellites() {
        return List.copyOf(ephemerides.keySet());
    }

    @Override
    public GstTime start() {
        return start;
    }

    @Override
    public Broadcast at(Satellite satellite, Ephemeris.Message message, GstTime frame, TimeSpan subframe) {
        Map<Ephemeris.Message, Timeline<Ephemeris>> timelines = ephemerides.get(satellite);
        if (timelines == null) {
            throw new GalnavException("there is no ephemeris of " + satellite + "; there are " + satellites());
        }
        Ephemeris set = timelines
                .getOrDefault(message, timelines.values().iterator().next())
                .at(subframe.to())
                .orElseThrow();
        if (Math.abs(subframe.to().secondsSince(set.orbit().toe())) > MAX_AGE) {
            throw new GalnavException(satellite + " cannot send its ephemeris of "
                    + set.orbit().toe() + " at " + subframe.from() + ": they are more than 3 days apart");
        }
        return common.broadcast(
                set.message() == message ? set : Derived.withAllSignals(set),
                almanacs.values().stream().flatMap(timeline -> timeline.at(frame).stream()),
                subframe.to());
    }
}
