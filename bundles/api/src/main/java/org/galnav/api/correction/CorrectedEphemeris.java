package org.galnav.api.correction;

import java.util.List;
import org.galnav.api.Satellite;
import org.galnav.api.record.ClockModel;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.record.Origin;

/**
 * An I/NAV set with the corrections that are in force for it at one time. Only the service {@code Orbits} gives its position,
 * since no orbital elements can express the correction.
 *
 * @param set the set that the corrections name
 * @param corrections the corrections
 */
public record CorrectedEphemeris(Ephemeris set, HasOffer.Corrections corrections) implements OrbitRecord {
    private static final double SPEED_OF_LIGHT = 299_792_458;

    @Override
    public Satellite satellite() {
        return set.satellite();
    }

    /** The orbit as broadcast. */
    @Override
    public Orbit orbit() {
        return set.orbit();
    }

    /** The corrected clock, for which the code biases take the place of the group delays. */
    @Override
    public ClockModel clock() {
        ClockModel sent = set.clock();
        return new ClockModel(
                sent.toc(), sent.af0() + corrections.clockMetres() / SPEED_OF_LIGHT, sent.af1(), sent.af2());
    }

    @Override
    public Health health() {
        return set.health();
    }

    @Override
    public Origin origin() {
        return set.origin();
    }

    @Override
    public Object key() {
        return List.of(set.key(), corrections);
    }
}
