package org.galnav.decoder.combining;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.galnav.decoder.reading.PageTrellis;

/** Adds up the likelihoods of all the words that differ from a given one, by the forward algorithm on their differences. */
final class Odds {
    private static final int OUTPUTS = 4;
    private static final double HOPELESS = 1e30;

    /** Beyond this a symbol is certain, and a product of two stays finite. */
    private static final int SURE = 40 * (int) Soft.STEPS_PER_NAT;

    private static final double[] EXP = IntStream.rangeClosed(-SURE, SURE)
            .mapToDouble(value -> Math.exp(-value / Soft.STEPS_PER_NAT))
            .toArray();

    private final int states;

    /** Which of its two symbols a difference in the encoder's bits inverts: that of each lower state, and of one bit. */
    private final byte[] kinds;

    private final int newestBit;
    private final int oldestBit;

    /** For each kind of butterfly, what its four branches multiply the odds by at one step. */
    private final double[] factors = new double[OUTPUTS * OUTPUTS];

    Odds(PageTrellis trellis) {
        this.states = trellis.states();
        this.kinds = new byte[states / 2];
        for (int lower = 0; lower < kinds.length; lower++) {
            kinds[lower] = (byte) (OUTPUTS * (trellis.output(2 * lower) ^ trellis.output(0)));
        }
        this.newestBit = trellis.output(1) ^ trellis.output(0);
        this.oldestBit = trellis.output(states) ^ trellis.output(0);
    }

    /** The odds against a word, if all words are equally likely beforehand. */
    double against(byte[] levels, int[] soft, byte[] known, int steps) {
        return sum(levels, soft, known, steps, 1, 1);
    }

    /** The odds that a word has changed, if a change begins at each bit with some chance, and its bits are random. */
    double ofChange(byte[] levels, int[] soft, byte[] known, int steps, double chance) {
        return sum(levels, soft, known, steps, chance, 0.5);
    }

    private double sum(byte[] levels, int[] soft, byte[] known, int steps, double toLeave, double toGoOn) {
        double[] odds = new double[states];
        double[] next = new double[states];
        for (int step = 0; step < steps && odds[0] < HOPELESS; step++) {
            double first = factor(soft[2 * step] * levels[2 * step]);
            double second = factor(soft[2 * step + 1] * levels[2 * step + 1]);
            setFactor(0b00, toGoOn);
            setFactor(0b01, toGoOn * second);
            setFactor(0b10, toGoOn * first);
            setFactor(0b11, toGoOn * first * second);
            spread(odds, next);
            // State 0 holds the words that have differed and come back. The given word is there too, and counts as 1.
            double back = odds[states / 2];
            next[0] = odds[0] + back * factors[1];
            next[1] = (1 + odds[0]) * toLeave / toGoOn * factors[2] + back * factors[3];
            for (int state = 1; known[step] != PageTrellis.FREE && state < states; state += 2) {
                next[state] = 0;
            }
            double[] spare = odds;
            odds = next;
            next = spare;
        }
        double sum = Arrays.stream(odds).sum();
        return sum < HOPELESS ? sum : HOPELESS;
    }

    private void setFactor(int inverted, double factor) {
        factors[OUTPUTS * inverted] = factor;
        factors[OUTPUTS * (inverted ^ oldestBit) + 1] = factor;
        factors[OUTPUTS * (inverted ^ newestBit) + 2] = factor;
        factors[OUTPUTS * (inverted ^ newestBit ^ oldestBit) + 3] = factor;
    }

    private void spread(double[] odds, double[] next) {
        for (int i = 0; i < kinds.length; i++) {
            int kind = kinds[i];
            double lower = odds[i];
            double upper = odds[kinds.length + i];
            next[2 * i] = lower * factors[kind] + upper * factors[kind + 1];
            next[2 * i + 1] = lower * factors[kind + 2] + upper * factors[kind + 3];
        }
    }

    private static double factor(int agreement) {
        return EXP[SURE + Math.max(-SURE, Math.min(SURE, agreement))];
    }
}
