package org.galnav.monitor.watch;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.galnav.api.monitor.MonitorEvent.Kind;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.orbit.Usability;
import org.galnav.api.processor.ProcessorContext;
import org.galnav.api.record.Ephemeris;

/** Jumps between successive sets, and sets that are sent for too long. */
final class SetWatch {
    /** Sets that are further apart differ by more than the thresholds for no fault, s. */
    private static final double MAX_GAP_SECONDS = 3 * 3600;

    private static final int SETS_KEPT = 24;
    private static final double NANOS = 1e9;

    private final Alarms alarms;
    private final Thresholds thresholds;
    private final Orbits orbits;

    /** By satellite and message, then by toe. */
    private final Map<Object, NavigableMap<GstTime, Ephemeris>> recent;

    /** By topic: the toe of the last set that was reported. Both messages have the same, and it is reported once. */
    private final Map<Object, GstTime> reported;

    SetWatch(ProcessorContext context, Alarms alarms, Thresholds thresholds, Orbits orbits) {
        this.alarms = alarms;
        this.thresholds = thresholds;
        this.orbits = orbits;
        recent = context.memory("sets", HashMap::new);
        reported = context.memory("reported sets", HashMap::new);
    }

    void set(Ephemeris set) {
        NavigableMap<GstTime, Ephemeris> own = sets(set);
        GstTime toe = set.orbit().toe();
        Map.Entry<GstTime, Ephemeris> before = own.lowerEntry(toe);
        if (own.putIfAbsent(toe, set) == null && before != null) {
            compare(before.getValue(), set);
        }
        if (own.size() > SETS_KEPT) {
            own.pollFirstEntry();
        }
        GstTime sent = set.origin().time();
        if (sent != null) {
            GstTime old = reported.get(oldAge(set).key());
            if (old != null && toe.isAfter(old) && !isOld(set, sent) && !awaitsInav(set, old)) {
                alarms.clear(oldAge(set), sent, "sends IODnav " + set.iodNav());
            }
            stillSent(set, TimeSpan.at(sent));
        }
    }

    void stillSent(Ephemeris set, TimeSpan heard) {
        if (!isOld(set, heard.to()) || !isNews(oldAge(set), set)) {
            return;
        }
        GstTime toe = set.orbit().toe();
        GstTime since = Collections.max(List.of(heard.from(), toe.plusSeconds(60 * thresholds.ageMinutes())));
        alarms.raise(
                oldAge(set),
                since,
                OptionalDouble.of(since.secondsSince(toe) / 60),
                "still sends IODnav " + set.iodNav() + ", whose toe is " + toe);
        // A receiver that lags can tell of it when it is over.
        Map.Entry<GstTime, Ephemeris> next = sets(set).higherEntry(toe);
        GstTime replaced = next == null ? null : next.getValue().origin().time();
        if (next != null && replaced != null && !replaced.isBefore(heard.to()) && !awaitsInav(next.getValue(), toe)) {
            alarms.clear(
                    oldAge(set), replaced, "sends IODnav " + next.getValue().iodNav());
        }
    }

    /** Under a warning a satellite may be moving, and promises nothing. */
    private void compare(Ephemeris old, Ephemeris set) {
        GstTime toe = set.orbit().toe();
        if (toe.secondsSince(old.orbit().toe()) > MAX_GAP_SECONDS
                || !Stream.of(old, set)
                        .allMatch(each -> Usability.of(each) != Usability.UNHEALTHY && orbits.isOrbit(each))) {
            return;
        }
        double metres = orbits.state(set, toe)
                .position()
                .distance(orbits.state(old, toe).position());
        double nanos = (set.clock().offsetAt(toe) - old.clock().offsetAt(toe)) * NANOS;
        String between = " from IODnav " + old.iodNav() + " to " + set.iodNav();
        Topic orbit = new Topic(Kind.ORBIT_JUMP, "jump", set.satellite(), null);
        if (metres > thresholds.orbitJumpMetres() && isNews(orbit, set)) {
            alarms.note(
                    orbit, toe, OptionalDouble.of(metres), Alarms.text("the orbit jumps by %.2f m", metres) + between);
        }
        Topic clock = new Topic(Kind.CLOCK_JUMP, "jump", set.satellite(), null);
        if (Math.abs(nanos) > thresholds.clockJumpNanos() && isNews(clock, set)) {
            alarms.note(
                    clock, toe, OptionalDouble.of(nanos), Alarms.text("the clock jumps by %+.2f ns", nanos) + between);
        }
    }

    /** An F/NAV set is dated earlier than its I/NAV twin and complete later. Live and files agree only if one of them decides. */
    private boolean awaitsInav(Ephemeris set, GstTime oldToe) {
        NavigableMap<GstTime, Ephemeris> inav = recent.get(List.of(set.satellite(), Ephemeris.Message.INAV));
        return set.message() == Ephemeris.Message.FNAV
                && inav != null
                && inav.containsKey(oldToe)
                && oldToe.equals(sets(set).lowerKey(set.orbit().toe()));
    }

    private boolean isNews(Topic topic, Ephemeris set) {
        GstTime last = reported.get(topic.key());
        boolean news = last == null || set.orbit().toe().isAfter(last);
        if (news) {
            reported.put(topic.key(), set.orbit().toe());
        }
        return news;
    }

    private boolean isOld(Ephemeris set, GstTime time) {
        return time.secondsSince(set.orbit().toe()) > 60 * thresholds.ageMinutes();
    }

    private NavigableMap<GstTime, Ephemeris> sets(Ephemeris like) {
        return recent.computeIfAbsent(List.of(like.satellite(), like.message()), first -> new TreeMap<>());
    }

    private static Topic oldAge(Ephemeris set) {
        return new Topic(Kind.OLD_EPHEMERIS, "age", set.satellite(), null);
    }
}
