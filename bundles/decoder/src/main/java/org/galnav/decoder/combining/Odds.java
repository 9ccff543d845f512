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

    /** By which of its two symbols the difference of a butterfly's lower state inverts. */
    private final Butterfly[] kinds = {new Butterfly(), new Butterfly(), new Butterfly(), new Butterfly()};

    private final Butterfly[] butterflies;

    /** Which symbols one bit of difference inverts. */
    private final int newestBit;

    private final int oldestBit;

    /** What each branch multiplies the odds by at one step. */
    private static final class Butterfly {
        double lowerToEven;
        double upperToEven;
        double lowerToOdd;
        double upperToOdd;
    }

    Odds(PageTrellis trellis) {
        this.states = trellis.states();
        this.butterflies = new Butterfly[states / 2];
        Arrays.setAll(butterflies, lower -> kinds[trellis.output(2 * lower) ^ trellis.output(0)]);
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
        int memory = Integer.numberOfTrailingZeros(states);
        int sinceFree = memory;
        for (int step = 0; step < steps && odds[0] < HOPELESS; step++) {
            sinceFree = known[step] == PageTrellis.FREE ? 0 : sinceFree + 1;
            if (sinceFree > memory) {
                // Every word is back in state 0.
                continue;
            }
            double first = factor(soft[2 * step] * levels[2 * step]);
            double second = factor(soft[2 * step + 1] * levels[2 * step + 1]);
            setFactor(0b00, toGoOn);
            setFactor(0b01, toGoOn * second);
            setFactor(0b10, toGoOn * first);
            setFactor(0b11, toGoOn * first * second);
            spread(butterflies, odds, next);
            // State 0 holds the words that have differed and come back. The given word is there too, and counts as 1.
            double back = odds[states / 2];
            next[0] = odds[0] + back * kinds[0].upperToEven;
            next[1] = (1 + odds[0]) * toLeave / toGoOn * kinds[0].lowerToOdd + back * kinds[0].upperToOdd;
            for (int state = 1; sinceFree > 0 && state < states; state += 2) {
                next[state] = 0;
            }
            double[] spare = odds;
            odds = next;
            next = spare;
        }
        double sum = 0;
        for (double ofState : odds) {
            sum += ofState;
        }
        return sum < HOPELESS ? sum : HOPELESS;
    }

    private void setFactor(int inverted, double factor) {
        kinds[inverted].lowerToEven = factor;
        kinds[inverted ^ oldestBit].upperToEven = factor;
        kinds[inverted ^ newestBit].lowerToOdd = factor;
        kinds[inverted ^ newestBit ^ oldestBit].upperToOdd = factor;
    }

    private static void spread(Butterfly[] butterflies, double[] odds, double[] next) {
        for (int i = 0; i < butterflies.length; i++) {
            Butterfly factors = butterflies[i];
            double lower = odds[i];
            double upper = odds[butterflies.length + i];
            next[2 * i] = lower * factors.lowerToEven + upper * factors.upperToEven;
            next[2 * i + 1] = lower * factors.lowerToOdd + upper * factors.upperToOdd;
        }
    }

    private static double factor(int agreement) {
        return EXP[SURE + Math.max(-SURE, Math.min(SURE, agreement))];
    }
}
