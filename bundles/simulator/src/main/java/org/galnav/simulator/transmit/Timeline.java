package org.galnav.simulator.transmit;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.record.TimeOffset;
import org.jspecify.annotations.Nullable;

/** Records of one kind by the time from which each is on the air. */
final class Timeline<T extends NavRecord> {
    /** A time of transmission further than this from the reference time is a file's mistake, s. */
    private static final double MAX_LEAD = 4 * 86_400;

    private final NavigableMap<GstTime, T> records = new TreeMap<>();

    Timeline(List<T> all) {
        all.forEach(record -> records.merge(onAir(record), record, Timeline::later));
    }

    /** A timeline for each satellite that has records. */
    static <T extends OrbitRecord> SortedMap<Satellite, Timeline<T>> bySatellite(Stream<T> records) {
        return records.collect(Collectors.groupingBy(
                OrbitRecord::satellite,
                TreeMap::new,
                Collectors.collectingAndThen(Collectors.<T>toList(), Timeline<T>::new)));
    }

    static GstTime onAir(NavRecord record) {
        GstTime sent = record.origin().time();
        GstTime reference = reference(record);
        boolean plausible = sent != null && (reference == null || Math.abs(sent.secondsSince(reference)) < MAX_LEAD);
        return Objects.requireNonNullElse(plausible ? sent : reference, new GstTime(0));
    }

    private static @Nullable GstTime reference(NavRecord record) {
        if (record instanceof TimeOffset offset) {
            return offset.reference();
        }
        return record instanceof OrbitRecord orbit ? orbit.orbit().toe() : null;
    }

    private static <T extends NavRecord> T later(T one, T other) {
        GstTime first = reference(one);
        GstTime second = reference(other);
        return first != null && second != null && second.isBefore(first) ? one : other;
    }

    /** The record on the air at a time; before the first one's time, that one. */
    Optional<T> at(GstTime time) {
        return Optional.ofNullable(records.floorEntry(time))
                .or(() -> Optional.ofNullable(records.firstEntry()))
                .map(Map.Entry::getValue);
    }
}
