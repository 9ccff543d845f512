package org.galnav.api.state;

import java.time.LocalDate;
import java.util.List;
import org.galnav.api.GstTime;
import org.galnav.api.LeapSeconds;
import org.galnav.api.record.LeapSecondNotice;
import org.jspecify.annotations.Nullable;

/** Extends the built-in table by what notices say. */
final class LeapTable {
    /** No more leap seconds than this can have been missed; a receiver that has just started may say anything. */
    private static final int MAX_MISSED = 10;

    private static final int MONTHS_APART = 6;

    private LeapTable() {}

    /** The notices are in order of time, and {@code data} is a time of the data, for one that is not dated. */
    static LeapSeconds of(List<LeapSecondNotice> notices, @Nullable GstTime data) {
        LeapSeconds table = LeapSeconds.BUILT_IN;
        for (LeapSecondNotice notice : notices) {
            LeapSecondNotice.Leap leap = notice.leap();
            GstTime sent = notice.origin().time() != null ? notice.origin().time() : data;
            if (leap != null && isNew(leap, notice, table)) {
                table = table.with(leap.firstDayAfter(), leap.seconds());
            }
            if (sent != null && isUnforeseen(notice, sent, table)) {
                table = table.with(halfYear(day(sent)), notice.seconds());
            }
        }
        return table;
    }

    /** A header may pair a stale count, or none, with a later date, so it takes a second away only by announcing that. */
    private static boolean isNew(LeapSecondNotice.Leap leap, LeapSecondNotice notice, LeapSeconds table) {
        int added = leap.seconds() - table.on(leap.firstDayAfter());
        return added > 0 || (added < 0 && (notice.origin().sender() != null || leap.seconds() == notice.seconds() - 1));
    }

    /** Satellites keep the old count for some hours after a leap, and a file's header may keep it for years. */
    private static boolean isUnforeseen(LeapSecondNotice notice, GstTime sent, LeapSeconds table) {
        int missed = notice.seconds() - table.at(sent);
        boolean believed = missed > 0 || (notice.origin().sender() != null && notice.leap() == null);
        return missed != 0
                && Math.abs(missed) <= MAX_MISSED
                && believed
                && halfYear(day(sent)).isAfter(table.offsets().lastKey());
    }

    private static LocalDate day(GstTime time) {
        return time.toCalendar().toLocalDate();
    }

    /** Leap seconds come before 1 January and 1 July, so the count has held since the last of those. */
    private static LocalDate halfYear(LocalDate day) {
        return LocalDate.of(day.getYear(), day.getMonthValue() > MONTHS_APART ? 1 + MONTHS_APART : 1, 1);
    }
}
