package org.galnav.api.record;

import org.galnav.api.Satellite;
import org.osgi.annotation.versioning.ConsumerType;

/** A record that gives a satellite's position and clock. */
@ConsumerType
public interface OrbitRecord extends NavRecord {
    /** The satellite that it describes. */
    Satellite satellite();

    /** The orbit. */
    Orbit orbit();

    /** The clock that belongs to this orbit. */
    ClockModel clock();

    /** The health of the satellite's signals, as far as this record carries it. */
    Health health();
}
