package org.galnav.api.record;

import java.util.OptionalInt;
import org.galnav.api.Satellite;

/**
 * One satellite's almanac.
 *
 * @param satellite the satellite that it describes, which is seldom the sender
 * @param iodA the issue of data; empty if unknown
 * @param orbit whole values, not differences from the nominal orbit; its reference time is t0a
 * @param clock the clock, at the same reference time
 * @param health the status of the signals that its message covers
 * @param origin where it came from
 */
public record Almanac(
        Satellite satellite, OptionalInt iodA, Orbit orbit, ClockModel clock, Health health, Origin origin)
        implements OrbitRecord {
    @Override
    public Object key() {
        return new Key(identity(), health);
    }

    /** What its versions share. Each message tells of its own signals, so theirs are apart. */
    Object identity() {
        int covered = (health.e1b().status() == SignalHealth.Status.UNKNOWN ? 0 : 1)
                | (health.e5a().status() == SignalHealth.Status.UNKNOWN ? 0 : 2);
        return new Key(satellite, orbit.toe(), Resolution.of(this), covered);
    }
}
