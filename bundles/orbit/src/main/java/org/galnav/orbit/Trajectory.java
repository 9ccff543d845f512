package org.galnav.orbit;

import org.galnav.api.GstTime;
import org.galnav.api.orbit.SatelliteState;
import org.galnav.api.record.OrbitRecord;
import org.orekit.orbits.KeplerianAnomalyUtility;
import org.orekit.propagation.analytical.gnss.GNSSPropagator;
import org.orekit.propagation.analytical.gnss.data.GNSSOrbitalElements;
import org.orekit.utils.PVCoordinates;

/** The orbit and clock of one record. */
public final class Trajectory {
    /** F = −2√μ/c², s/√m (ICD 5.1.4). */
    private static final double RELATIVITY = -4.442807309e-10;

    private final OrbitRecord record;
    private final GNSSPropagator propagator;
    private final Earth earth;

    Trajectory(OrbitRecord record, GNSSPropagator propagator, Earth earth) {
        this.record = record;
        this.propagator = propagator;
        this.earth = earth;
    }

    public OrbitRecord record() {
        return record;
    }

    public SatelliteState at(GstTime time) {
        PVCoordinates motion = propagator.propagateInEcef(earth.date(time));
        return new SatelliteState(
                time, Earth.ecef(motion.getPosition()), Earth.ecef(motion.getVelocity()), clock(time), record);
    }

    /** Orekit's own clock correction counts from toe instead of toc, and is not the ICD's formula. */
    public double clock(GstTime time) {
        GNSSOrbitalElements<?> orbit = propagator.getOrbitalElements();
        double meanAnomaly = orbit.getM0()
                + (orbit.getMeanMotion0() + orbit.getDeltaN0())
                        * time.secondsSince(record.orbit().toe());
        double eccentricAnomaly = KeplerianAnomalyUtility.ellipticMeanToEccentric(orbit.getE(), meanAnomaly);
        return record.clock().offsetAt(time)
                + RELATIVITY * orbit.getE() * record.orbit().elements().sqrtA() * Math.sin(eccentricAnomaly);
    }
}
