package org.galnav.monitor.watch;

import java.time.Instant;
import java.util.concurrent.TimeUnit;
import org.galnav.api.GstTime;
import org.galnav.api.processor.ProcessorContext;
import org.jspecify.annotations.Nullable;

/** The time of the newest page. While a live run gives none, it goes on by the host's clock. */
final class DataClock {
    private static final long NONE = Long.MIN_VALUE;
    private static final int NEWEST = 0;
    private static final int NOW = 1;
    private static final int IDLE_SINCE = 2;

    /** Nanoseconds of GST twice, and milliseconds of the host's clock. */
    private final long[] times;

    DataClock(ProcessorContext context) {
        times = context.memory("clock", () -> new long[] {NONE, NONE, NONE});
    }

    @Nullable
    GstTime now() {
        return times[NOW] == NONE ? null : new GstTime(times[NOW]);
    }

    void heard(GstTime time) {
        if (time.nanos() > times[NEWEST]) {
            times[NEWEST] = time.nanos();
            times[NOW] = time.nanos();
            times[IDLE_SINCE] = NONE;
        }
    }

    void tick(Instant host) {
        if (times[IDLE_SINCE] == NONE) {
            times[IDLE_SINCE] = host.toEpochMilli();
        } else if (times[NEWEST] != NONE) {
            times[NOW] = times[NEWEST] + TimeUnit.MILLISECONDS.toNanos(host.toEpochMilli() - times[IDLE_SINCE]);
        }
    }
}
