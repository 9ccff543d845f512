package org.galnav.api.state;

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
    private final OrbitSource source;
    private final NavigableMap<GstTime, List<OrbitRecord>> versions = new TreeMap<>();

    Timeline(OrbitSource source, Stream<? extends OrbitRecord> records) {
        this.source = source;
        records.sorted(Sent.ORDER)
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
        return entry != null && source.validity(entry.getKey()).contains(time)
                ? Sent.version(entry.getValue(), time)
                : null;
    }

    @Nullable
    OrbitRecord nearest(GstTime time) {
        return Stream.of(versions.floorEntry(time), versions.higherEntry(time))
                .filter(Objects::nonNull)
                .min(Comparator.comparingDouble(entry -> Math.abs(time.secondsSince(entry.getKey()))))
                .map(entry -> Sent.version(entry.getValue(), time))
                .orElse(null);
    }

    List<TimeSpan> validities() {
        return versions.keySet().stream().map(source::validity).toList();
    }
}
