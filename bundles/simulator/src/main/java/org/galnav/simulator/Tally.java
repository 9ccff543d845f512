package org.galnav.simulator;

import org.galnav.api.format.Framing;
import org.galnav.api.simulation.Experiment;
import org.galnav.api.simulation.Measurements;
import org.galnav.api.simulation.Measurements.Rate;
import org.hipparchus.distribution.continuous.BetaDistribution;

/**
 * Counts of errors, and the rates that follow from them.
 *
 * @param bitErrorSquares the sum over pages of the square of each page's bit errors
 */
record Tally(
        long symbols,
        long symbolErrors,
        long pages,
        long pageErrors,
        long lost,
        long undetected,
        long bitErrors,
        long bitErrorSquares) {

    static final Tally NONE = new Tally(0, 0, 0, 0, 0, 0, 0, 0);

    /** What a 95 % interval leaves out on each side. */
    private static final double TAIL = 0.025;

    private static final double SOLVER_ACCURACY = 1e-18;

    static int countedBits(Framing framing) {
        return framing.pageBits() - framing.unitsPerPage() * framing.code().tailBits();
    }

    Tally plus(Tally other) {
        return new Tally(
                symbols + other.symbols,
                symbolErrors + other.symbolErrors,
                pages + other.pages,
                pageErrors + other.pageErrors,
                lost + other.lost,
                undetected + other.undetected,
                bitErrors + other.bitErrors,
                bitErrorSquares + other.bitErrorSquares);
    }

    Measurements.Point point(Framing framing, double ebN0Db, Experiment.Decoder decoder) {
        // A decoder's errors come in clusters, and only clusters are independent. Where none was seen, K bits is ample.
        double cluster = bitErrors == 0 ? framing.code().constraintLength() : bitErrorSquares / (double) bitErrors;
        Rate bits = rate(bitErrors, pages * countedBits(framing), cluster);
        return new Measurements.Point(
                ebN0Db,
                decoder,
                rate(symbolErrors, symbols, 1),
                bits,
                rate(pageErrors, pages, 1),
                lost,
                undetected,
                ChannelTheory.codingGainDb(ebN0Db, bits.value()));
    }

    /** Clopper and Pearson's interval, on the number of clusters. */
    static Rate rate(long errors, long trials, double cluster) {
        double wrong = errors / cluster;
        double right = (trials - errors) / cluster;
        return new Rate(
                errors,
                trials,
                errors == 0 ? 0 : quantile(TAIL, wrong, right + 1),
                errors == trials ? 1 : quantile(1 - TAIL, wrong + 1, right));
    }

    private static double quantile(double probability, double alpha, double beta) {
        return new BetaDistribution(alpha, beta, SOLVER_ACCURACY).inverseCumulativeProbability(probability);
    }
}
