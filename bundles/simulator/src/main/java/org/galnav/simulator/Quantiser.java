package org.galnav.simulator;

import org.galnav.api.simulation.Experiment;

/** From analogue symbols to the signed bytes that a decoder gets. */
public final class Quantiser {
    private static final int AMPLITUDE = 32;
    private static final int SOFT3_LEVELS_A_SIDE = 4;
    private static final int SOFT3_SPACING = 16;
    private static final double SOFT3_STEP_IN_SIGMAS = 0.5;

    private Quantiser() {}

    static byte[] quantise(float[] symbols, Experiment.Decoder decoder, double sigma) {
        return switch (decoder) {
            case HARD -> levels(symbols, 1, 1, 2 * AMPLITUDE);
            case SOFT3 -> levels(symbols, SOFT3_STEP_IN_SIGMAS * sigma, SOFT3_LEVELS_A_SIDE, SOFT3_SPACING);
            case SOFT, LIST -> rounded(symbols);
        };
    }

    /** Evenly spaced levels with none at zero. */
    private static byte[] levels(float[] symbols, double step, int levelsASide, int spacing) {
        byte[] quantised = new byte[symbols.length];
        float scale = (float) (1 / step);
        for (int i = 0; i < symbols.length; i++) {
            int level = Math.min(levelsASide - 1, (int) (Math.abs(symbols[i]) * scale));
            int sign = Float.floatToRawIntBits(symbols[i]) >> (Float.SIZE - 1) | 1;
            quantised[i] = (byte) (sign * (level * spacing + spacing / 2));
        }
        return quantised;
    }

    /** Eight bits a symbol, with the signal at 32. */
    public static byte[] rounded(float[] symbols) {
        byte[] quantised = new byte[symbols.length];
        for (int i = 0; i < symbols.length; i++) {
            int level = Math.round(symbols[i] * AMPLITUDE);
            quantised[i] = (byte) Math.max(-Byte.MAX_VALUE, Math.min(Byte.MAX_VALUE, level));
        }
        return quantised;
    }
}
