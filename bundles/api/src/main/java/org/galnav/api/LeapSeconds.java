package org.galnav.api;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The whole seconds between GST and UTC through the years.
 *
 * @param offsets GST − UTC, s, by the UTC date at whose start it came into force
 */
public record LeapSeconds(NavigableMap<LocalDate, Integer> offsets) {
    /** The leap seconds up to that of 31 December 2016. Later ones come from the broadcast, through {@link #with}. */
    public static final LeapSeconds BUILT_IN = new LeapSeconds(new TreeMap<>(Map.of(
            LocalDate.of(1999, 1, 1), 13,
            LocalDate.of(2006, 1, 1), 14,
            LocalDate.of(2009, 1, 1), 15,
            LocalDate.of(2012, 7, 1), 16,
            LocalDate.of(2015, 7, 1), 17,
            LocalDate.of(2017, 1, 1), 18)));

    /** Copies the table, which must not be empty. */
    public LeapSeconds {
        if (offsets.isEmpty()) {
            throw new IllegalArgumentException("a leap-second table needs an entry");
        }
        offsets = Collections.unmodifiableNavigableMap(new TreeMap<>(offsets));
    }

    /** This table, with GST − UTC set to {@code seconds} from the start of a UTC date on. */
    public LeapSeconds with(LocalDate from, int seconds) {
        NavigableMap<LocalDate, Integer> extended = new TreeMap<>(offsets);
        extended.put(from, seconds);
        return new LeapSeconds(extended);
    }

    /** GST − UTC on a UTC date, s. Before the table begins, its first value. */
    public int on(LocalDate utc) {
        return Objects.requireNonNullElse(offsets.floorEntry(utc), offsets.firstEntry())
                .getValue();
    }

    /** GST − UTC at a time, s. During an inserted second, the old value. */
    public int at(GstTime time) {
        LocalDateTime gst = time.toCalendar();
        return on(gst.minusSeconds(on(gst.toLocalDate())).toLocalDate());
    }

    /** The time at which a UTC clock shows this date and time. */
    public GstTime toGst(LocalDateTime utc) {
        return GstTime.ofCalendar(utc).plusSeconds(on(utc.toLocalDate()));
    }
}
