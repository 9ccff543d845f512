package org.galnav.monitor.watch;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.monitor.MonitorEvent.Kind;
import org.galnav.api.processor.ProcessorContext;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.TimeOffset;
import org.jspecify.annotations.Nullable;

/** Steps in the UTC and GPS offsets and in the leap seconds that healthy satellites send, and announced leap seconds. */
final class OffsetWatch {
    /** Satellites take up a new value one by one, each at its next upload, s. */
    private static final double SPREAD_SECONDS = 6 * 3600;

    /** A satellite that returns after longer than this has no step of its own to show, s. */
    private static final double CONTINUITY_SECONDS = 900;

    private static final double MEMORY_SECONDS = 2 * 86_400;
    private static final String LEAP = "leap seconds";
    private static final double NANOS = 1e9;

    private final Alarms alarms;
    private final Thresholds thresholds;
    private final HealthWatch health;

    /** By scale, and by scale and sender: the value, and when it was last heard. */
    private final Map<Object, Map.Entry<NavRecord, GstTime>> latest;

    /** When each value, and each step between two, was last seen. */
    private final Map<Object, GstTime> seen;

    /** By sender and scale: what came before the sender's health. */
    private final Map<Satellite, Map<String, NavRecord>> waiting;

    OffsetWatch(ProcessorContext context, Alarms alarms, Thresholds thresholds, HealthWatch health) {
        this.alarms = alarms;
        this.thresholds = thresholds;
        this.health = health;
        latest = context.memory("offsets", HashMap::new);
        seen = context.memory("seen offsets", HashMap::new);
        waiting = context.memory("waiting offsets", HashMap::new);
    }

    /** Takes any record; {@code until} is when it was last heard, if that is known. */
    void record(NavRecord record, @Nullable GstTime until) {
        String scale = record instanceof TimeOffset offset
                ? offset.scale().name()
                : record instanceof LeapSecondNotice ? LEAP : null;
        GstTime time = record.origin().time() == null && record instanceof TimeOffset offset
                ? offset.reference()
                : record.origin().time();
        Satellite sender = record.origin().sender();
        if (scale == null || time == null) {
            return;
        }
        Optional<Boolean> healthy = sender == null ? Optional.of(true) : health.isHealthy(sender);
        if (healthy.isEmpty()) {
            waiting.computeIfAbsent(Objects.requireNonNull(sender), first -> new TreeMap<>())
                    .put(scale, record);
        } else if (healthy.get()) {
            take(scale, record, time, until == null ? time : until);
        }
    }

    /** Goes on with what waited for a satellite's health. */
    void retry(Satellite sender) {
        Map<String, NavRecord> records = waiting.remove(sender);
        if (records != null) {
            records.values().forEach(record -> record(record, null));
        }
    }

    private void take(String scale, NavRecord record, GstTime time, GstTime until) {
        List<@Nullable Object> sender = Arrays.asList(scale, record.origin().sender());
        Map.Entry<NavRecord, GstTime> own = latest.get(sender);
        if (own != null && time.isBefore(own.getValue()) && !until.isAfter(own.getValue())) {
            return;
        }
        latest.put(sender, Map.entry(record, until));
        Map.Entry<NavRecord, GstTime> before =
                own != null && time.secondsSince(own.getValue()) <= CONTINUITY_SECONDS ? own : null;
        if (isNew(List.of(scale, record.key()), until, MEMORY_SECONDS)) {
            Map.Entry<NavRecord, GstTime> anyones = latest.put(scale, Map.entry(record, until));
            boolean recent = anyones != null
                    && seen.containsKey(List.of(scale, anyones.getKey().key()));
            before = before == null && recent ? anyones : before;
            announce(record, time);
        }
        if (before != null && !before.getKey().key().equals(record.key())) {
            step(scale, before.getKey(), record, time);
        }
    }

    private void step(String scale, NavRecord before, NavRecord record, GstTime time) {
        double nanos = (seconds(record, time) - seconds(before, time)) * NANOS;
        boolean foreseen = before instanceof LeapSecondNotice notice
                && notice.leap() != null
                && notice.leap().seconds() == seconds(record, time);
        if (Math.abs(nanos) > thresholds.offsetStepNanos()
                && !foreseen
                && isNew(List.of(scale, before.key(), record.key()), time, SPREAD_SECONDS)) {
            String detail = scale.equals(LEAP)
                    ? Alarms.text(
                            "the leap seconds change from %.0f to %.0f, unannounced",
                            seconds(before, time), seconds(record, time))
                    : Alarms.text("the %s offset steps by %+.2f ns", scale, nanos);
            alarms.note(
                    new Topic(
                            Kind.TIME_OFFSET,
                            scale.toLowerCase(Locale.ROOT),
                            record.origin().sender(),
                            null),
                    time,
                    OptionalDouble.of(nanos),
                    detail);
        }
    }

    private void announce(NavRecord record, GstTime time) {
        if (record instanceof LeapSecondNotice notice
                && notice.leap() != null
                && notice.leap().seconds() != notice.seconds()) {
            String detail = "a leap second is announced: GST - UTC will be "
                    + notice.leap().seconds() + " s from " + notice.leap().firstDayAfter();
            alarms.note(new Topic(Kind.TIME_OFFSET, LEAP, null, null), time, OptionalDouble.empty(), detail);
        }
    }

    /** Whether something has not been seen within some seconds. */
    private boolean isNew(Object what, GstTime time, double seconds) {
        GstTime last = seen.get(what);
        seen.put(what, last != null && last.isAfter(time) ? last : time);
        if (last == null) {
            seen.values().removeIf(other -> time.secondsSince(other) > MEMORY_SECONDS);
        }
        return last == null || time.secondsSince(last) > seconds;
    }

    private static double seconds(NavRecord record, GstTime time) {
        return record instanceof TimeOffset offset ? offset.offsetAt(time) : ((LeapSecondNotice) record).seconds();
    }
}
