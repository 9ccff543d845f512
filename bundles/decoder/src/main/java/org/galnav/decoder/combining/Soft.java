package org.galnav.decoder.combining;

/** Soft symbols here are log-likelihood ratios in steps of an eighth of a nat, positive for logic 0. So they add up. */
final class Soft {
    static final double STEPS_PER_NAT = 8;

    /** By unsigned byte: how much likelier a symbol is if logic 0 was sent than if either was, nats. */
    private static final float[] FITS = new float[1 << Byte.SIZE];

    static {
        for (int value = Byte.MIN_VALUE; value <= Byte.MAX_VALUE; value++) {
            FITS[value & 0xFF] = (float) Math.log(2 / (1 + Math.exp(-value / STEPS_PER_NAT)));
        }
    }

    private Soft() {}

    static byte[] of(int[] symbols, double natsPerUnit) {
        byte[] soft = new byte[symbols.length];
        float scale = (float) (natsPerUnit * STEPS_PER_NAT);
        for (int i = 0; i < soft.length; i++) {
            // A cast rounds down only what is positive, but it is far quicker than Math.round.
            int rounded = (int) (symbols[i] * scale + (Byte.MAX_VALUE + 0.5)) - Byte.MAX_VALUE;
            soft[i] = (byte) Math.max(-Byte.MAX_VALUE, Math.min(Byte.MAX_VALUE, rounded));
        }
        return soft;
    }

    /** How much likelier a symbol is if a level, +1 or -1, was sent than if it was random, nats. */
    static float fit(int symbol, int level) {
        return FITS[symbol * level & 0xFF];
    }

    /** The same for the first symbols of a page. Noise reaches x nats with a chance below e<sup>-x</sup>. */
    static double fit(byte[] symbols, byte[] levels, int count) {
        float sum = 0;
        for (int i = 0; i < count; i++) {
            sum += fit(symbols[i], levels[i]);
        }
        return sum;
    }
}
