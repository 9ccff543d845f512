package org.galnav.console.view;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.live.NavigationStore;
import org.galnav.api.orbit.Constellation;
import org.galnav.api.orbit.Geodetic;
import org.galnav.api.orbit.OrbitSource;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.orbit.Sky;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.record.Reception;
import org.galnav.api.record.SatelliteStatus;
import org.galnav.api.state.NavigationState;
import org.galnav.console.traffic.Traffic;
import org.jspecify.annotations.Nullable;

/** What the store and the traffic say at one time, for one thread at a time. */
public final class Moment {
    private static final int NADIR = -90;

    /** Within this of the last record, a source without pages counts as live, s. */
    private static final int LIVE_SECONDS = 86_400;

    final GstTime now;
    final GstTime host;
    final NavigationState state;
    final Traffic traffic;
    final @Nullable Site site;
    final @Nullable Orbits orbits;

    private final List<NavRecord> records;
    private final Map<Satellite, List<Ephemeris>> sets;
    private final Map<Satellite, GstTime> statusHeard = new HashMap<>();

    /** Without {@code orbits} there are no positions and no jumps of the orbit. */
    public Moment(NavigationStore store, Traffic traffic, @Nullable Orbits orbits, @Nullable Site site, Instant clock) {
        this.traffic = traffic;
        this.orbits = orbits;
        this.site = site;
        records = store.records(NavRecord.class);
        state = store.state();
        host = state.leapSeconds().toGst(LocalDateTime.ofInstant(clock, ZoneOffset.UTC));
        now = traffic.now()
                .or(() -> state.end()
                        .filter(end -> Math.abs(host.secondsSince(end)) > LIVE_SECONDS)
                        .map(traffic::carriedOn))
                .orElse(host)
                .roundedToSecond();
        sets = all(Ephemeris.class).stream().collect(Collectors.groupingBy(Ephemeris::satellite));
        for (Reception heard : all(Reception.class)) {
            if (heard.record() instanceof SatelliteStatus status) {
                statusHeard.merge(status.satellite(), heard.until(), (one, other) -> one.isAfter(other) ? one : other);
            }
        }
    }

    <T> List<T> all(Class<T> type) {
        return records.stream().filter(type::isInstance).map(type::cast).toList();
    }

    long age(GstTime time) {
        return Math.round(now.secondsSince(time));
    }

    /** Those that have a record or a page. */
    List<Satellite> satellites() {
        List<Satellite> recorded = state.satellites();
        return IntStream.rangeClosed(1, Satellite.MAX_SVID)
                .mapToObj(Satellite::new)
                .filter(satellite -> recorded.contains(satellite)
                        || !traffic.day(satellite, now).isEmpty())
                .toList();
    }

    List<Ephemeris> sets(Satellite satellite) {
        return sets.getOrDefault(satellite, List.of());
    }

    /** When the store last heard of it: for a source without pages, and for the time before this bundle started. */
    Optional<GstTime> lastRecorded(Satellite satellite) {
        return Stream.concat(
                        Stream.ofNullable(statusHeard.get(satellite)),
                        sets(satellite).stream()
                                .flatMap(set -> Stream.ofNullable(set.origin().time())))
                .max(Comparator.naturalOrder());
    }

    /** The set in force, or else the last that was. */
    Optional<Ephemeris> set(Satellite satellite) {
        return state.record(
                        satellite,
                        RecordChoice.of(OrbitSource.INAV, OrbitSource.FNAV).withExtrapolation(true),
                        now)
                .map(Ephemeris.class::cast);
    }

    /** The records in force, which also give the positions of the hours before well enough to draw them. */
    Optional<Constellation> constellation() {
        List<OrbitRecord> inForce = state.satellites().stream()
                .flatMap(satellite -> state.record(satellite, RecordChoice.ANY, now).stream())
                .toList();
        return Optional.ofNullable(orbits)
                .map(service -> service.constellation(inForce, RecordChoice.ANY.withExtrapolation(true)));
    }

    /** The whole sky, with what is below the horizon. */
    Optional<Sky> sky() {
        if (site == null || orbits == null) {
            return Optional.empty();
        }
        Geodetic place = site.place();
        Orbits service = orbits;
        return constellation().map(constellation -> service.sky(constellation, place, NADIR));
    }

    Map<Satellite, Sky.Look> looks() {
        return sky().stream()
                .flatMap(sky -> sky.view(now).looks().stream())
                .collect(Collectors.toMap(look -> look.state().satellite(), look -> look));
    }
}
