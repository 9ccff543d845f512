package org.galnav.orbit;

import java.time.LocalDateTime;
import java.util.Arrays;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.galnav.api.record.ClockModel;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.OrbitRecord;

/** Tells orbits from what a damaged file or an unused slot holds. The bounds are well beyond the broadcast fields'. */
final class Plausibility {
    private static final double MIN_PERIGEE_METRES = 6.4e6;
    private static final double MAX_APOGEE_METRES = 1e8;
    private static final double MAX_ANGLE = 100;
    private static final double MAX_RATE = 1e-4;
    private static final double MAX_ANGLE_CORRECTION = 1e-2;
    private static final double MAX_RADIUS_CORRECTION = 1e5;
    private static final double MAX_CLOCK_BIAS = 0.5;
    private static final TimeSpan ERA =
            new TimeSpan(new GstTime(0), GstTime.ofCalendar(LocalDateTime.of(2200, 1, 1, 0, 0)));

    private Plausibility() {}

    static boolean isOrbit(OrbitRecord record) {
        Orbit.Elements elements = record.orbit().elements();
        Orbit.Rates rates = record.orbit().rates();
        Orbit.Harmonics harmonics = record.orbit().harmonics();
        ClockModel clock = record.clock();
        return ERA.contains(record.orbit().toe())
                && ERA.contains(clock.toc())
                && circlesTheEarth(elements.sqrtA(), elements.eccentricity())
                && below(MAX_ANGLE, elements.i0(), elements.omega0(), elements.omega(), elements.m0())
                && below(MAX_RATE, rates.deltaN(), rates.omegaDot(), rates.iDot(), clock.af1(), clock.af2())
                && below(MAX_ANGLE_CORRECTION, harmonics.cuc(), harmonics.cus(), harmonics.cic(), harmonics.cis())
                && below(MAX_RADIUS_CORRECTION, harmonics.crc(), harmonics.crs())
                && below(MAX_CLOCK_BIAS, clock.af0());
    }

    private static boolean circlesTheEarth(double sqrtA, double eccentricity) {
        double axis = sqrtA * sqrtA;
        return sqrtA > 0
                && eccentricity >= 0
                && axis * (1 - eccentricity) > MIN_PERIGEE_METRES
                && axis * (1 + eccentricity) < MAX_APOGEE_METRES;
    }

    private static boolean below(double bound, double... values) {
        return Arrays.stream(values).allMatch(value -> Math.abs(value) < bound);
    }
}
