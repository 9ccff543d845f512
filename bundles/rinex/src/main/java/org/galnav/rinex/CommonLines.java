package org.galnav.rinex;

import java.time.LocalDateTime;
import org.galnav.api.GstTime;
import org.galnav.api.LeapSeconds;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.TimeOffset;
import org.jspecify.annotations.Nullable;

/** The lines that are the same in versions 3 and 4. */
final class CommonLines {
    private CommonLines() {}

    /** The date is that of the data and not of the day, so that the same data always gives the same file. */
    static String opening(String version, Contents contents) {
        GstTime end = contents.end();
        LocalDateTime utc = end.toCalendar().minusSeconds(LeapSeconds.BUILT_IN.at(end));
        return Label.VERSION.line("%9s%11s%-20s%s", version, "", "N: GNSS NAV DATA", "E: GALILEO")
                + Label.PROGRAM.line("%-40s%tY%<tm%<td %<tH%<tM%<tS UTC", "galnav", utc)
                + warnings(contents);
    }

    private static String warnings(Contents contents) {
        StringBuilder lines = new StringBuilder(
                contents.doubtful() ? Label.COMMENT.line("Some system data is from an unhealthy satellite") : "");
        contents.ephemerides().stream()
                .filter(set -> !contents.state().trusted(set))
                .map(set -> Label.COMMENT.line(
                        "%s %s %s: sets in conflict, DVS set",
                        set.satellite(), Columns.epoch(set.clock().toc()), set.message()))
                .distinct()
                .forEach(lines::append);
        return lines.toString();
    }

    static String leapSeconds(int seconds, LeapSecondNotice.@Nullable Leap leap) {
        if (leap == null) {
            return Label.LEAP_SECONDS.line("%6d", seconds);
        }
        int week = GstTime.ofWeek(leap.week(), 0).gpsWeek();
        return Label.LEAP_SECONDS.line("%6d%6d%6d%6d", seconds, leap.seconds(), week, leap.day());
    }

    static String timeOffsetType(TimeOffset offset) {
        return offset.scale() == TimeOffset.Scale.UTC ? "GAUT" : "GAGP";
    }

    static String ephemeris(Ephemeris ephemeris) {
        StringBuilder lines = new StringBuilder(
                ephemeris.satellite() + " " + Columns.epoch(ephemeris.clock().toc()));
        for (EphemerisCell cell : EphemerisCell.values()) {
            if (cell.index() % Columns.CELLS_PER_LINE == 0) {
                lines.append('\n').append(" ".repeat(Columns.INDENT));
            }
            lines.append(cell.text(ephemeris));
        }
        return lines.append('\n').toString();
    }
}
