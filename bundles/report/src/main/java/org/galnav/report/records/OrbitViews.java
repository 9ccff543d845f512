package org.galnav.report.records;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.orbit.Constellation;
import org.galnav.api.orbit.Epochs;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;
import org.galnav.report.html.Chart;
import org.galnav.report.html.Html;
import org.galnav.report.html.HtmlPage;
import org.jspecify.annotations.Nullable;

/** The views that need positions. */
public final class OrbitViews {
    private static final double HOUR = 3600;
    private static final double SHORTEST_TRACK = 3 * HOUR;
    private static final double LONGEST_TRACK = 24 * HOUR;
    private static final double TRACK_STEP = 300;
    private static final double METRES_PER_KM = 1000;
    private static final int MAP_HEIGHT = 560;
    private static final int DISTANCE_HEIGHT = 260;

    private final Orbits orbits;
    private final Collection<? extends NavRecord> records;

    public OrbitViews(Orbits orbits, Collection<? extends NavRecord> records) {
        this.orbits = orbits;
        this.records = records;
    }

    /** The tracks up to the end of the pages; where there were none, up to the newest ephemeris or almanac. */
    public void addGroundTracks(HtmlPage page, @Nullable TimeSpan pages) {
        Optional<TimeSpan> data =
                Optional.ofNullable(pages).or(() -> span(Ephemeris.class)).or(() -> span(OrbitRecord.class));
        Constellation constellation = orbits.constellation(records, RecordChoice.ANY);
        if (data.isEmpty() || constellation.satellites().isEmpty()) {
            return;
        }
        double seconds =
                Math.max(SHORTEST_TRACK, Math.min(LONGEST_TRACK, data.get().seconds()));
        GstTime end = data.get().to();
        TimeSpan span = new TimeSpan(end.plusSeconds(-Math.floor(seconds / TRACK_STEP) * TRACK_STEP), end);
        Set<Satellite> received = RecordTables.sorted(records, Ephemeris.class).stream()
                .map(Ephemeris::satellite)
                .collect(Collectors.toSet());
        List<Track> tracks = constellation.satellites().stream()
                .map(satellite -> new Track(
                        satellite.toString(), received.contains(satellite), points(constellation, satellite, span)))
                .toList();
        page.section(
                "Ground tracks",
                Html.format(
                        "The %.0f hours up to %s, where the dots are. Satellites without an ephemeris are dashed.",
                        seconds / HOUR, end),
                new Chart("tracks", tracks, MAP_HEIGHT, List.of("echarts/world.js")));
    }

    private Optional<TimeSpan> span(Class<? extends OrbitRecord> type) {
        return RecordTables.sorted(records, type).stream()
                .map(record -> TimeSpan.at(record.orbit().toe()))
                .reduce(TimeSpan::union);
    }

    private List<List<Double>> points(Constellation constellation, Satellite satellite, TimeSpan span) {
        List<List<Double>> points = new ArrayList<>();
        for (GstTime time : new Epochs(span, TRACK_STEP)) {
            points.add(constellation
                    .state(satellite, time)
                    .map(state -> orbits.geodetic(state.position()))
                    .map(place ->
                            List.of(Chart.round(place.longitudeDegrees(), 2), Chart.round(place.latitudeDegrees(), 2)))
                    .orElse(List.of()));
        }
        return points;
    }

    public void addAlmanacDistances(HtmlPage page) {
        Constellation almanacs = orbits.constellation(records, RecordChoice.ALMANAC);
        SortedMap<String, List<Double>> kilometres = new TreeMap<>();
        for (Ephemeris set : RecordTables.sorted(records, Ephemeris.class)) {
            GstTime toe = set.orbit().toe();
            almanacs.state(set.satellite(), toe)
                    .filter(coarse -> orbits.isOrbit(set))
                    .map(coarse ->
                            coarse.position().distance(orbits.state(set, toe).position()))
                    .ifPresent(metres -> kilometres
                            .computeIfAbsent(set.satellite().toString(), name -> new ArrayList<>())
                            .add(Chart.round(metres / METRES_PER_KM, 3)));
        }
        if (!kilometres.isEmpty()) {
            page.section(
                    "Almanac minus ephemeris",
                    "The distance between the two positions at each ephemeris's toe. A few kilometres are usual.",
                    new Chart("distances", kilometres, DISTANCE_HEIGHT));
        }
    }

    /** A point is a longitude and a latitude, in degrees; it is empty where no record is valid. */
    record Track(String satellite, boolean ephemeris, List<List<Double>> points) {}
}
