package org.galnav.api.record;

import java.util.OptionalDouble;
import org.galnav.api.Satellite;

/**
 * What a satellite says about itself on one signal, whatever set it is sending. It comes within a {@link Reception}.
 *
 * @param satellite the satellite
 * @param message the message that said it
 * @param dummy whether the signal carried dummy pages, which make it unhealthy and say nothing else
 * @param health the flags of the signals that the message covers
 * @param bgdE5a the group delay of E1 and E5a, s; empty if unknown
 * @param bgdE5b the group delay of E1 and E5b, s; empty if unknown
 * @param origin its signal is the one that it came on
 */
public record SatelliteStatus(
        Satellite satellite,
        Ephemeris.Message message,
        boolean dummy,
        Health health,
        OptionalDouble bgdE5a,
        OptionalDouble bgdE5b,
        Origin origin)
        implements NavRecord {
    @Override
    public Object key() {
        return new Key(satellite, message, dummy, health, bgdE5a, bgdE5b);
    }
}
