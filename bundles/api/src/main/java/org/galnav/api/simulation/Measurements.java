package org.galnav.api.simulation;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/**
 * What an experiment gave.
 *
 * @param experiment the experiment
 * @param points one for each Eb/N0 and decoder, in that order
 * @param theory what theory expects of noise alone, in fine steps over the same range
 */
public record Measurements(Experiment experiment, List<Point> points, List<Theory> theory) {
    /** Copies the lists. */
    public Measurements {
        points = List.copyOf(points);
        theory = List.copyOf(theory);
    }

    /**
     * The error rates of one decoder at one Eb/N0.
     *
     * @param ebN0Db Eb/N0, dB
     * @param decoder the decoder
     * @param symbols the symbols whose sign the noise changed
     * @param bits the wrong bits, tails aside
     * @param pages the pages that did not come out valid and right in all that their CRC covers
     * @param lost those of the wrong pages that the synchroniser never reported; half their bits count as wrong
     * @param undetected the pages that came out valid and were never sent
     * @param codingGainDb how much more Eb/N0 uncoded BPSK needs for this bit error rate; empty for a rate of 0, or
     *     one that uncoded BPSK has only below {@link Experiment#MIN_EB_N0_DB}
     */
    public record Point(
            double ebN0Db,
            Experiment.Decoder decoder,
            Rate symbols,
            Rate bits,
            Rate pages,
            long lost,
            long undetected,
            OptionalDouble codingGainDb) {}

    /**
     * A measured rate with its 95 % confidence interval.
     *
     * @param errors how many were wrong
     * @param trials how many were sent
     * @param low the interval's lower end
     * @param high its upper end, which is all that is known where there were no errors
     */
    public record Rate(long errors, long trials, double low, double high) {
        /** The errors for each trial. */
        public double value() {
            return errors / (double) trials;
        }

        /** The rate to three digits, or the upper limit if there were no errors, as in {@code <1.84e-03}. */
        @Override
        public String toString() {
            return String.format(Locale.ROOT, errors == 0 ? "<%.2e" : "%.2e", errors == 0 ? high : value());
        }
    }

    /**
     * Error rates from formulas.
     *
     * @param ebN0Db Eb/N0, dB
     * @param symbolErrorRate that of the channel: ½ erfc √(Es/N0)
     * @param uncodedBitErrorRate that of BPSK without a code: ½ erfc √(Eb/N0)
     * @param hardBound the union bound on the bit error rate with hard decisions, at most 1
     * @param softBound the same with unquantised symbols
     */
    public record Theory(
            double ebN0Db, double symbolErrorRate, double uncodedBitErrorRate, double hardBound, double softBound) {}
}
