package org.galnav.console.view;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Numbers as the JSON has them. */
final class Numbers {
    private Numbers() {}

    static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }

    static double round(double value, int decimals) {
        double scale = Math.pow(10, decimals);
        return Math.rint(value * scale) / scale;
    }
}
