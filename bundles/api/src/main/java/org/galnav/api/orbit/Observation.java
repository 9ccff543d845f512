package org.galnav.api.orbit;

import java.util.List;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;

/**
 * What a receiver measured at one epoch.
 *
 * @param time by the receiver's clock
 * @param ranges at most one for each satellite and signal
 */
public record Observation(GstTime time, List<Range> ranges) {
    /** Copies the ranges. */
    public Observation {
        ranges = List.copyOf(ranges);
    }

    /**
     * A pseudorange.
     *
     * @param satellite the satellite
     * @param signal {@link Signal#E1B}, {@link Signal#E5A} or {@link Signal#E5B}, each of which stands for its pilot too
     * @param metres as measured, with no correction
     */
    public record Range(Satellite satellite, Signal signal, double metres) {}
}
