package org.galnav.input.gnsssdr;

import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.input.SymbolScale;
import org.galnav.api.page.Channel;
import org.jspecify.annotations.Nullable;

/** One satellite's symbols on one signal. Unknown symbols fill a gap in the sample counter, so pages keep their times. */
final class Track {
    /** Two minutes of I/NAV, and no whole number of pages: the decoder must see that it has lost its place. */
    private static final int MAX_FILLED = 30_011;

    private final Channel channel;
    private final Outlet outlet;
    private final SymbolScale scale = new SymbolScale();
    private long last = -1;

    Track(String source, Satellite satellite, @Nullable Signal signal, Outlet outlet) {
        this.channel = signal == null
                ? new Channel(source, satellite.toString(), satellite, null, false)
                : Channel.of(source, satellite, signal);
        this.outlet = outlet;
    }

    /** The sample counter of the latest symbol, or -1. */
    long last() {
        return last;
    }

    /** Adds the symbol at a sample counter, where a symbol lasts {@code step} samples. */
    void add(long counter, double step, float value) {
        long missing = last < 0 ? 0 : Math.round((counter - last) / step) - 1;
        if (missing == -1) {
            outlet.skipped("repeated symbol", 1);
            return;
        }
        if (missing != 0) {
            outlet.skipped(
                    missing > 0 ? "symbol missing by the sample counter" : "restart of the sample counter",
                    Math.max(1, missing));
            for (long i = missing < 0 ? MAX_FILLED : Math.min(missing, MAX_FILLED); i > 0; i--) {
                outlet.add(channel, (byte) 0);
            }
        }
        last = counter;
        outlet.add(channel, scale.toSymbol(value));
    }
}
