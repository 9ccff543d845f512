package org.galnav.orbit;

import java.time.LocalDateTime;
import org.galnav.api.GstTime;
import org.galnav.api.LeapSeconds;
import org.galnav.api.input.Line;

/** The clock by which an observation file or an SP3 file gives its epochs. */
public enum TimeSystem {
    /** GPS, QZSS and NavIC time too, which are within nanoseconds of it. */
    GST,
    BDT,
    TAI,
    /** Both formats mean this by GLO, without the three hours of Moscow time. */
    UTC;

    private static final int GST_MINUS_BDT = 14;
    private static final int GST_MINUS_TAI = -19;

    /**
     * The system with an upper-case code; older files leave it blank, or as SP3's filler.
     *
     * @throws DamageException if the code is unknown
     */
    public static TimeSystem of(String code) {
        return switch (code) {
            case "", "CCC", "GPS", "GAL", "GST", "QZS", "IRN" -> GST;
            case "BDT", "BDS" -> BDT;
            case "TAI" -> TAI;
            case "UTC", "GLO", "GMT" -> UTC;
            default -> throw Line.unexpected("the time system", code, "GPS, GAL, GLO, BDT, QZS, IRN, TAI or UTC");
        };
    }

    /** The seconds come apart from their minute, since a minute of UTC can have 61. */
    public GstTime toGst(LocalDateTime minute, double seconds, LeapSeconds leaps) {
        GstTime start = switch (this) {
            case GST -> GstTime.ofCalendar(minute);
            case BDT -> GstTime.ofCalendar(minute).plusSeconds(GST_MINUS_BDT);
            case TAI -> GstTime.ofCalendar(minute).plusSeconds(GST_MINUS_TAI);
            case UTC -> leaps.toGst(minute);
        };
        return start.plusSeconds(seconds);
    }
}
