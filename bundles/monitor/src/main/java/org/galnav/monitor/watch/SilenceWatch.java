package org.galnav.monitor.watch;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.monitor.MonitorEvent.Kind;
import org.galnav.api.orbit.Geodetic;
import org.galnav.api.orbit.OrbitSource;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.orbit.Sky;
import org.galnav.api.orbit.Usability;
import org.galnav.api.processor.ProcessorContext;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.OrbitRecord;
import org.jspecify.annotations.Nullable;

/** Satellites that are not heard although they are above the site's mask. */
final class SilenceWatch {
    private final Alarms alarms;
    private final Thresholds thresholds;
    private final Orbits orbits;

    /** The newest of each satellite and source. */
    private final Map<Object, OrbitRecord> known;

    private final Map<Satellite, GstTime> lastHeard;
    private final Map<Satellite, GstTime> risen;
    private @Nullable Sky sky;

    SilenceWatch(ProcessorContext context, Alarms alarms, Thresholds thresholds, Orbits orbits) {
        this.alarms = alarms;
        this.thresholds = thresholds;
        this.orbits = orbits;
        known = context.memory("orbits", HashMap::new);
        lastHeard = context.memory("last heard", HashMap::new);
        risen = context.memory("risen", TreeMap::new);
    }

    void know(OrbitRecord record) {
        if (record instanceof Ephemeris || record instanceof Almanac) {
            known.merge(
                    List.of(record.satellite(), OrbitSource.of(record)),
                    record,
                    (old, next) -> next.orbit().toe().isBefore(old.orbit().toe()) ? old : next);
            sky = null;
        }
    }

    void heard(Satellite satellite, GstTime time) {
        GstTime last = lastHeard.get(satellite);
        if (last == null || time.isAfter(last)) {
            lastHeard.put(satellite, time);
            if (last == null || time.secondsSince(last) >= thresholds.silenceSeconds() / 2) {
                alarms.clear(topic(satellite), time, "heard again");
            }
        }
    }

    /** After a gap in a recording, no satellite is to blame for it. */
    void resume(GstTime time) {
        risen.replaceAll((satellite, since) -> time);
    }

    void look(GstTime now) {
        Map<Satellite, Double> elevations = elevations(now);
        for (Satellite satellite : List.copyOf(risen.keySet())) {
            if (!elevations.containsKey(satellite)) {
                risen.remove(satellite);
                alarms.clear(topic(satellite), now, "no longer expected above the mask");
            }
        }
        elevations.forEach((satellite, degrees) -> {
            GstTime up = risen.computeIfAbsent(satellite, first -> now);
            GstTime since = Collections.max(List.of(up, lastHeard.getOrDefault(satellite, up)));
            if (now.secondsSince(since) >= thresholds.silenceSeconds()) {
                alarms.raise(
                        topic(satellite),
                        since.plusSeconds(thresholds.silenceSeconds()),
                        OptionalDouble.of(thresholds.silenceSeconds() / 60),
                        Alarms.text("not heard since %s, at an elevation of %.0f degrees", since, degrees));
            }
        });
    }

    /** Of the satellites above the mask. One that is out of service is not expected to be heard. */
    private Map<Satellite, Double> elevations(GstTime now) {
        Geodetic site = thresholds.site();
        if (site == null) {
            return Map.of();
        }
        if (sky == null) {
            sky = orbits.sky(orbits.constellation(known.values(), RecordChoice.ANY), site, thresholds.maskDegrees());
        }
        Map<Satellite, Double> elevations = new TreeMap<>();
        for (Sky.Look look : sky.view(now).looks()) {
            if (look.state().usability() != Usability.UNHEALTHY) {
                elevations.put(look.state().satellite(), look.elevationDegrees());
            }
        }
        return elevations;
    }

    private static Topic topic(Satellite satellite) {
        return new Topic(Kind.SILENT, "silence", satellite, null);
    }
}
