package org.galnav.simulator;

import java.util.SplittableRandom;
import org.galnav.api.Bits;

/** White Gaussian noise on BPSK symbols of amplitude 1. */
public final class Noise {
    /** Every code has the rate 1/2. */
    public static final double BITS_PER_SYMBOL = 0.5;

    private final double sigma;
    private final SplittableRandom random;

    /** An infinite Eb/N0 gives no noise. */
    public Noise(double ebN0Db, SplittableRandom random) {
        this.sigma = Math.sqrt(1 / (2 * BITS_PER_SYMBOL * ratio(ebN0Db)));
        this.random = random;
    }

    static double ratio(double decibels) {
        return StrictMath.pow(10, decibels / 10);
    }

    /** A generator that depends on every one of the keys, and is unrelated to that of any other keys. */
    public static SplittableRandom generator(long... keys) {
        long seed = 0;
        for (long key : keys) {
            seed = new SplittableRandom(seed + key).nextLong();
        }
        return new SplittableRandom(seed).split();
    }

    /** The symbol that stands for a bit. */
    public static float symbol(Bits bits, int offset) {
        return 1 - 2 * (int) bits.unsigned(offset, 1);
    }

    double sigma() {
        return sigma;
    }

    /** Adds noise to the symbols from {@code from} up to {@code to}, and returns how many of them changed sign. */
    public int add(float[] symbols, int from, int to) {
        int errors = 0;
        for (int i = from; i < to; i++) {
            float clean = symbols[i];
            symbols[i] = (float) (clean + sigma * random.nextGaussian());
            errors += Float.floatToRawIntBits(clean * symbols[i]) >>> (Float.SIZE - 1);
        }
        return errors;
    }
}
