package org.galnav.api;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;

/**
 * An instant in Galileo System Time, with the full week. GST has no leap seconds; {@link LeapSeconds} converts to UTC.
 *
 * @param nanos nanoseconds since week 0 began, at 1999-08-22T00:00:00 GST
 */
public record GstTime(long nanos) implements Comparable<GstTime> {
    /** The length of a week, s. */
    public static final int SECONDS_PER_WEEK = 604_800;

    private static final int GPS_WEEK_OF_EPOCH = 1024;
    private static final int LAST_GPS_WEEK = 9999;
    private static final long NANOS_PER_SECOND = 1_000_000_000;
    private static final long NANOS_PER_WEEK = SECONDS_PER_WEEK * NANOS_PER_SECOND;
    private static final LocalDateTime EPOCH = LocalDateTime.of(1999, 8, 22, 0, 0);

    /**
     * The time at some seconds into a full GST week. The seconds may lie outside the week.
     *
     * @throws ArithmeticException more than 292 years from the epoch
     */
    public static GstTime ofWeek(int week, double seconds) {
        return new GstTime(Math.multiplyExact(NANOS_PER_WEEK, week)).plusSeconds(seconds);
    }

    /** Whether a number can be a full week of Galileo data on the GPS count: 1024 to 9999. */
    public static boolean isGpsWeek(int number) {
        return number >= GPS_WEEK_OF_EPOCH && number <= LAST_GPS_WEEK;
    }

    /** As {@link #ofWeek}, with the week on the GPS count, which RINEX and receivers use. */
    public static GstTime ofGpsWeek(int gpsWeek, double seconds) {
        return ofWeek(gpsWeek - GPS_WEEK_OF_EPOCH, seconds);
    }

    /**
     * The time at which a GST clock shows this date and time.
     *
     * @throws ArithmeticException more than 292 years from the epoch
     */
    public static GstTime ofCalendar(LocalDateTime gst) {
        return new GstTime(Duration.between(EPOCH, gst).toNanos());
    }

    /** The full GST week. */
    public int week() {
        return (int) Math.floorDiv(nanos, NANOS_PER_WEEK);
    }

    /** The full week on the GPS count. */
    public int gpsWeek() {
        return week() + GPS_WEEK_OF_EPOCH;
    }

    /** The time of week, s: at least 0 and under 604,800. */
    public double secondsOfWeek() {
        return Math.floorMod(nanos, NANOS_PER_WEEK) / (double) NANOS_PER_SECOND;
    }

    /** The date and time that a GST clock shows. */
    public LocalDateTime toCalendar() {
        return EPOCH.plusNanos(nanos);
    }

    /** This time moved by some seconds, rounded to a nanosecond. */
    public GstTime plusSeconds(double seconds) {
        long whole = (long) seconds;
        long shift = Math.multiplyExact(whole, NANOS_PER_SECOND) + Math.round((seconds - whole) * NANOS_PER_SECOND);
        return new GstTime(Math.addExact(nanos, shift));
    }

    /** The nearest whole second. */
    public GstTime roundedToSecond() {
        return new GstTime(Math.floorDiv(nanos + NANOS_PER_SECOND / 2, NANOS_PER_SECOND) * NANOS_PER_SECOND);
    }

    /** This time minus another, s. */
    public double secondsSince(GstTime other) {
        return (nanos - other.nanos) / (double) NANOS_PER_SECOND;
    }

    /** The time within half a week of this one that has the given time of week, s. */
    public GstTime nearest(double secondsOfWeek) {
        long weeks = Math.round((secondsOfWeek() - secondsOfWeek) / SECONDS_PER_WEEK);
        return ofWeek(week() + (int) weeks, secondsOfWeek);
    }

    /** The full GST week nearest to this time's that equals {@code truncatedWeek} modulo {@code modulus}. */
    public int nearestWeek(int truncatedWeek, int modulus) {
        return week() + Math.floorMod(truncatedWeek - week() + modulus / 2, modulus) - modulus / 2;
    }

    /** Whether this time is earlier than another. */
    public boolean isBefore(GstTime other) {
        return nanos < other.nanos;
    }

    /** Whether this time is later than another. */
    public boolean isAfter(GstTime other) {
        return nanos > other.nanos;
    }

    @Override
    public int compareTo(GstTime other) {
        return Long.compare(nanos, other.nanos);
    }

    /** The GST calendar time, as in {@code 2025-02-15T17:00:00}, with a fraction only where there is one. */
    @Override
    public String toString() {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(toCalendar());
    }
}
