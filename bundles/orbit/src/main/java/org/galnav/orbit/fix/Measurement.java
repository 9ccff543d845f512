package org.galnav.orbit.fix;

import org.galnav.api.Satellite;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.propagation.analytical.gnss.data.GNSSConstants;
import org.orekit.utils.Constants;

/**
 * A range that is ready for the adjustment.
 *
 * @param position the satellite when it sent the signal, in the Earth-fixed frame of that instant
 * @param metres the distance plus the receiver's clock offset
 * @param sigma the standard deviation, m
 */
record Measurement(Satellite satellite, Vector3D position, double metres, double sigma) {
    /** From a receiver to the satellite, allowing for the Earth's turning while the signal travels. */
    Vector3D lineOfSight(Vector3D receiver) {
        double angle = GNSSConstants.GALILEO_AV * position.distance(receiver) / Constants.SPEED_OF_LIGHT;
        double sin = Math.sin(angle);
        double cos = Math.cos(angle);
        return new Vector3D(
                        cos * position.getX() + sin * position.getY(),
                        cos * position.getY() - sin * position.getX(),
                        position.getZ())
                .subtract(receiver);
    }
}
