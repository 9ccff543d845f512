package org.galnav.api.orbit;

import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.OrbitRecord;

/** What one record says about using its satellite. */
public enum Usability {
    /** Every signal that the record covers is healthy, and an ephemeris has an accuracy prediction. */
    HEALTHY,
    /** A signal is flagged, or the SISA is NAPA or a spare value. */
    UNHEALTHY,
    /** The record carries no health, as a reduced ephemeris never does. */
    UNKNOWN;

    /** The verdict of a record. */
    public static Usability of(OrbitRecord record) {
        if (record instanceof Ephemeris ephemeris
                && ephemeris.status().sisa().metres().isEmpty()) {
            return UNHEALTHY;
        }
        if (!record.health().known()) {
            return UNKNOWN;
        }
        return record.health().healthy() ? HEALTHY : UNHEALTHY;
    }
}
