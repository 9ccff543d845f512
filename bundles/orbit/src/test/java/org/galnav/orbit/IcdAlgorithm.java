package org.galnav.orbit;

import org.galnav.api.orbit.Ecef;
import org.galnav.api.record.ClockModel;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.OrbitRecord;

/** The user algorithm of the ICD, sections 5.1.1 and 5.1.4, written out without Orekit. */
public final class IcdAlgorithm {
    public static final double EARTH_RATE = 7.2921151467e-5;
    public static final double LIGHT = 299_792_458;
    private static final double MU = 3.986004418e14;

    private IcdAlgorithm() {}

    /** The position some seconds after toe. */
    public static Ecef position(Orbit orbit, double tk) {
        Orbit.Elements k = orbit.elements();
        Orbit.Harmonics h = orbit.harmonics();
        double e = k.eccentricity();
        double anomaly = eccentricAnomaly(orbit, tk);
        double phi = Math.atan2(Math.sqrt(1 - e * e) * Math.sin(anomaly), Math.cos(anomaly) - e) + k.omega();
        double sin = Math.sin(2 * phi);
        double cos = Math.cos(2 * phi);
        double u = phi + h.cus() * sin + h.cuc() * cos;
        double r = k.sqrtA() * k.sqrtA() * (1 - e * Math.cos(anomaly)) + h.crs() * sin + h.crc() * cos;
        double i = k.i0() + orbit.rates().iDot() * tk + h.cis() * sin + h.cic() * cos;
        double node = k.omega0()
                + (orbit.rates().omegaDot() - EARTH_RATE) * tk
                - EARTH_RATE * orbit.toe().secondsOfWeek();
        double x = r * Math.cos(u);
        double y = r * Math.sin(u);
        return new Ecef(
                x * Math.cos(node) - y * Math.cos(i) * Math.sin(node),
                x * Math.sin(node) + y * Math.cos(i) * Math.cos(node),
                y * Math.sin(i));
    }

    /** The clock some seconds after toe. */
    public static double clock(OrbitRecord record, double tk) {
        ClockModel clock = record.clock();
        Orbit.Elements k = record.orbit().elements();
        double dt = tk + record.orbit().toe().secondsSince(clock.toc());
        double relativity = -2
                * Math.sqrt(MU)
                / (LIGHT * LIGHT)
                * k.eccentricity()
                * k.sqrtA()
                * Math.sin(eccentricAnomaly(record.orbit(), tk));
        return clock.af0() + clock.af1() * dt + clock.af2() * dt * dt + relativity;
    }

    private static double eccentricAnomaly(Orbit orbit, double tk) {
        Orbit.Elements k = orbit.elements();
        double mean =
                k.m0() + (Math.sqrt(MU / Math.pow(k.sqrtA(), 6)) + orbit.rates().deltaN()) * tk;
        double anomaly = mean;
        for (int i = 0; i < 40; i++) {
            anomaly = mean + k.eccentricity() * Math.sin(anomaly);
        }
        return anomaly;
    }
}
