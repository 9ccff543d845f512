package org.galnav.api.orbit;

import java.util.stream.Stream;

/**
 * A place on the WGS 84 ellipsoid.
 *
 * @param latitudeDegrees from −90 to 90, north positive
 * @param longitudeDegrees east positive
 * @param heightMetres above the ellipsoid
 */
public record Geodetic(double latitudeDegrees, double longitudeDegrees, double heightMetres) {
    private static final int MAX_HEIGHT_METRES = 3_000_000;
    private static final int MIN_HEIGHT_METRES = -5_000;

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

    /**
     * Reads {@code LAT,LON,HEIGHT} or {@code LAT,LON}, for a site on or near the Earth.
     *
     * @throws IllegalArgumentException for anything else
     */
    public static Geodetic parse(String text) {
        double[] values;
        try {
            values = Stream.of(text.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException e) {
            values = new double[0];
        }
        if (values.length < 2 || values.length > 3) {
            throw new IllegalArgumentException("'" + text + "' is not LAT,LON,HEIGHT such as 55.49,8.46,60");
        }
        Geodetic place = new Geodetic(values[0], values[1], values.length == 3 ? values[2] : 0);
        if (place.heightMetres < MIN_HEIGHT_METRES || place.heightMetres > MAX_HEIGHT_METRES) {
            throw new IllegalArgumentException("a height is " + MIN_HEIGHT_METRES + " to " + MAX_HEIGHT_METRES + " m");
        }
        return place;
    }
}
