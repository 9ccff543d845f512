package org.galnav.api.record;

import org.galnav.api.GstTime;

/**
 * The broadcast orbit model. Terms that a record does not carry are zero.
 *
 * @param toe the reference time
 * @param elements the Keplerian elements
 * @param rates their drift
 * @param harmonics the periodic corrections
 */
public record Orbit(GstTime toe, Elements elements, Rates rates, Harmonics harmonics) {
    /**
     * Keplerian elements at the reference time.
     *
     * @param sqrtA the square root of the semi-major axis, √m
     * @param eccentricity e
     * @param i0 the inclination, rad
     * @param omega0 Ω0, the longitude of the ascending node at the start of the reference time's week, rad
     * @param omega ω, the argument of perigee, rad
     * @param m0 the mean anomaly, rad
     */
    public record Elements(double sqrtA, double eccentricity, double i0, double omega0, double omega, double m0) {}

    /**
     * The drift of the elements.
     *
     * @param deltaN the correction to the mean motion, rad/s
     * @param omegaDot the rate of right ascension, rad/s
     * @param iDot the rate of inclination, rad/s
     */
    public record Rates(double deltaN, double omegaDot, double iDot) {}

    /**
     * Amplitudes of the cosine and sine corrections.
     *
     * @param cuc argument of latitude, cosine, rad
     * @param cus argument of latitude, sine, rad
     * @param crc radius, cosine, m
     * @param crs radius, sine, m
     * @param cic inclination, cosine, rad
     * @param cis inclination, sine, rad
     */
    public record Harmonics(double cuc, double cus, double crc, double crs, double cic, double cis) {
        /** No corrections, as in an almanac. */
        public static final Harmonics NONE = new Harmonics(0, 0, 0, 0, 0, 0);
    }
}
