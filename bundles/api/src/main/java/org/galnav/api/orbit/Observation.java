package org.galnav.api.orbit;

import java.util.List;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.page.MeasurementEpoch;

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

    /** The pseudoranges among a log's measurements. */
    public static Observation of(MeasurementEpoch epoch) {
        return new Observation(
                epoch.time(),
                epoch.measurements().stream()
                        .filter(one -> one.pseudorange().isPresent())
                        .map(one -> new Range(
                                one.satellite(), one.signal(), one.pseudorange().getAsDouble()))
                        .toList());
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
