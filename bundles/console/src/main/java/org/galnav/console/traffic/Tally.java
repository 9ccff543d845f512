package org.galnav.console.traffic;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;

/** One satellite's traffic. */
final class Tally {
    private static final int DAY_SECONDS = 86_400;
    private static final int STRETCH_SECONDS = 300;
    private static final long STRETCH_NANOS = TimeUnit.SECONDS.toNanos(STRETCH_SECONDS);
    private static final int LATELY_SECONDS = 900;
    private static final int STRENGTH_SECONDS = 60;

    /** For how long a stronger measurement, which may be another receiver's, stands against weaker ones, s. */
    private static final int HOLD_SECONDS = 10;

    private final NavigableMap<GstTime, Stretch> stretches = new TreeMap<>();
    private final Map<Signal, Strength> strengths = new HashMap<>();

    /** The last valid page of each stretch. */
    private final NavigableMap<GstTime, GstTime> heard = new TreeMap<>();

    void page(GstTime time, boolean valid, int missingBefore) {
        add(new Stretch(stretch(time), valid ? 1 : 0, missingBefore + (valid ? 0 : 1), null));
        if (valid) {
            heard.merge(stretch(time), time, (one, other) -> one.isAfter(other) ? one : other);
            trim(heard);
        }
    }

    void strength(GstTime time, Signal signal, double cn0) {
        Strength held = strengths.get(signal);
        if (held == null || cn0 >= held.cn0() || Math.abs(time.secondsSince(held.time())) > HOLD_SECONDS) {
            strengths.put(signal, new Strength(time, cn0));
        }
        if (signal.equals(Signal.E1B)) {
            add(new Stretch(stretch(time), 0, 0, cn0));
        }
    }

    Lately lately(GstTime now) {
        Collection<Stretch> recent = since(now, LATELY_SECONDS);
        long lost = recent.stream().mapToLong(Stretch::lost).sum();
        long all = lost + recent.stream().mapToLong(Stretch::valid).sum();
        Map<Signal, Double> cn0 = new TreeMap<>();
        strengths.forEach((signal, strength) -> {
            if (Math.abs(now.secondsSince(strength.time())) <= STRENGTH_SECONDS) {
                cn0.put(signal, strength.cn0());
            }
        });
        Map.Entry<GstTime, GstTime> last = heard.floorEntry(now);
        return new Lately(last == null ? null : last.getValue(), all == 0 ? null : lost / (double) all, cn0);
    }

    List<Stretch> day(GstTime now) {
        return List.copyOf(since(now, DAY_SECONDS));
    }

    private Collection<Stretch> since(GstTime now, int seconds) {
        return stretches.subMap(now.plusSeconds(-seconds), false, now, true).values();
    }

    private void add(Stretch more) {
        stretches.merge(more.from(), more, Stretch::plus);
        trim(stretches);
    }

    private static void trim(NavigableMap<GstTime, ?> byStretch) {
        if (byStretch.size() > DAY_SECONDS / STRETCH_SECONDS) {
            byStretch.pollFirstEntry();
        }
    }

    private static GstTime stretch(GstTime time) {
        return new GstTime(time.nanos() - Math.floorMod(time.nanos(), STRETCH_NANOS));
    }

    private record Strength(GstTime time, double cn0) {}
}
