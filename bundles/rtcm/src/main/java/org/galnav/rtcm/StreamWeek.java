package org.galnav.rtcm;

import java.util.OptionalInt;
import org.galnav.api.GstTime;
import org.jspecify.annotations.Nullable;

/**
 * Judges a set's week by the stream's observations. They tell only the time of week; the week is that of a fresh set, one
 * whose toe lies just before that time, since no end of a week can have come between them.
 */
final class StreamWeek {
    /** How long a set is sent, and how far its toe may lie ahead, s. */
    static final double FRESH = 4 * 3600;

    private static final double WEEK = GstTime.SECONDS_PER_WEEK;

    /** A longer step is a break between two recordings, which may be any number of weeks apart, s. */
    private static final double LONGEST_STEP = 3600;

    private double secondsOfWeek = Double.NaN;
    private @Nullable Integer week;

    boolean running() {
        return !Double.isNaN(secondsOfWeek);
    }

    void tick(double seconds) {
        if (seconds >= WEEK) {
            return;
        }
        if (week != null) {
            GstTime before = GstTime.ofWeek(week, secondsOfWeek);
            GstTime now = before.nearest(seconds);
            week = Math.abs(now.secondsSince(before)) <= LONGEST_STEP ? now.week() : null;
        }
        secondsOfWeek = seconds;
    }

    /** How many weeks to add to the toe that a message states; empty while that cannot be told. */
    OptionalInt correction(GstTime stated) {
        double age = secondsOfWeek - stated.secondsOfWeek();
        if (Math.abs(age) <= FRESH) {
            week = week == null ? stated.week() : Math.max(week, stated.week());
            return OptionalInt.of(0);
        }
        if (age > 0 && age < WEEK - LONGEST_STEP) {
            return OptionalInt.of(0);
        }
        // In the stream's own week, this toe would be in the future, or all of seven days old.
        return week == null ? OptionalInt.empty() : OptionalInt.of(stated.week() == week ? (int) Math.signum(age) : 0);
    }
}
