package org.galnav.api.simulation;

import java.util.List;
import java.util.OptionalDouble;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;

/**
 * One channel to transmit.
 *
 * @param satellite the sender
 * @param signal the signal
 * @param span from the start of the first symbol to the end of the last; it may cut pages
 * @param ebN0Db Eb/N0 as in an {@link Experiment}, dB; empty for no noise
 * @param seed for the noise, which differs for each satellite and signal
 * @param faults the receiver's faults to imitate
 */
public record Transmission(
        Satellite satellite, Signal signal, TimeSpan span, OptionalDouble ebN0Db, long seed, List<Fault> faults) {

    /** Copies the faults, and refuses one outside the span. */
    public Transmission {
        faults = List.copyOf(faults);
        if (span.from().nanos() < 0) {
            throw new IllegalArgumentException("Galileo time begins on 1999-08-22, after " + span.from());
        }
        if (!(ebN0Db.orElse(0) >= Experiment.MIN_EB_N0_DB && ebN0Db.orElse(0) <= Experiment.MAX_EB_N0_DB)) {
            throw new IllegalArgumentException(
                    "Eb/N0 must be from " + Experiment.MIN_EB_N0_DB + " to " + Experiment.MAX_EB_N0_DB + " dB");
        }
        if (!faults.stream().allMatch(fault -> span.contains(fault.time()))) {
            throw new IllegalArgumentException("a flip or a slip lies outside the transmission");
        }
    }

    /**
     * A loss of lock.
     *
     * @param time when it happens
     * @param flip whether the polarity is reversed from then on
     * @param shift the random symbols that are inserted (positive), or the symbols that are lost (negative)
     */
    public record Fault(GstTime time, boolean flip, int shift) {
        private static final int MAX_SHIFT = 100_000;

        /** Refuses a slip of more than 100,000 symbols. */
        public Fault {
            if (shift < -MAX_SHIFT || shift > MAX_SHIFT) {
                throw new IllegalArgumentException("a slip has at most " + MAX_SHIFT + " symbols, not " + shift);
            }
        }
    }
}
