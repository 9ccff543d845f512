package org.galnav.orbit.fix;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.state.InForce;
import org.galnav.api.state.NavigationState;
import org.galnav.orbit.Earth;
import org.galnav.orbit.Trajectory;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;

/** NeQuick-G's delay on E1. A ray is costly, so each satellite's is traced every ten minutes and interpolated. */
final class IonosphereDelays {
    private static final double METRES_PER_TECU = 40.3e16 / (1575.42e6 * 1575.42e6);
    private static final long KNOT_NANOS = TimeUnit.MINUTES.toNanos(10);

    private static final double MAX_MOVE_METRES = 5_000;

    private final Earth earth;
    private final NeQuickG model;
    private final NavigationState state;
    private final Map<Ray, Double> rays = new HashMap<>();

    private Vector3D tracedFrom = Vector3D.ZERO;

    IonosphereDelays(NavigationState state, Earth earth) {
        this.earth = earth;
        this.state = state;
        model = new NeQuickG(earth.timeScales().getUTC());
    }

    /** The coefficients in force at a time. */
    Optional<Ionosphere> coefficients(GstTime time) {
        return state.ionosphere(time).map(InForce::record);
    }

    /** The delay, m, at a time that has {@link #coefficients}. */
    double delay(Trajectory satellite, Vector3D receiver, GstTime time) {
        if (receiver.distance(tracedFrom) > MAX_MOVE_METRES) {
            tracedFrom = receiver;
            rays.clear();
        }
        long knot = Math.floorDiv(time.nanos(), KNOT_NANOS);
        rays.keySet().removeIf(ray -> ray.knot() != knot && ray.knot() != knot + 1);
        Ionosphere coefficients = coefficients(time).orElseThrow();
        double share = Math.floorMod(time.nanos(), KNOT_NANOS) / (double) KNOT_NANOS;
        return (1 - share) * trace(satellite, knot, coefficients) + share * trace(satellite, knot + 1, coefficients);
    }

    private double trace(Trajectory satellite, long knot, Ionosphere coefficients) {
        return rays.computeIfAbsent(new Ray(satellite.record().satellite(), knot, coefficients), ray -> {
            GstTime time = new GstTime(knot * KNOT_NANOS);
            GeodeticPoint end = earth.point(Earth.vector(satellite.at(time).position()));
            return METRES_PER_TECU * model.electrons(coefficients, earth.date(time), earth.point(tracedFrom), end);
        });
    }

    private record Ray(Satellite satellite, long knot, Ionosphere coefficients) {}
}
