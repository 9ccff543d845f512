package org.galnav.orbit;

import org.galnav.api.GstTime;
import org.galnav.api.correction.CorrectedEphemeris;
import org.galnav.api.correction.Correction;
import org.galnav.api.orbit.SatelliteState;
import org.galnav.api.record.OrbitRecord;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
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
        Vector3D position = record instanceof CorrectedEphemeris corrected
                ? corrected(motion, corrected.corrections().position())
                : motion.getPosition();
        return new SatelliteState(time, Earth.ecef(position), Earth.ecef(motion.getVelocity()), clock(time), record);
    }

    /** HAS takes its axes from the Earth-fixed velocity, and adds where RTCM subtracts. */
    private static Vector3D corrected(PVCoordinates motion, Correction.Position correction) {
        Vector3D along = motion.getVelocity().normalize();
        Vector3D cross = motion.getMomentum().normalize();
        return motion.getPosition()
                .add(correction.radial().orElseThrow(), along.crossProduct(cross))
                .add(correction.along().orElseThrow(), along)
                .add(correction.cross().orElseThrow(), cross);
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
