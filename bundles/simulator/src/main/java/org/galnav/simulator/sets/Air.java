package org.galnav.simulator.sets;

import java.util.SplittableRandom;
import org.galnav.api.format.Framing;
import org.galnav.api.simulation.SetExperiment;
import org.galnav.simulator.Noise;
import org.jspecify.annotations.Nullable;

/** Fading, with a mean power of 1, and then noise. */
final class Air {
    private final Noise noise;
    private final SplittableRandom random;
    private final double direct;

    /** The standard deviation of each component of the scattered part, and how much of it is left a symbol later. */
    private final double scattered;

    private final double kept;
    private double inPhase;
    private double quadrature;

    Air(SetExperiment.@Nullable Fading fading, Framing framing, double ebN0Db, SplittableRandom random) {
        this.noise = new Noise(ebN0Db, random.split());
        this.random = random.split();
        double scatteredPower = fading == null ? 0 : 1 / (1 + fading.riceFactor());
        this.direct = Math.sqrt(1 - scatteredPower);
        this.scattered = Math.sqrt(scatteredPower / 2);
        this.kept = fading == null ? 1 : Math.exp(-1 / (fading.seconds() * framing.symbolsPerSecond()));
        this.inPhase = scattered * this.random.nextGaussian();
        this.quadrature = scattered * this.random.nextGaussian();
    }

    void disturb(float[] symbols) {
        double renewed = scattered * Math.sqrt(1 - kept * kept);
        for (int i = 0; scattered > 0 && i < symbols.length; i++) {
            inPhase = kept * inPhase + renewed * random.nextGaussian();
            quadrature = kept * quadrature + renewed * random.nextGaussian();
            symbols[i] *= (float) Math.sqrt((direct + inPhase) * (direct + inPhase) + quadrature * quadrature);
        }
        noise.add(symbols, 0, symbols.length);
    }
}
