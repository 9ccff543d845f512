package org.galnav.api.record;

import org.galnav.api.GstTime;

/**
 * GST minus another time scale, without leap seconds.
 *
 * @param scale the other scale
 * @param reference the reference time
 * @param a0 the offset, s
 * @param a1 its drift, s/s
 * @param origin where it came from
 */
public record TimeOffset(Scale scale, GstTime reference, double a0, double a1, Origin origin) implements NavRecord {
    /** The offset at a time, s. */
    public double offsetAt(GstTime time) {
        return a0 + a1 * time.secondsSince(reference);
    }

    @Override
    public Object key() {
        // Single precision, so that a value equals its rounded copy from a RINEX header.
        return new Key(scale, reference, (float) a0, (float) a1);
    }

    /** The scales whose offset Galileo broadcasts. */
    public enum Scale {
        /** Coordinated Universal Time. */
        UTC,
        /** GPS time; the offset is the GGTO. */
        GPS
    }
}
