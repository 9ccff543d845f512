package org.galnav.osnma.message;

import org.galnav.api.GstTime;

/** OSNMA's unit of time. A sub-frame is named by its number since GST began, so weeks need no care. */
public final class Subframes {
    public static final int SECONDS = 30;
    public static final int PER_HOUR = 3600 / SECONDS;

    private static final int PER_WEEK = GstTime.SECONDS_PER_WEEK / SECONDS;
    private static final long NANOS = SECONDS * 1_000_000_000L;
    private static final int TOW_BITS = 20;

    private Subframes() {}

    public static long at(GstTime time) {
        return Math.floorDiv(time.nanos(), NANOS);
    }

    public static GstTime start(long subframe) {
        return new GstTime(subframe * NANOS);
    }

    /** GST_SF: twelve bits of the week and twenty of the time of week. */
    public static int stamp(long subframe) {
        return (int) ((subframe / PER_WEEK) << TOW_BITS | (subframe % PER_WEEK) * SECONDS);
    }
}
