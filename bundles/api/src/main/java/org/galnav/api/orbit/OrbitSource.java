package org.galnav.api.orbit;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.galnav.api.correction.CorrectedEphemeris;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.record.ReducedEphemeris;

/** The kinds of record that give a position, each with the time around its reference time in which it is valid. */
public enum OrbitSource {
    /** An I/NAV ephemeris. It is fitted to the hours that follow toe, so it holds from 1 h before to 4 h after. */
    INAV(1, 4, ChronoUnit.HOURS),
    /** An F/NAV ephemeris, valid as an I/NAV one. */
    FNAV(1, 4, ChronoUnit.HOURS),
    /** A record type that a plug-in adds, taken as an ephemeris. */
    OTHER(1, 4, ChronoUnit.HOURS),
    /** A reduced ephemeris, valid for ten minutes from its reference time. */
    REDUCED(0, 10, ChronoUnit.MINUTES),
    /** An almanac, valid for 14 days on either side of t0a. */
    ALMANAC(14, 14, ChronoUnit.DAYS),
    /** An I/NAV ephemeris under the High Accuracy Service's corrections, which also have to be valid. */
    HAS(1, 4, ChronoUnit.HOURS);

    private final long secondsBefore;
    private final long secondsAfter;

    OrbitSource(int before, int after, ChronoUnit unit) {
        secondsBefore = Duration.of(before, unit).toSeconds();
        secondsAfter = Duration.of(after, unit).toSeconds();
    }

    /** The kind of a record. */
    public static OrbitSource of(OrbitRecord record) {
        if (record instanceof Ephemeris ephemeris) {
            return ephemeris.message() == Ephemeris.Message.INAV ? INAV : FNAV;
        }
        if (record instanceof CorrectedEphemeris) {
            return HAS;
        }
        if (record instanceof Almanac) {
            return ALMANAC;
        }
        return record instanceof ReducedEphemeris ? REDUCED : OTHER;
    }

    /** When a record of this kind with this reference time is valid. */
    public TimeSpan validity(GstTime reference) {
        return new TimeSpan(
                reference.plusSeconds((double) -secondsBefore), reference.plusSeconds((double) secondsAfter));
    }

    /** The name in lower case, as in the {@code source} column. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
