package org.galnav.orbit.fix;

import org.galnav.api.Satellite;
import org.galnav.orbit.Trajectory;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;

/**
 * One satellite's signal.
 *
 * @param position where it was sent from, in the Earth-fixed frame of that instant
 * @param metres the pseudorange without the satellite's clock offset and group delay
 * @param sisa the accuracy of its orbit and clock, m
 */
record Received(Trajectory trajectory, Vector3D position, double metres, double sisa) {
    Satellite satellite() {
        return trajectory.record().satellite();
    }

    double elevation(Vector3D receiver, GeodeticPoint site) {
        return Math.PI / 2 - Vector3D.angle(site.getZenith(), position.subtract(receiver));
    }
}
