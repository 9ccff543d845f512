package org.galnav.input.getr;

import java.util.List;
import java.util.Map;
import org.galnav.api.Satellite;
import org.galnav.api.input.Line;
import org.jspecify.annotations.Nullable;

/** A receiver channel and the PRN on it, as each line begins. */
record Tracking(int channel, int prn) {
    private static final int MAX_NUMBER = 255;

    /** GIOVE-A and GIOVE-B by PRN, under the names that RINEX gives them. */
    private static final Map<Integer, Satellite> GIOVE = Map.of(51, new Satellite(1), 53, new Satellite(16));

    static Tracking of(List<String> fields) {
        return new Tracking(
                Line.integer("the channel", fields.get(0), 0, MAX_NUMBER),
                Line.integer("the PRN", fields.get(1), 0, MAX_NUMBER));
    }

    boolean isGiove() {
        return GIOVE.containsKey(prn);
    }

    @Nullable
    Satellite satellite() {
        return Satellite.isSvid(prn) ? new Satellite(prn) : GIOVE.get(prn);
    }
}
