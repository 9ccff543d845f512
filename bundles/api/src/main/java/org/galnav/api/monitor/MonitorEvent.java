package org.galnav.api.monitor;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Origin;
import org.jspecify.annotations.Nullable;

/**
 * Something that happened to a satellite or to the system.
 *
 * @param kind what it is about, which gives the value its unit
 * @param phase whether it begins or ends an alarm
 * @param topic tells the alarms of one kind apart, such as {@code flags} and {@code dummy}
 * @param satellite null if it is about the whole system
 * @param signal null if it is about no one signal
 * @param value its size, if it has one
 * @param detail a sentence for the operator
 * @param origin its time is when it happened; for a jump, the new set's toe
 */
public record MonitorEvent(
        Kind kind,
        Phase phase,
        String topic,
        @Nullable Satellite satellite,
        @Nullable Signal signal,
        OptionalDouble value,
        String detail,
        Origin origin)
        implements NavRecord {
    /** Refuses an event without a time. */
    public MonitorEvent {
        if (origin.time() == null) {
            throw new IllegalArgumentException("an event needs a time");
        }
    }

    /** The events that raised the alarms which are still open after some events, given in the order of their publishing. */
    public static List<MonitorEvent> open(Collection<MonitorEvent> events) {
        Map<Object, MonitorEvent> open = new LinkedHashMap<>();
        for (MonitorEvent event : events) {
            if (event.phase == Phase.RAISED) {
                open.put(event.alarm(), event);
            } else if (event.phase == Phase.CLEARED) {
                open.remove(event.alarm());
            }
        }
        return List.copyOf(open.values());
    }

    /** One line, as in {@code 2026-03-09T15:04:25 E32 e1b health raised: out of service (HS 1, DVS 0)}. */
    public String describe() {
        return Stream.of(time(), satellite, signal, kind, phase)
                        .filter(Objects::nonNull)
                        .map(Object::toString)
                        .collect(Collectors.joining(" "))
                + ": " + detail;
    }

    /** When it happened. */
    public GstTime time() {
        return Objects.requireNonNull(origin.time());
    }

    /** What the event that raises an alarm shares with the one that clears it. */
    public Object alarm() {
        return Arrays.asList(kind, topic, satellite, signal);
    }

    @Override
    public Object key() {
        return List.of(alarm(), phase, time(), detail);
    }

    /** The kinds of event. */
    public enum Kind {
        /** Flags, with HS and DVS as in RINEX's word for E1-B; NAPA; dummy or alert pages. */
        HEALTH,
        /** Two sets that differ, m. */
        CONFLICT,
        /** The distance between two successive sets, m. */
        ORBIT_JUMP,
        /** The new set's clock minus the old one's, ns. */
        CLOCK_JUMP,
        /** The age of a set that is still being sent, minutes. */
        OLD_EPHEMERIS,
        /** For how long a satellite above the mask has not been heard, minutes. */
        SILENT,
        /** A step in the UTC or GPS offset, ns, or a leap second. */
        TIME_OFFSET,
        /** A failed check of OSNMA. */
        AUTHENTICATION;

        /** The name in lower case. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** An alarm is raised once and cleared once. */
    public enum Phase {
        /** A state that lasts has begun. */
        RAISED,
        /** It has ended. */
        CLEARED,
        /** Something happened that does not last, or an open alarm has changed. */
        NOTED;

        /** The name in lower case. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
