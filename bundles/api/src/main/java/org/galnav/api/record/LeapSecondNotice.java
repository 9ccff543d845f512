package org.galnav.api.record;

import java.time.LocalDate;
import java.time.temporal.WeekFields;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    /**
     * The notice that the broadcast fields ΔtLS, WNLSF, DN and ΔtLSF stand for. Once a leap second is past, its truncated
     * week can be any number of cycles old, and only the built-in table can place it.
     *
     * @param origin its time must be known
     */
    public static LeapSecondNotice ofFields(int seconds, int week, int day, int secondsAfter, Origin origin) {
        int weeks = 256;
        GstTime now = Objects.requireNonNull(origin.time());
        Optional<Leap> leap = secondsAfter != seconds
                ? Optional.of(new Leap(secondsAfter, now.nearestWeek(week, weeks), day))
                        .filter(next -> day != 0)
                : Leap.known(seconds).filter(past -> past.day == day && Math.floorMod(past.week, weeks) == week);
        return new LeapSecondNotice(seconds, leap.orElse(null), origin);
    }

    /** The built-in table, extended by the notices among some records: see {@link NavigationState#leapSeconds}. */
    public static LeapSeconds table(Collection<? extends NavRecord> records) {
        return NavigationState.of(records).leapSeconds();
    }

    @Override
    public Object key() {
        return new Key(seconds, Optional.ofNullable(leap));
    }

    /**
     * A leap second, which falls at the end of a UTC day.
     *
     * @param seconds ΔtLSF: GST − UTC after it, s
     * @param week its full GST week
     * @param day its day of the week, from 1 for Sunday to 7
     */
    public record Leap(int seconds, int week, int day) {
        private static final List<Leap> KNOWN = LeapSeconds.BUILT_IN.offsets().entrySet().stream()
                .map(Leap::before)
                .toList();

        /** The leap second of the built-in table that made GST − UTC so many seconds. */
        public static Optional<Leap> known(int seconds) {
            for (Leap leap : KNOWN) {
                if (leap.seconds == seconds) {
                    return Optional.of(leap);
                }
            }
            return Optional.empty();
        }

        private static Leap before(Map.Entry<LocalDate, Integer> offset) {
            LocalDate last = offset.getKey().minusDays(1);
            return new Leap(
                    offset.getValue(),
                    GstTime.ofCalendar(last.atStartOfDay()).week(),
                    last.get(WeekFields.SUNDAY_START.dayOfWeek()));
        }

        /** The first UTC date with the new offset. */
        public LocalDate firstDayAfter() {
            return GstTime.ofWeek(week, 0).toCalendar().toLocalDate().plusDays(day);
        }
    }
}
