package org.galnav.input.getr;

import java.util.ArrayList;
import java.util.List;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.galnav.api.input.InputSink;
import org.galnav.api.page.ReceiverPage;
import org.jspecify.annotations.Nullable;

/** Lets the receiver's own pages stand in for ours on a channel that turns out to have no symbols. */
final class LoggedPages {
    /** A line of symbols holds a few pages, so after this many without one there will be none. */
    private static final int PATIENCE = 64;

    private static final int INAV_HALF_BITS = 120;

    private final @Nullable String format;
    private final @Nullable GstTime measured;
    private final InputSink sink;
    private final List<ReceiverPage> waiting = new ArrayList<>();
    private @Nullable ReceiverPage lastHalf;
    private boolean discarding;

    /** The format is null where it is not known, and so is the time, which only gives the week. */
    LoggedPages(@Nullable String format, @Nullable GstTime time, InputSink sink) {
        this.format = format;
        this.measured = time;
        this.sink = sink;
    }

    /** GIOVE has a format for each signal; Galileo's I/NAV is the same on both of its own. */
    static @Nullable String format(Tracking tracking, @Nullable Signal signal) {
        if (tracking.isGiove()) {
            return signal == null ? null : "giove-" + signal;
        }
        return Signal.E5A.equals(signal) ? "fnav" : "inav";
    }

    /** The channel has symbols, so its pages are ours to decode. */
    void discard() {
        discarding = true;
        waiting.clear();
    }

    void add(ReceiverPage page) {
        if (!discarding) {
            waiting.add(page);
        }
        if (waiting.size() >= PATIENCE) {
            release();
        }
    }

    void end() {
        release();
        dropLastHalf();
    }

    private void release() {
        if (format != null) {
            waiting.forEach(page -> pass(page, format));
        } else if (!waiting.isEmpty()) {
            sink.problem(
                    "channel " + waiting.get(0).channel().id(),
                    "GIOVE pages without symbols or a .meas file; --signal e1b, e1a or e5b settles which they are");
            discard();
        }
        waiting.clear();
    }

    private void pass(ReceiverPage page, String name) {
        if (!name.equals("inav") || page.bits().length() != INAV_HALF_BITS) {
            sink.page(page.channel(), name, page.bits(), start(page));
            return;
        }
        ReceiverPage first = lastHalf;
        if (first != null && !isOdd(first) && isOdd(page) && isNextSecond(first, page)) {
            sink.page(page.channel(), name, first.bits().concat(page.bits()), start(first));
            lastHalf = null;
        } else {
            dropLastHalf();
            lastHalf = page;
        }
    }

    private void dropLastHalf() {
        if (lastHalf != null) {
            sink.skipped("half page without its other half", 1);
            lastHalf = null;
        }
    }

    private static boolean isOdd(ReceiverPage half) {
        return half.bits().get(0);
    }

    private static boolean isNextSecond(ReceiverPage first, ReceiverPage second) {
        return Math.floorMod(Math.round(second.secondsOfWeek() - first.secondsOfWeek()), GstTime.SECONDS_PER_WEEK) == 1;
    }

    private @Nullable GstTime start(ReceiverPage page) {
        return measured == null ? null : measured.nearest(page.secondsOfWeek());
    }
}
