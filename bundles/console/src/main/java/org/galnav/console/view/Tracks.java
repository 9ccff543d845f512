package org.galnav.console.view;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.orbit.Epochs;
import org.galnav.api.orbit.Geodetic;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.orbit.SatelliteState;
import org.galnav.api.orbit.Sky;

/**
 * The last two hours of every satellite, as the report's charts take them.
 *
 * @param ground points of longitude and latitude
 * @param sky points of elevation, azimuth and time, for the satellites that are above the horizon
 */
public record Tracks(Map<Satellite, List<List<Double>>> ground, Map<Satellite, List<List<Double>>> sky) {
    private static final int SECONDS = 7200;
    private static final int STEP_SECONDS = 300;

    /** The tracks that end at a moment. */
    public static Tracks of(Moment moment) {
        Tracks tracks = new Tracks(new TreeMap<>(), new TreeMap<>());
        Epochs epochs = new Epochs(new TimeSpan(moment.now.plusSeconds(-SECONDS), moment.now), STEP_SECONDS);
        moment.constellation()
                .ifPresent(all -> epochs.stream()
                        .flatMap(time -> all.states(time).stream())
                        .forEach(state -> tracks.add(state, Objects.requireNonNull(moment.orbits))));
        moment.sky()
                .ifPresent(all -> epochs.stream()
                        .flatMap(time -> all.view(time).looks().stream())
                        .forEach(tracks::add));
        return tracks;
    }

    private void add(SatelliteState state, Orbits orbits) {
        Geodetic below = orbits.geodetic(state.position());
        ground.computeIfAbsent(state.satellite(), first -> new ArrayList<>())
                .add(List.of(Numbers.round(below.longitudeDegrees(), 2), Numbers.round(below.latitudeDegrees(), 2)));
    }

    private void add(Sky.Look look) {
        if (look.elevationDegrees() < 0) {
            sky.remove(look.state().satellite());
            return;
        }
        double millis =
                look.state().time().toCalendar().toInstant(ZoneOffset.UTC).toEpochMilli();
        sky.computeIfAbsent(look.state().satellite(), first -> new ArrayList<>())
                .add(List.of(
                        Numbers.round(look.elevationDegrees(), 1), Numbers.round(look.azimuthDegrees(), 1), millis));
    }
}
