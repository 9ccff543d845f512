package org.galnav.input.ubx;

import java.nio.ByteBuffer;
import java.time.DateTimeException;
import java.time.LocalDate;
import org.galnav.api.GstTime;
import org.jspecify.annotations.Nullable;

/** The receiver's time in the UBX messages that give week and time of week. */
final class UbxTime {

    private static final int NAV_PVT = 0x0107;
    private static final int NAV_TIMEGPS = 0x0120;
    private static final int NAV_TIMEGAL = 0x0125;

    /** None of these payloads is shorter, and all that is read lies within it. */
    private static final int MIN_PAYLOAD = 16;

    private static final int TOW_AND_WEEK_VALID = 0b11;
    private static final int DATE_AND_TIME_RESOLVED = 0b111;
    private static final int FIRST_YEAR = 2000;
    private static final int LAST_YEAR = 2170;

    private UbxTime() {}

    /** Null for another message, and while the receiver does not know the time. */
    static @Nullable GstTime read(int type, ByteBuffer data, int at, int size) {
        if (size < MIN_PAYLOAD) {
            return null;
        }
        return switch (type) {
            case UbxMeasurements.RXM_RAWX -> rawx(data, at);
            case NAV_PVT -> pvt(data, at);
            case NAV_TIMEGPS -> timeGps(data, at);
            case NAV_TIMEGAL -> timeGal(data, at);
            default -> null;
        };
    }

    private static @Nullable GstTime rawx(ByteBuffer data, int at) {
        double rcvTow = data.getDouble(at);
        int week = data.getChar(at + 8);
        int numMeas = data.get(at + 11);
        return numMeas == 0 ? null : gpsTime(week, rcvTow);
    }

    private static @Nullable GstTime timeGps(ByteBuffer data, int at) {
        int week = data.getShort(at + 8);
        int valid = data.get(at + 11);
        return allSet(valid, TOW_AND_WEEK_VALID) ? gpsTime(week, iTow(data, at)) : null;
    }

    private static @Nullable GstTime timeGal(ByteBuffer data, int at) {
        int galTow = data.getInt(at + 4);
        int galWno = data.getShort(at + 12);
        int valid = data.get(at + 15);
        return allSet(valid, TOW_AND_WEEK_VALID) ? gpsTime(new GstTime(0).gpsWeek() + galWno, galTow) : null;
    }

    /** The date is in UTC, and only picks the week. */
    private static @Nullable GstTime pvt(ByteBuffer data, int at) {
        int year = data.getChar(at + 4);
        int month = data.get(at + 6);
        int day = data.get(at + 7);
        int valid = data.get(at + 11);
        if (!allSet(valid, DATE_AND_TIME_RESOLVED) || year < FIRST_YEAR || year > LAST_YEAR) {
            return null;
        }
        try {
            GstTime midnight = GstTime.ofCalendar(LocalDate.of(year, month, day).atStartOfDay());
            return gpsTime(midnight.nearest(iTow(data, at)).gpsWeek(), iTow(data, at));
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    private static double iTow(ByteBuffer data, int at) {
        return data.getInt(at) / 1000.0;
    }

    private static boolean allSet(int flags, int wanted) {
        return (flags & wanted) == wanted;
    }

    private static @Nullable GstTime gpsTime(int week, double seconds) {
        return GstTime.isGpsWeek(week) && seconds >= 0 && seconds <= GstTime.SECONDS_PER_WEEK
                ? GstTime.ofGpsWeek(week, seconds)
                : null;
    }
}
