package org.galnav.rtcm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.input.InputSink;
import org.galnav.api.record.ClockModel;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Orbit;
import org.jspecify.annotations.Nullable;

/**
 * Gives each set the week of its toe. A message's week may be that of its sending instead: just after Sunday 00:00, stations
 * pair a toe of Saturday night with the new week. A set that could be such a one waits until the stream shows which it is.
 */
final class Dating {
    private static final double WEEK = GstTime.SECONDS_PER_WEEK;
    private static final double DAY = 86_400;
    private static final int MOST_WAITING = 200;

    /** Ω0 is a longitude at the start of toe's week, so it falls by the Earth's turn beyond seven, and the node's drift. */
    private static final double NODE_STEP = 0.1238;

    private final InputSink sink;
    private final StreamWeek stream = new StreamWeek();
    private final List<Ephemeris> waiting = new ArrayList<>();
    private final Map<Satellite, Ephemeris> previous = new HashMap<>();
    private @Nullable GstTime latest;
    private boolean doubtReported;

    Dating(InputSink sink) {
        this.sink = sink;
    }

    void streamTime(double secondsOfWeek) {
        stream.tick(secondsOfWeek);
    }

    void add(Ephemeris set) {
        if (publishIfKnown(set)) {
            waiting.removeIf(this::publishIfKnown);
            return;
        }
        // Once a set comes round again, the stream has shown all that it has.
        boolean repeat = waiting.contains(set);
        waiting.add(set);
        if (repeat || waiting.size() > MOST_WAITING) {
            flush();
        }
    }

    /** Takes the earliest of the waiting sets at its word, and judges the others by it. */
    void flush() {
        waiting.sort(Comparator.comparing(Dating::toe));
        for (Ephemeris set : waiting) {
            publish(set, correction(set).orElseGet(() -> byOtherSets(set).orElse(0)));
        }
        waiting.clear();
    }

    private boolean publishIfKnown(Ephemeris set) {
        OptionalInt weeks = correction(set);
        weeks.ifPresent(known -> publish(set, known));
        return weeks.isPresent();
    }

    private OptionalInt correction(Ephemeris set) {
        OptionalInt weeks = stream.running() ? stream.correction(toe(set)) : OptionalInt.empty();
        Ephemeris before = previous.get(set.satellite());
        // A set keeps its date, even if the station repeats it under the next week's number.
        if (before != null
                && before.orbit().elements().equals(set.orbit().elements())
                && toe(before).secondsOfWeek() == toe(set).secondsOfWeek()
                && Math.abs(toe(before).week() - toe(set).week()) <= 1
                && weeks.orElse(0) == 0) {
            return OptionalInt.of(toe(before).week() - toe(set).week());
        }
        return stream.running() ? weeks : byOtherSets(set);
    }

    private OptionalInt byOtherSets(Ephemeris set) {
        if (toe(set).secondsOfWeek() < WEEK - StreamWeek.FRESH) {
            return OptionalInt.of(0);
        }
        if (latest == null) {
            return OptionalInt.empty();
        }
        double ahead = toe(set).secondsSince(latest);
        if (ahead <= DAY || nodeConfirmsWeek(set)) {
            return OptionalInt.of(0);
        }
        if (Math.abs(ahead - WEEK) > DAY) {
            return OptionalInt.empty();
        }
        if (!doubtReported) {
            sink.problem(
                    "satellite " + set.satellite(),
                    "toe " + toe(set)
                            + " is a week ahead of the other sets, so it and any like it are dated a week earlier");
        }
        doubtReported = true;
        return OptionalInt.of(-1);
    }

    /** A file with a gap of a week looks like the trap, but its orbits do not. */
    private boolean nodeConfirmsWeek(Ephemeris set) {
        Ephemeris before = previous.get(set.satellite());
        if (before == null) {
            return false;
        }
        double step =
                before.orbit().elements().omega0() - set.orbit().elements().omega0();
        int weeks = toe(set).week() - toe(before).week();
        return Math.abs(Math.IEEEremainder(step - weeks * NODE_STEP, 2 * Math.PI)) < NODE_STEP / 4;
    }

    private void publish(Ephemeris stated, int weeks) {
        Ephemeris set = weeks == 0 ? stated : moved(stated, weeks * WEEK);
        previous.put(set.satellite(), set);
        latest = latest == null || toe(set).isAfter(latest) ? toe(set) : latest;
        sink.record(set);
    }

    private static Ephemeris moved(Ephemeris set, double seconds) {
        Orbit orbit = set.orbit();
        ClockModel clock = set.clock();
        return new Ephemeris(
                set.satellite(),
                set.message(),
                set.iodNav(),
                new Orbit(orbit.toe().plusSeconds(seconds), orbit.elements(), orbit.rates(), orbit.harmonics()),
                new ClockModel(clock.toc().plusSeconds(seconds), clock.af0(), clock.af1(), clock.af2()),
                set.status(),
                set.origin());
    }

    private static GstTime toe(Ephemeris set) {
        return set.orbit().toe();
    }
}
