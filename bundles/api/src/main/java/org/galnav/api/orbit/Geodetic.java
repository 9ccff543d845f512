package org.galnav.api.orbit;

/**
 * A place on the WGS 84 ellipsoid.
 *
 * @param latitudeDegrees from −90 to 90, north positive
 * @param longitudeDegrees east positive
 * @param heightMetres above the ellipsoid
 */
public record Geodetic(double latitudeDegrees, double longitudeDegrees, double heightMetres) {
    /** Refuses what is no place. */
    public Geodetic {
        if (!(Math.abs(latitudeDegrees) <= 90)) {
            throw new IllegalArgumentException("a latitude is -90 to 90 degrees, not " + latitudeDegrees);
        }
        if (!(Math.abs(longitudeDegrees) <= 360)) {
            throw new IllegalArgumentException("a longitude is -360 to 360 degrees, not " + longitudeDegrees);
        }
        if (!Double.isFinite(heightMetres)) {
            throw new IllegalArgumentException("a height is a number of metres, not " + heightMetres);
        }
    }
}
