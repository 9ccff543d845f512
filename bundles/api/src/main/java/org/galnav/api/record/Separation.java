package org.galnav.api.record;

import java.util.Collections;
import java.util.List;
import org.galnav.api.GstTime;

/** How far apart two sets put a satellite, by the ICD's algorithm (5.1.1). Conflicts must be judged where there is no Orekit. */
final class Separation {
    private static final double MU = 3.986004418e14;
    private static final double EARTH_RATE = 7.2921151467e-5;
    private static final double SPEED_OF_LIGHT = 299_792_458;
    private static final int KEPLER_STEPS = 8;

    /** From toe, where rates do not show yet, to the end of a set's validity, s. */
    private static final double[] ELAPSED = {0, 1800, 3600, 7200, 10_800, 14_400};

    private Separation() {}

    /**
     * The distance plus the difference of the clocks, m. Two sets of one toe are compared over their whole validity; others
     * only at the later toe, since honest ones drift apart.
     */
    static double metres(Ephemeris one, Ephemeris other, boolean throughout) {
        GstTime toe = Collections.max(List.of(one.orbit().toe(), other.orbit().toe()));
        double most = 0;
        for (int i = 0; i < (throughout ? ELAPSED.length : 1); i++) {
            GstTime time = toe.plusSeconds(ELAPSED[i]);
            double[] first = position(one.orbit(), time);
            double[] second = position(other.orbit(), time);
            double distance = Math.hypot(Math.hypot(first[0] - second[0], first[1] - second[1]), first[2] - second[2]);
            // The two messages' clocks are for different pairs of frequencies.
            double clocks = one.message() == other.message()
                    ? one.clock().offsetAt(time) - other.clock().offsetAt(time)
                    : 0;
            most = Math.max(most, distance + Math.abs(clocks) * SPEED_OF_LIGHT);
        }
        return most;
    }

    private static double[] position(Orbit orbit, GstTime time) {
        Orbit.Elements elements = orbit.elements();
        Orbit.Harmonics terms = orbit.harmonics();
        double elapsed = time.secondsSince(orbit.toe());
        double e = elements.eccentricity();
        double axis = elements.sqrtA() * elements.sqrtA();
        double mean = elements.m0()
                + (Math.sqrt(MU / (axis * axis * axis)) + orbit.rates().deltaN()) * elapsed;
        double eccentric = mean;
        for (int step = 0; step < KEPLER_STEPS; step++) {
            eccentric -= (eccentric - e * Math.sin(eccentric) - mean) / (1 - e * Math.cos(eccentric));
        }
        double phi = elements.omega() + Math.atan2(Math.sqrt(1 - e * e) * Math.sin(eccentric), Math.cos(eccentric) - e);
        double sin = Math.sin(2 * phi);
        double cos = Math.cos(2 * phi);
        double latitude = phi + terms.cus() * sin + terms.cuc() * cos;
        double radius = axis * (1 - e * Math.cos(eccentric)) + terms.crs() * sin + terms.crc() * cos;
        double tilt = elements.i0() + orbit.rates().iDot() * elapsed + terms.cis() * sin + terms.cic() * cos;
        double node = elements.omega0()
                + (orbit.rates().omegaDot() - EARTH_RATE) * elapsed
                - EARTH_RATE * orbit.toe().secondsOfWeek();
        double x = radius * Math.cos(latitude);
        double y = radius * Math.sin(latitude);
        return new double[] {
            x * Math.cos(node) - y * Math.cos(tilt) * Math.sin(node),
            x * Math.sin(node) + y * Math.cos(tilt) * Math.cos(node),
            y * Math.sin(tilt)
        };
    }
}
