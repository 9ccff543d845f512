package org.galnav.api.input;

import java.util.Arrays;

/**
 * Scales values of any size to symbols, by the median size of those before them. Outliers cannot move a median, no value
 * waits for a later one, and a value keeps its sign however wrong the scale is.
 */
public final class SymbolScale {
    /** The size of a symbol that is as sure as most, which leaves room for those that noise has made larger. */
    public static final byte AMPLITUDE = 32;

    private static final int SAMPLES = 128;

    /** Once there are enough samples, every so many values give one. Odd, so that no interleaver row is favoured. */
    private static final int STRIDE = 15;

    private final float[] sizes = new float[SAMPLES];
    private long sampled;
    private int untilSample;
    private double gain;

    /** Starts on the values of one channel. */
    public SymbolScale() {}

    /** Whether a value says anything of the symbol or the scale, which zero, infinity and NaN do not. */
    public static boolean usable(float value) {
        return value != 0 && Float.isFinite(value);
    }

    /** The symbol for the next value; 0 if that is not {@link #usable}. */
    public byte toSymbol(float value) {
        if (!usable(value)) {
            return 0;
        }
        float size = Math.abs(value);
        if (--untilSample <= 0) {
            sample(size);
        }
        int level = Math.max(1, Math.min(Byte.MAX_VALUE, (int) (size * gain + 0.5)));
        int negative = Float.floatToRawIntBits(value) >> (Integer.SIZE - 1);
        return (byte) ((level ^ negative) - negative);
    }

    private void sample(float size) {
        sizes[(int) (sampled++ % SAMPLES)] = size;
        untilSample = sampled < SAMPLES ? 1 : STRIDE;
        if (sampled % SAMPLES == 0 || Long.bitCount(sampled) == 1) {
            float[] sorted = Arrays.copyOf(sizes, (int) Math.min(sampled, SAMPLES));
            Arrays.sort(sorted);
            gain = AMPLITUDE / (double) sorted[(sorted.length - 1) / 2];
        }
    }
}
