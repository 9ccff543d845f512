package org.galnav.yuma;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.input.DamageException;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.ClockModel;
import org.galnav.api.record.Health;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.Origin;

/** The values of one almanac as a file gives them, and what they mean. */
final class YumaAlmanac {
    // IDs tell nothing of the system, but the size of the orbit does.
    private static final double GPS_SQRT_A = 5153.6;
    private static final double SQRT_A_TOLERANCE = 30;
    /** Galileo flies at 5440.6, and early designs put it at up to 5477. BeiDou, the next below, is at 5283. */
    private static final double MIN_GALILEO_SQRT_A = 5400;

    private static final double MAX_GALILEO_SQRT_A = 5520;
    /** E14 and E18 are as high as BeiDou's satellites, whose orbits are round. */
    private static final double ECCENTRIC_SQRT_A = 5289.3;

    private static final double MIN_ECCENTRIC = 0.1;
    private static final double MAX_ECCENTRICITY = 0.5;

    /** Files of several systems number E01 as 75. */
    private static final int MIXED_FILE_OFFSET = 74;

    private static final int WEEK_MODULUS = 1024;
    private static final int LAST_WEEK = 9999;
    private static final int GPS_WEEK_OF_FIRST_LAUNCH = 1355;

    private final Map<YumaField, Double> values;

    YumaAlmanac(Map<YumaField, Double> values) {
        this.values = values;
    }

    boolean isGps() {
        return hasSqrtA(GPS_SQRT_A);
    }

    boolean isGalileo() {
        double sqrtA = value(YumaField.SQRT_A);
        return (sqrtA > MIN_GALILEO_SQRT_A && sqrtA < MAX_GALILEO_SQRT_A)
                || (hasSqrtA(ECCENTRIC_SQRT_A) && value(YumaField.ECCENTRICITY) > MIN_ECCENTRIC);
    }

    private boolean hasSqrtA(double nominal) {
        return Math.abs(value(YumaField.SQRT_A) - nominal) < SQRT_A_TOLERANCE;
    }

    /** Whether its week, on the GPS count, is before any Galileo satellite flew. */
    boolean hasDoubtfulWeek() {
        return value(YumaField.WEEK) < GPS_WEEK_OF_FIRST_LAUNCH;
    }

    Almanac toRecord(Optional<GstTime> reference) {
        Orbit.Elements elements = new Orbit.Elements(
                value(YumaField.SQRT_A),
                bounded(YumaField.ECCENTRICITY, 0, MAX_ECCENTRICITY),
                angle(YumaField.INCLINATION),
                angle(YumaField.OMEGA0),
                angle(YumaField.OMEGA),
                angle(YumaField.M0));
        Orbit.Rates rates = new Orbit.Rates(0, bounded(YumaField.OMEGA_DOT, -1, 1), 0);
        GstTime toa = toa(reference);
        return new Almanac(
                satellite(),
                OptionalInt.empty(),
                new Orbit(toa, elements, rates, Orbit.Harmonics.NONE),
                new ClockModel(toa, bounded(YumaField.AF0, -1, 1), bounded(YumaField.AF1, -1, 1), 0),
                Health.ofBits(whole(YumaField.HEALTH, Health.MAX_BITS)),
                new Origin("yuma", null, Set.of(), null));
    }

    private Satellite satellite() {
        int id = whole(YumaField.ID, MIXED_FILE_OFFSET + Satellite.MAX_SVID);
        int svid = id > MIXED_FILE_OFFSET ? id - MIXED_FILE_OFFSET : id;
        if (!Satellite.isSvid(svid)) {
            throw new DamageException("ID " + id + " is neither 1 to 36 nor 75 to 110");
        }
        return new Satellite(svid);
    }

    /** The GPS and GST counts differ by 1024, so a reference date settles both a 10-bit week and a GST week. */
    private GstTime toa(Optional<GstTime> reference) {
        int week = whole(YumaField.WEEK, LAST_WEEK);
        double seconds = bounded(YumaField.TOA, 0, GstTime.SECONDS_PER_WEEK);
        if (reference.isPresent() && week < 2 * WEEK_MODULUS) {
            return GstTime.ofWeek(reference.get().nearestWeek(week, WEEK_MODULUS), seconds);
        }
        if (week < WEEK_MODULUS) {
            throw new GalnavException("week " + week + " has only 10 bits and recurs every 19.6 years;"
                    + " give a date near the almanac's with --reference-date");
        }
        return GstTime.ofGpsWeek(week, seconds);
    }

    private double angle(YumaField field) {
        return bounded(field, -2 * Math.PI, 2 * Math.PI);
    }

    private int whole(YumaField field, int max) {
        double value = bounded(field, 0, max);
        if (value != Math.rint(value)) {
            throw new DamageException(field.label() + " " + value + " is not a whole number");
        }
        return (int) value;
    }

    private double bounded(YumaField field, double min, double max) {
        double value = value(field);
        if (value < min || value > max) {
            throw new DamageException(field.label() + " " + value + " is out of range");
        }
        return value;
    }

    private double value(YumaField field) {
        Double value = values.get(field);
        if (value == null) {
            throw new DamageException("the line '" + field.label() + "' is missing");
        }
        return value;
    }
}
