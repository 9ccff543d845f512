package org.galnav.input.gnsssdr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.jspecify.annotations.Nullable;

/**
 * Makes symbols of one satellite's records in a dump, which names no sample rate. The length of a symbol is learnt from
 * the counter. On E5 it also tells the signal: records come every millisecond until the secondary code is found, and
 * then once a symbol.
 */
final class DumpTrack {
    /** So many equal steps of the counter in a row are the records' interval, and not gaps. */
    private static final int STEADY = 4;

    /** Records of E5 that keep their interval for so long are symbols: GNSS-SDR gives up the search after 70 s. */
    private static final int MAX_HELD = 1 << 17;

    private static final long MAX_SAMPLES_A_MILLISECOND = 150_000;
    private static final double TOLERANCE = 0.01;
    private static final String WITHIN_SYMBOL = "record of a millisecond within a symbol";
    private static final Map<Long, Signal> E5_BY_MILLISECONDS = Map.of(20L, Signal.E5A, 4L, Signal.E5B);

    private final Function<@Nullable Signal, Track> tracks;
    private final boolean e5;
    private final Outlet outlet;
    private final List<Held> held = new ArrayList<>();
    private @Nullable Signal signal;
    private @Nullable Track track;
    private long previous;
    private long latestStep;
    private int equalSteps;
    private long step;

    /** {@code signal} is null where the records do not tell it. */
    DumpTrack(String source, Satellite satellite, @Nullable Signal signal, boolean e5, Outlet outlet) {
        this.tracks = known -> new Track(source, satellite, known, outlet);
        this.signal = signal;
        this.e5 = e5;
        this.outlet = outlet;
    }

    void add(long counter, float value) {
        long difference = counter - previous;
        equalSteps = alike(difference, latestStep) ? equalSteps + 1 : 1;
        latestStep = difference;
        previous = counter;
        if (track == null) {
            held.add(new Held(counter, value));
            learn();
        } else if (!e5 || alike(difference, step) || endsSymbol(counter, track.last())) {
            track.add(counter, (double) step, value);
        } else {
            outlet.skipped(WITHIN_SYMBOL, 1);
        }
    }

    void end() {
        if (step > 0) {
            release();
        }
        outlet.skipped("record of a satellite that was lost at once", held.size());
        held.clear();
    }

    private void learn() {
        if (equalSteps == STEADY && !alike(latestStep, step)) {
            Signal told = e5 ? e5Signal(Math.min(step, latestStep), Math.max(step, latestStep)) : null;
            if (told != null) {
                signal = told;
                long endOfSymbol = held.get(held.size() - 1 - STEADY).counter();
                step = Math.max(step, latestStep);
                int all = held.size();
                held.removeIf(record -> !endsSymbol(record.counter(), endOfSymbol));
                outlet.skipped(WITHIN_SYMBOL, all - held.size());
            } else {
                step = latestStep;
            }
            if (!e5 || told != null || step > MAX_SAMPLES_A_MILLISECOND) {
                release();
            }
        }
        if (held.size() == MAX_HELD) {
            end();
        }
    }

    private static @Nullable Signal e5Signal(long millisecond, long symbol) {
        long ratio = millisecond == 0 ? 0 : Math.round(symbol / (double) millisecond);
        return alike(symbol, ratio * millisecond) ? E5_BY_MILLISECONDS.get(ratio) : null;
    }

    /** The record of a whole symbol holds its last millisecond only, so that millisecond's own record is as good. */
    private boolean endsSymbol(long counter, long endOfAnother) {
        double symbols = (counter - endOfAnother) / (double) step;
        double milliseconds = Math.abs(symbols - Math.rint(symbols)) * (Signal.E5B.equals(signal) ? 4 : 20);
        return milliseconds < 0.5;
    }

    private void release() {
        Track symbols = track != null ? track : tracks.apply(signal);
        held.forEach(record -> symbols.add(record.counter(), (double) step, record.value()));
        held.clear();
        track = symbols;
    }

    private static boolean alike(long one, long other) {
        return one > 0 && Math.abs(one - other) <= TOLERANCE * one;
    }

    private record Held(long counter, float value) {}
}
