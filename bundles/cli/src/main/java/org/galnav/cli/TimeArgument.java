package org.galnav.cli;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galnav.api.GstTime;
import org.galnav.api.LeapSeconds;

/** A time from the command line. One in UTC needs the leap seconds of the data, so it is resolved after reading. */
public record TimeArgument(LocalDateTime clock, boolean utc) {
    /** For the description of an option. */
    public static final String FORMS = "2025-02-15T17:00:00 (GST), the same with Z (UTC), or GPSWEEK:TOW";

    private static final Pattern WEEK_AND_SECONDS = Pattern.compile("([0-9]{1,4}):([0-9]{1,6}(?:\\.[0-9]+)?)");
    private static final int FIRST_YEAR = 1980;
    private static final int LAST_YEAR = 2199;

    /** Reads one of the {@link #FORMS}, and throws {@link IllegalArgumentException} for anything else. */
    public static TimeArgument parse(String text) {
        Matcher week = WEEK_AND_SECONDS.matcher(text);
        if (week.matches() && Double.parseDouble(week.group(2)) <= GstTime.SECONDS_PER_WEEK) {
            GstTime time = GstTime.ofGpsWeek(Integer.parseInt(week.group(1)), Double.parseDouble(week.group(2)));
            return new TimeArgument(time.toCalendar(), false);
        }
        boolean utc = text.endsWith("Z") || text.endsWith("z");
        String date = utc ? text.substring(0, text.length() - 1) : text;
        try {
            LocalDateTime clock = date.contains(":")
                    ? LocalDateTime.parse(date)
                    : LocalDate.parse(date).atStartOfDay();
            if (clock.getYear() < FIRST_YEAR || clock.getYear() > LAST_YEAR) {
                throw new IllegalArgumentException(
                        "'" + text + "' is not in the years " + FIRST_YEAR + " to " + LAST_YEAR);
            }
            return new TimeArgument(clock, utc);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("'" + text + "' is not a time: use " + FORMS, e);
        }
    }

    /** The time, given {@link Decoded#leapSeconds()}. */
    public GstTime resolve(LeapSeconds leapSeconds) {
        return utc ? leapSeconds.toGst(clock) : GstTime.ofCalendar(clock);
    }
}
