package org.galnav.decoder.combining;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.galnav.decoder.reading.PageTrellis;

/** Adds up the likelihoods of all the words that differ from a given one, by the forward algorithm on their differences. */
final class Odds {
    private static final double HOPELESS = 1e30;

    /** Beyond this a symbol is certain, and a product of two stays finite. */
    private static final int SURE = 40 * (int) Soft.STEPS_PER_NAT;

    private static final double[] EXP = IntStream.rangeClosed(-SURE, SURE)
            .mapToDouble(value -> Math.exp(-value / Soft.STEPS_PER_NAT))
            .toArray();

    private final int states;

    /** Which of its two symbols a difference in the encoder's bits inverts. */
    private final byte[] inverted;

    Odds(PageTrellis trellis) {
        this.states = trellis.states();
        this.inverted = new byte[2 * states];
        for (int branch = 0; branch < inverted.length; branch++) {
            inverted[branch] = (byte) (trellis.output(branch) ^ trellis.output(0));
        }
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
        double[] factors = new double[4];
        for (int step = 0; step < steps && odds[0] < HOPELESS; step++) {
            double first = factor(soft[2 * step] * levels[2 * step]);
            double second = factor(soft[2 * step + 1] * levels[2 * step + 1]);
            factors[0] = toGoOn;
            factors[1] = toGoOn * second;
            factors[2] = toGoOn * first;
            factors[3] = toGoOn * first * second;
            double free = known[step] == PageTrellis.FREE ? 1 : 0;
            for (int i = 0; i < states / 2; i++) {
                double lower = odds[i];
                double upper = odds[states / 2 + i];
                next[2 * i] = lower * factors[inverted[2 * i] & 3] + upper * factors[inverted[states + 2 * i] & 3];
                next[2 * i + 1] = free
                        * (lower * factors[inverted[2 * i + 1] & 3]
                                + upper * factors[inverted[states + 2 * i + 1] & 3]);
            }
            // State 0 holds the words that have differed and come back. The given word is there too, and counts as 1.
            double back = odds[states / 2];
            next[0] = odds[0] + back * factors[inverted[states] & 3];
            next[1] = free
                    * ((1 + odds[0]) * toLeave * factors[inverted[1] & 3] + back * factors[inverted[states + 1] & 3]);
            double[] spare = odds;
            odds = next;
            next = spare;
        }
        double sum = Arrays.stream(odds).sum();
        return sum < HOPELESS ? sum : HOPELESS;
    }

    private static double factor(int agreement) {
        return EXP[SURE + Math.max(-SURE, Math.min(SURE, agreement))];
    }
}
