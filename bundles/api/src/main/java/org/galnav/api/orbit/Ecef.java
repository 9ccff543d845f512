package org.galnav.api.orbit;

/**
 * A vector in the Earth-centred, Earth-fixed frame of the broadcast orbits (GTRF): m for a position, m/s for a velocity.
 *
 * @param x towards latitude 0, longitude 0
 * @param y towards latitude 0, longitude 90° east
 * @param z towards the north pole
 */
public record Ecef(double x, double y, double z) {
    /** The length of the difference from another vector. */
    public double distance(Ecef other) {
        double dx = x - other.x;
        double dy = y - other.y;
        double dz = z - other.z;
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }
}
