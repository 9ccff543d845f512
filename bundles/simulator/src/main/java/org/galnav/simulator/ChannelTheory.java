package org.galnav.simulator;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.galnav.api.format.ConvolutionalCode;
import org.galnav.api.simulation.Experiment;
import org.galnav.api.simulation.Measurements;
import org.hipparchus.special.Beta;
import org.hipparchus.special.Erf;

/** The error rates that formulas give for one code. */
final class ChannelTheory {
    /** Enough terms for the union bound to settle wherever it is below 10⁻³. */
    private static final int MAX_DISTANCE = 24;

    /** A path that is still light after so many bits belongs to a catastrophic code. */
    private static final int MAX_PATH_BITS = 500;

    private final double[] spectrum;

    ChannelTheory(ConvolutionalCode code) {
        spectrum = spectrum(code);
    }

    /** For each distance, the input ones on all paths that leave the zero state and first return at that distance. */
    static double[] spectrum(ConvolutionalCode code) {
        int states = 1 << code.tailBits();
        double[] spectrum = new double[MAX_DISTANCE + 1];
        double[][] paths = new double[states][spectrum.length];
        double[][] ones = new double[states][spectrum.length];
        paths[0][0] = 1;
        for (int step = 0; step < MAX_PATH_BITS; step++) {
            double[][] nextPaths = new double[states][spectrum.length];
            double[][] nextOnes = new double[states][spectrum.length];
            // The register is the newest bit, then the state. A path begins with a 1.
            for (int register = 1; register < 2 * states; register++) {
                int from = register % states;
                int bit = register / states;
                int weight = Integer.bitCount(register & code.firstGenerator()) % 2
                        + Integer.bitCount(register & code.secondGenerator()) % 2;
                for (int distance = 0; distance + weight <= MAX_DISTANCE; distance++) {
                    nextPaths[register / 2][distance + weight] += paths[from][distance];
                    nextOnes[register / 2][distance + weight] += ones[from][distance] + bit * paths[from][distance];
                }
            }
            paths = nextPaths;
            ones = nextOnes;
            for (int distance = 0; distance <= MAX_DISTANCE; distance++) {
                spectrum[distance] += ones[0][distance];
            }
            Arrays.fill(paths[0], 0);
            Arrays.fill(ones[0], 0);
        }
        return spectrum;
    }

    Measurements.Theory at(double ebN0Db) {
        double ebN0 = Noise.ratio(ebN0Db);
        double esN0 = Noise.BITS_PER_SYMBOL * ebN0;
        double hard = 0;
        double soft = 0;
        for (int distance = 1; distance <= MAX_DISTANCE; distance++) {
            hard += spectrum[distance] * majorityWrong(distance, bpsk(esN0));
            soft += spectrum[distance] * bpsk(distance * esN0);
        }
        return new Measurements.Theory(ebN0Db, bpsk(esN0), bpsk(ebN0), Math.min(1, hard), Math.min(1, soft));
    }

    static OptionalDouble codingGainDb(double ebN0Db, double bitErrorRate) {
        if (bitErrorRate == 0 || bitErrorRate > bpsk(Noise.ratio(Experiment.MIN_EB_N0_DB))) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(20 * Math.log10(Erf.erfcInv(2 * bitErrorRate)) - ebN0Db);
    }

    private static double bpsk(double energyOverNoise) {
        return Erf.erfc(Math.sqrt(energyOverNoise)) / 2;
    }

    /** With ties settled by a coin, an even number of symbols does no better than one fewer. */
    private static double majorityWrong(int symbols, double symbolErrorRate) {
        int majority = (symbols + 1) / 2;
        return Beta.regularizedBeta(symbolErrorRate, majority, majority);
    }
}
