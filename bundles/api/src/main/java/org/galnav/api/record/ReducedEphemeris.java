package org.galnav.api.record;

import org.galnav.api.Satellite;

/**
 * The reduced clock and ephemeris data of I/NAV word 16, usable for ten minutes from its reference time. Its clock
 * offsets its orbit's radial error, so neither may be paired with a full ephemeris.
 *
 * @param satellite the satellite
 * @param orbit an orbit without rates or harmonics
 * @param clock the clock
 * @param origin where it came from
 */
public record ReducedEphemeris(Satellite satellite, Orbit orbit, ClockModel clock, Origin origin)
        implements OrbitRecord {
    /** Word 16 carries no health. */
    @Override
    public Health health() {
        return Health.UNKNOWN;
    }

    @Override
    public Object key() {
        return new Key(satellite, orbit.toe(), Resolution.of(orbit), Resolution.of(clock));
    }
}
