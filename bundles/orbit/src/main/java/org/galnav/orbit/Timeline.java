package org.galnav.orbit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.galnav.api.orbit.OrbitSource;
import org.galnav.api.record.OrbitRecord;
import org.jspecify.annotations.Nullable;

/** One satellite's records of one source, by reference time. */
final class Timeline {
    /** Versions of a set differ in health only. One that says something outranks one that does not. */
    private static final Comparator<OrbitRecord> IN_ORDER_SENT = Comparator.comparing(
                    (OrbitRecord record) -> record.origin().time(), Comparator.nullsFirst(Comparator.naturalOrder()))
            .thenComparing(record -> record.health().bits());

    private final OrbitSource source;
    private final NavigableMap<GstTime, List<OrbitRecord>> versions = new TreeMap<>();

    Timeline(OrbitSource source, List<OrbitRecord> records) {
        this.source = source;
        records.stream()
                .sorted(IN_ORDER_SENT)
                .forEach(record -> versions.computeIfAbsent(record.orbit().toe(), toe -> new ArrayList<>())
                        .add(record));
        for (List<OrbitRecord> same : versions.values()) {
            if (same.stream().anyMatch(record -> record.health().known())) {
                same.removeIf(record -> !record.health().known());
            }
        }
    }

    /** The newest record whose reference time has come, or else the next, if it is valid. */
    @Nullable
    OrbitRecord valid(GstTime time) {
        Map.Entry<GstTime, List<OrbitRecord>> entry = versions.floorEntry(time);
        if (entry == null || !source.validity(entry.getKey()).contains(time)) {
            entry = versions.higherEntry(time);
        }
        return entry != null && source.validity(entry.getKey()).contains(time) ? current(entry.getValue(), time) : null;
    }

    OrbitRecord nearest(GstTime time) {
        return Stream.of(versions.floorEntry(time), versions.higherEntry(time))
                .filter(Objects::nonNull)
                .min(Comparator.comparingDouble(entry -> Math.abs(time.secondsSince(entry.getKey()))))
                .map(entry -> current(entry.getValue(), time))
                .orElseThrow();
    }

    Stream<TimeSpan> validities() {
        return versions.keySet().stream().map(source::validity);
    }

    /** The version that was sent last by a time, or the first if none had been. */
    private static OrbitRecord current(List<OrbitRecord> versions, GstTime time) {
        OrbitRecord current = versions.get(0);
        for (OrbitRecord version : versions) {
            GstTime sent = version.origin().time();
            if (sent == null || !sent.isAfter(time)) {
                current = version;
            }
        }
        return current;
    }
}
