package org.galnav.api.orbit;

import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.record.OrbitRecord;

/**
 * Where a satellite is and what its clock shows. Orbit and clock are always those of one record.
 *
 * @param time the instant
 * @param position of the antenna's phase centre, m
 * @param velocity relative to the turning Earth, m/s
 * @param clock satellite time minus GST, s: with the relativistic term and without a group delay
 * @param record the record that was used
 */
public record SatelliteState(GstTime time, Ecef position, Ecef velocity, double clock, OrbitRecord record) {
    /** The satellite. */
    public Satellite satellite() {
        return record.satellite();
    }

    /** The kind of record that was used. */
    public OrbitSource source() {
        return OrbitSource.of(record);
    }

    /** What that record says about using the satellite. */
    public Usability usability() {
        return Usability.of(record);
    }
}
