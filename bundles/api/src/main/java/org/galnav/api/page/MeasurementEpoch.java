package org.galnav.api.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;

/**
 * What a receiver measured on Galileo's E1, E5a and E5b at one moment, as its log says.
 *
 * @param source the log's name
 * @param time by the receiver's clock
 * @param measurements one for each satellite and signal that it tracked
 */
public record MeasurementEpoch(String source, GstTime time, List<Measurement> measurements) {
    /** Of several on one signal, such as its data and its pilot, keeps the first with a pseudorange. */
    public MeasurementEpoch {
        Map<List<Object>, Measurement> bySignal = new LinkedHashMap<>();
        for (Measurement next : measurements) {
            bySignal.merge(
                    List.of(next.satellite(), next.signal()),
                    next,
                    (kept, later) -> kept.pseudorange().isPresent() ? kept : later);
        }
        measurements = List.copyOf(bySignal.values());
    }

    /**
     * One tracked signal. A value that the receiver marks as not valid is empty.
     *
     * @param satellite the satellite
     * @param signal {@link Signal#E1B}, {@link Signal#E5A} or {@link Signal#E5B}, each of which stands for its pilot too
     * @param pseudorange m
     * @param cn0 the carrier-to-noise density C/N0, dB-Hz
     */
    public record Measurement(Satellite satellite, Signal signal, OptionalDouble pseudorange, OptionalDouble cn0) {}
}
