package org.galnav.galileo;

import org.galnav.api.GstTime;
import org.galnav.api.record.Orbit;

/** Moves an orbit's elements to another reference time, for messages that carry a coarser form of it. */
public final class Extrapolation {
    /** The Earth's gravitational constant, m³/s²: ICD 5.1.1. */
    public static final double MU = 3.986004418e14;

    /** Its rotation rate, rad/s. */
    private static final double EARTH_RATE = 7.2921151467e-5;

    private Extrapolation() {}

    /** The elements at a time, by the orbit's rates. */
    public static Orbit.Elements elementsAt(Orbit orbit, GstTime time) {
        Orbit.Elements elements = orbit.elements();
        double elapsed = time.secondsSince(orbit.toe());
        double meanMotion =
                Math.sqrt(MU) / Math.pow(elements.sqrtA(), 3) + orbit.rates().deltaN();
        // Ω0 counts from Greenwich at the start of the week.
        double weeksTurn = EARTH_RATE
                * GstTime.SECONDS_PER_WEEK
                * (time.week() - orbit.toe().week());
        return new Orbit.Elements(
                elements.sqrtA(),
                elements.eccentricity(),
                elements.i0() + orbit.rates().iDot() * elapsed,
                elements.omega0() + orbit.rates().omegaDot() * elapsed - weeksTurn,
                elements.omega(),
                elements.m0() + meanMotion * elapsed);
    }

    /** As {@link #elementsAt}, with the harmonic corrections of that time folded into the elements. */
    public static Orbit.Elements osculatingAt(Orbit orbit, GstTime time) {
        Orbit.Elements mean = elementsAt(orbit, time);
        Orbit.Harmonics terms = orbit.harmonics();
        // The mean argument of latitude will do for a near-circular orbit.
        double cos = Math.cos(2 * (mean.omega() + mean.m0()));
        double sin = Math.sin(2 * (mean.omega() + mean.m0()));
        return new Orbit.Elements(
                Math.sqrt(mean.sqrtA() * mean.sqrtA() + terms.crc() * cos + terms.crs() * sin),
                mean.eccentricity(),
                mean.i0() + terms.cic() * cos + terms.cis() * sin,
                mean.omega0(),
                mean.omega(),
                mean.m0() + terms.cuc() * cos + terms.cus() * sin);
    }
}
