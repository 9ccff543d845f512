package org.galnav.console.view;

import java.util.Map;
import java.util.Optional;
import org.galnav.api.input.DamageException;
import org.galnav.api.input.Line;
import org.galnav.api.orbit.Geodetic;

/** The antenna's place and mask. */
public record Site(Geodetic place, double maskDegrees) {
    private static final double USUAL_MASK = 10;
    private static final int ZENITH = 90;

    /** From the monitor's configuration. What is wrong there counts as not set; the monitor's status tells of it. */
    public static Optional<Site> of(Map<String, ?> configuration) {
        try {
            return Optional.of(new Site(
                    Geodetic.parse(String.valueOf(configuration.get("site")).strip()), mask(configuration)));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static double mask(Map<String, ?> configuration) {
        try {
            return Line.decimal(
                    "mask", String.valueOf(configuration.get("mask")).strip(), -ZENITH, ZENITH);
        } catch (DamageException e) {
            return USUAL_MASK;
        }
    }
}
