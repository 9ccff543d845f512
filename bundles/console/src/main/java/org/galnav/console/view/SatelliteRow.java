package org.galnav.console.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.orbit.Sky;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.state.NavigationState;
import org.galnav.console.traffic.Lately;
import org.jspecify.annotations.Nullable;

/** One satellite. What is unknown is null. */
public record SatelliteRow(
        Satellite satellite,
        Map<Signal, String> health,
        @Nullable Jump set,
        @Nullable Long ephemerisAgeS,
        @Nullable Long heardAgeS,
        @Nullable Double elevationDegrees,
        @Nullable Double azimuthDegrees,
        Map<Signal, Double> cn0Dbhz,
        @Nullable Double lostShare,
        @Nullable String osnma,
        @Nullable String has) {
    static SatelliteRow of(Satellite satellite, Moment moment, Sky.@Nullable Look look, Services services) {
        Optional<Ephemeris> set = moment.set(satellite);
        Lately lately = moment.traffic.lately(satellite, moment.now);
        return new SatelliteRow(
                satellite,
                health(satellite, moment.state, moment.now),
                set.map(newest -> Jump.to(newest, moment)).orElse(null),
                set.map(newest -> moment.age(newest.orbit().toe())).orElse(null),
                Optional.ofNullable(lately.heard())
                        .or(() -> moment.lastRecorded(satellite))
                        .map(moment::age)
                        .orElse(null),
                look == null ? null : Numbers.round(look.elevationDegrees(), 2),
                look == null ? null : Numbers.round(look.azimuthDegrees(), 2),
                lately.cn0(),
                lately.lostShare(),
                services.osnma(satellite, set),
                services.has(satellite));
    }

    static Map<Signal, String> health(Satellite satellite, NavigationState state, GstTime time) {
        Map<Signal, String> health = new TreeMap<>();
        for (Signal signal : List.of(Signal.E1B, Signal.E5A, Signal.E5B)) {
            health.put(signal, state.signal(satellite, signal, time).toString());
        }
        return health;
    }
}
