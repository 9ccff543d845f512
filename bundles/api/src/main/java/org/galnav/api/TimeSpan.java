package org.galnav.api;

/**
 * A stretch of time that includes both its ends.
 *
 * @param from the first instant
 * @param to the last instant, not before the first
 */
public record TimeSpan(GstTime from, GstTime to) {
    /** Refuses ends that are the wrong way round. */
    public TimeSpan {
        if (to.isBefore(from)) {
            throw new IllegalArgumentException("a span from " + from + " cannot end at " + to);
        }
    }

    /** The span that holds one instant only. */
    public static TimeSpan at(GstTime time) {
        return new TimeSpan(time, time);
    }

    /** The length, s. */
    public double seconds() {
        return to.secondsSince(from);
    }

    /** Whether the time lies within the span or on one of its ends. */
    public boolean contains(GstTime time) {
        return !time.isBefore(from) && !time.isAfter(to);
    }

    /** The shortest span that covers both. */
    public TimeSpan union(TimeSpan other) {
        return new TimeSpan(other.from.isBefore(from) ? other.from : from, other.to.isAfter(to) ? other.to : to);
    }
}
