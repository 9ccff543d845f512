package org.galnav.input.sbf;

import java.util.List;
import org.galnav.api.GstTime;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Origin;
import org.galnav.api.record.TimeOffset;

/** GALIon, GALUtc and GALGstGps, from the field after their source on. A truncated week needs the block's time. */
final class SystemBlocks {
    private static final int STORM_FLAGS = 0b11111;
    private static final int UTC_WEEKS = 256;
    private static final int GPS_WEEKS = 64;
    private static final int LAST_DAY = 7;

    private SystemBlocks() {}

    static List<NavRecord> ionosphere(BlockValues in, Origin origin) {
        if (in.unknown()) {
            return List.of();
        }
        return List.of(new Ionosphere(
                in.unsignedF32("ai0", 11, -2),
                in.f32("ai1", 11, -8),
                in.f32("ai2", 14, -15),
                in.u8() & STORM_FLAGS,
                origin));
    }

    static List<NavRecord> utc(BlockValues in, Origin origin) {
        GstTime sent = origin.time();
        if (sent == null || in.unknown()) {
            return List.of();
        }
        double a1 = in.f32("A1", 24, -50);
        double a0 = in.f64("A0", 32, -30);
        long seconds = in.secondsOfWeek("t0t");
        GstTime reference = GstTime.ofWeek(sent.nearestWeek(in.u8(), UTC_WEEKS), (double) seconds);
        int leapSeconds = (byte) in.u8();
        int leapWeek = in.u8();
        int leapDay = in.u8();
        in.require(leapDay <= LAST_DAY, "day of the leap second");
        return List.of(
                new TimeOffset(TimeOffset.Scale.UTC, reference, a0, a1, origin),
                LeapSecondNotice.ofFields(leapSeconds, leapWeek, leapDay, (byte) in.u8(), origin));
    }

    /** The broadcast says "not available" with all ones, which puts t0G beyond the end of the week. */
    static List<NavRecord> gps(BlockValues in, Origin origin) {
        GstTime sent = origin.time();
        if (sent == null || in.unknown()) {
            return List.of();
        }
        double a1 = in.f32("A1G", 12, -51);
        double a0 = in.f32("A0G", 16, -35);
        long seconds = in.u32();
        int week = sent.nearestWeek(in.u8(), GPS_WEEKS);
        return seconds < GstTime.SECONDS_PER_WEEK
                ? List.of(new TimeOffset(TimeOffset.Scale.GPS, GstTime.ofWeek(week, (double) seconds), a0, a1, origin))
                : List.of();
    }
}
