package org.galnav.console.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.monitor.MonitorEvent;
import org.galnav.api.orbit.Epochs;
import org.galnav.api.orbit.Sky;
import org.galnav.api.record.Ephemeris;
import org.galnav.console.traffic.Stretch;
import org.jspecify.annotations.Nullable;

/** The last 24 hours of one satellite. */
public record Day(
        Satellite satellite,
        GstTime from,
        GstTime to,
        List<Sample> samples,
        List<Stretch> reception,
        List<Jump> sets,
        List<Event> events) {
    private static final int SECONDS = 86_400;
    private static final int STEP_SECONDS = 120;

    /** The day that ends at a moment. */
    public static Day of(Satellite satellite, Moment moment) {
        GstTime from = moment.now.plusSeconds(-SECONDS);
        Optional<Sky> sky = moment.sky();
        List<Sample> samples = new Epochs(new TimeSpan(from, moment.now), STEP_SECONDS)
                .stream()
                        .map(time -> new Sample(
                                time,
                                SatelliteRow.health(satellite, moment.state, time),
                                sky.flatMap(all -> elevation(all, satellite, time))
                                        .orElse(null)))
                        .toList();
        Map<GstTime, Ephemeris> byToe = new TreeMap<>();
        for (Ephemeris set : moment.sets(satellite)) {
            if (set.orbit().toe().isAfter(from)) {
                byToe.merge(
                        set.orbit().toe(), set, (one, other) -> one.message() == Ephemeris.Message.INAV ? one : other);
            }
        }
        Stream<MonitorEvent> events = moment.all(MonitorEvent.class).stream()
                .filter(event ->
                        satellite.equals(event.satellite()) && event.time().isAfter(from));
        return new Day(
                satellite,
                from,
                moment.now,
                samples,
                moment.traffic.day(satellite, moment.now),
                byToe.values().stream().map(set -> Jump.to(set, moment)).toList(),
                Event.newestFirst(events, moment).toList());
    }

    private static Optional<Double> elevation(Sky sky, Satellite satellite, GstTime time) {
        return sky.view(time).looks().stream()
                .filter(look -> look.state().satellite().equals(satellite))
                .map(look -> Numbers.round(look.elevationDegrees(), 1))
                .findFirst();
    }

    /** The satellite at one time. */
    public record Sample(
            GstTime time,
            Map<Signal, String> health,
            @Nullable Double elevationDegrees) {}
}
