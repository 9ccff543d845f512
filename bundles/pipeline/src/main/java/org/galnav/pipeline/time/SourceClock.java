package org.galnav.pipeline.time;

import org.galnav.api.GstTime;
import org.jspecify.annotations.Nullable;

/** The times that a source has shown on any channel. A page without a time lies between the two around it in the log. */
public final class SourceClock {
    private Interval current = new Interval(null);

    public Interval now() {
        return current;
    }

    public void tick(GstTime time) {
        if (current.from == null || current.from.nanos() != time.nanos()) {
            current.to = time;
            current = new Interval(time);
        }
    }

    /** The part of a log between two times. Its end is filled in when it comes. */
    public static final class Interval {
        private final @Nullable GstTime from;
        private @Nullable GstTime to;

        private Interval(@Nullable GstTime from) {
            this.from = from;
        }

        @Nullable
        GstTime from() {
            return from;
        }

        @Nullable
        GstTime to() {
            return to;
        }
    }
}
