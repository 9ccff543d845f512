package org.galnav.input.gnsssdr;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Puts one satellite's monitor entries in order, once each. They come many times over, and some come late or never. */
final class MonitorTrack {
    /** How many later symbols may come while one is waited for. */
    private static final int PATIENCE = 256;

    /** No repeat is older than so many symbols. A counter further back is that of a receiver that was started again. */
    private static final int OLDEST_REPEAT = 4096;

    /** So many such counters in a row are no damage. */
    private static final int RESTART_SYMBOLS = 32;

    private final Track track;
    private final Outlet outlet;
    private final NavigableMap<Long, Float> waiting = new TreeMap<>();
    private final NavigableMap<Long, Float> farBack = new TreeMap<>();
    private double step = 1;

    MonitorTrack(Track track, Outlet outlet) {
        this.track = track;
        this.outlet = outlet;
    }

    void add(MonitorEntry entry) {
        step = entry.samplesPerSymbol();
        double ahead = symbolsAhead(entry.counter());
        if (track.last() >= 0 && ahead < -OLDEST_REPEAT) {
            hold(farBack, entry);
            if (farBack.size() == RESTART_SYMBOLS) {
                restart();
            }
            return;
        }
        dropFarBack();
        if (track.last() >= 0 && ahead < 0.5) {
            outlet.skipped("repeated symbol", 1);
            return;
        }
        hold(waiting, entry);
        while (!waiting.isEmpty() && (waiting.size() > PATIENCE || isNext(waiting.firstKey()))) {
            passFirst();
        }
    }

    void end() {
        dropFarBack();
        passAll();
    }

    private void hold(Map<Long, Float> symbols, MonitorEntry entry) {
        if (symbols.putIfAbsent(entry.counter(), entry.prompt()) != null) {
            outlet.skipped("repeated symbol", 1);
        }
    }

    private void restart() {
        passAll();
        waiting.putAll(farBack);
        farBack.clear();
        passFirst();
    }

    private void dropFarBack() {
        outlet.skipped("repeated symbol", farBack.size());
        farBack.clear();
    }

    private void passAll() {
        while (!waiting.isEmpty()) {
            passFirst();
        }
    }

    private boolean isNext(long counter) {
        return track.last() >= 0 && symbolsAhead(counter) < 1.5;
    }

    private double symbolsAhead(long counter) {
        return (counter - track.last()) / step;
    }

    private void passFirst() {
        Map.Entry<Long, Float> first = waiting.pollFirstEntry();
        track.add(first.getKey(), step, first.getValue());
    }
}
