package org.galnav.api.record;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.galnav.api.GstTime;
import org.galnav.api.LeapSeconds;
import org.galnav.api.state.NavigationState;
import org.jspecify.annotations.Nullable;

/**
 * The leap seconds as broadcast.
 *
 * @param seconds ΔtLS: GST − UTC before the leap, s
 * @param leap the next leap second or the latest one; null if unknown
 * @param origin where it came from
 */
public record LeapSecondNotice(int seconds, @Nullable Leap leap, Origin origin) implements NavRecord {
    /** The built-in table, extended by the notices among some records: see {@link NavigationState#leapSeconds}. */
    public static LeapSeconds table(Collection<? extends NavRecord> records) {
        return NavigationState.of(records).leapSeconds();
    }

    @Override
    public Object key() {
        return List.of(seconds, Optional.ofNullable(leap));
    }

    /**
     * A leap second, which falls at the end of a UTC day.
     *
     * @param seconds ΔtLSF: GST − UTC after it, s
     * @param week its full GST week
     * @param day its day of the week, from 1 for Sunday to 7
     */
    public record Leap(int seconds, int week, int day) {
        /** The first UTC date with the new offset. */
        public LocalDate firstDayAfter() {
            return GstTime.ofWeek(week, 0).toCalendar().toLocalDate().plusDays(day);
        }
    }
}
