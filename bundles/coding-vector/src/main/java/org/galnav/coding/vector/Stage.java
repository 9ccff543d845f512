package org.galnav.coding.vector;

import static jdk.incubator.vector.ShortVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;

import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Three steps of the trellis at once, with a unit in each 16-bit lane of a vector.
 *
 * <p>A state here has its newest bit in the highest place. Eight consecutive states lead, in three steps, to eight
 * others and to nothing else, so such a group stays in registers. The three lowest bits of a metric are a tag: which of
 * the eight states its path came from. Taking the lesser metric thereby also records the decision and breaks ties.
 */
final class Stage {
    private static final VectorSpecies<Short> SPECIES = ShortVector.SPECIES_PREFERRED;

    static final int LANES = SPECIES.length();
    static final int STEPS = 3;
    static final int GROUP = 1 << STEPS;
    static final int STATES = 64;

    private static final int OUTPUTS = 4;
    private static final short UNTAGGED = -GROUP;
    private static final short HOPELESS = (12 * 256 + 1) * GROUP;

    /** The size of the array that holds a stage's tags and costs. */
    static final int TERMS = costAt(STEPS, 0);

    private Stage() {}

    /** Makes the states that have any of some bits set so much worse than state 0 that no path from them survives. */
    static void ruleOut(short[] metrics, int stateBits) {
        ShortVector hopeless = fromArray(SPECIES, metrics, 0).add(HOPELESS);
        for (int state = 1; state < STATES; state++) {
            if ((state & stateBits) != 0) {
                hopeless.intoArray(metrics, state * LANES);
            }
        }
    }

    /** Writes what each state of a group gets added: its tag, less the metric of state 0, which keeps metrics small. */
    static void setTags(short[] metrics, short[] terms) {
        ShortVector centring = fromArray(SPECIES, metrics, 0).and(UNTAGGED).neg();
        for (int tag = 0; tag < GROUP; tag++) {
            centring.intoArray(terms, tag * LANES);
            centring = centring.add((short) 1);
        }
    }

    /** Spreads symbols that come two to a lane, the first lower, over a lane each, and makes room for the tag. */
    static void unpack(short[] pairs, short[] symbols) {
        for (int at = 0; at < pairs.length; at += LANES) {
            ShortVector pair = fromArray(SPECIES, pairs, at);
            pair.lanewise(LSHL, Byte.SIZE).lanewise(ASHR, Byte.SIZE - STEPS).intoArray(symbols, 2 * at);
            pair.lanewise(ASHR, Byte.SIZE).lanewise(LSHL, STEPS).intoArray(symbols, 2 * at + LANES);
        }
    }

    /** Writes the cost of each output of one step: the sum of its symbols, each negated where the output has logic 0. */
    static void setCosts(short[] symbols, int firstAt, int secondAt, short[] terms, int step) {
        ShortVector first = fromArray(SPECIES, symbols, firstAt);
        ShortVector second = fromArray(SPECIES, symbols, secondAt);
        first.add(second).neg().intoArray(terms, costAt(step, 0b00));
        first.add(second).intoArray(terms, costAt(step, 0b11));
        second.sub(first).intoArray(terms, costAt(step, 0b01));
        first.sub(second).intoArray(terms, costAt(step, 0b10));
    }

    /** Where the cost of an output is among the terms. */
    static int costAt(int step, int output) {
        return (GROUP + step * OUTPUTS + output) * LANES;
    }

    /**
     * Advances group by group. It is written out, because the JVM would box the vectors that it passed to a helper.
     *
     * <p>In every butterfly the two branches that cross cost the opposite of the two that go straight. With Galileo's
     * generators each step needs two costs: {@code u} for the output of the group's first branch, and {@code v} for that
     * output with its second symbol changed.
     *
     * @param groups how many of the first groups are wanted
     * @param firstBranches for each group and step, where {@code u} is among the terms
     */
    static void advance(short[] before, short[] after, int groups, short[] terms, int[] firstBranches) {
        for (int group = 0; group < groups; group++) {
            int first = firstBranches[group * STEPS];
            int second = firstBranches[group * STEPS + 1];
            int third = firstBranches[group * STEPS + 2];
            int in = group * GROUP * LANES;
            ShortVector a0 = fromArray(SPECIES, before, in).and(UNTAGGED).add(fromArray(SPECIES, terms, 0));
            ShortVector a1 =
                    fromArray(SPECIES, before, in + LANES).and(UNTAGGED).add(fromArray(SPECIES, terms, LANES));
            ShortVector a2 =
                    fromArray(SPECIES, before, in + 2 * LANES).and(UNTAGGED).add(fromArray(SPECIES, terms, 2 * LANES));
            ShortVector a3 =
                    fromArray(SPECIES, before, in + 3 * LANES).and(UNTAGGED).add(fromArray(SPECIES, terms, 3 * LANES));
            ShortVector a4 =
                    fromArray(SPECIES, before, in + 4 * LANES).and(UNTAGGED).add(fromArray(SPECIES, terms, 4 * LANES));
            ShortVector a5 =
                    fromArray(SPECIES, before, in + 5 * LANES).and(UNTAGGED).add(fromArray(SPECIES, terms, 5 * LANES));
            ShortVector a6 =
                    fromArray(SPECIES, before, in + 6 * LANES).and(UNTAGGED).add(fromArray(SPECIES, terms, 6 * LANES));
            ShortVector a7 =
                    fromArray(SPECIES, before, in + 7 * LANES).and(UNTAGGED).add(fromArray(SPECIES, terms, 7 * LANES));

            ShortVector u = fromArray(SPECIES, terms, first);
            ShortVector v = fromArray(SPECIES, terms, first ^ LANES);
            ShortVector b0 = a0.add(u).min(a1.sub(u));
            ShortVector b4 = a0.sub(u).min(a1.add(u));
            ShortVector b1 = a2.add(v).min(a3.sub(v));
            ShortVector b5 = a2.sub(v).min(a3.add(v));
            ShortVector b2 = a4.add(u).min(a5.sub(u));
            ShortVector b6 = a4.sub(u).min(a5.add(u));
            ShortVector b3 = a6.add(v).min(a7.sub(v));
            ShortVector b7 = a6.sub(v).min(a7.add(v));

            u = fromArray(SPECIES, terms, second);
            v = fromArray(SPECIES, terms, second ^ LANES);
            ShortVector c0 = b0.add(u).min(b1.sub(u));
            ShortVector c4 = b0.sub(u).min(b1.add(u));
            ShortVector c1 = b2.add(v).min(b3.sub(v));
            ShortVector c5 = b2.sub(v).min(b3.add(v));
            ShortVector c2 = b4.sub(v).min(b5.add(v));
            ShortVector c6 = b4.add(v).min(b5.sub(v));
            ShortVector c3 = b6.sub(u).min(b7.add(u));
            ShortVector c7 = b6.add(u).min(b7.sub(u));

            u = fromArray(SPECIES, terms, third);
            v = fromArray(SPECIES, terms, third ^ LANES);
            int out = group * LANES;
            c0.add(u).min(c1.sub(u)).intoArray(after, out);
            c0.sub(u).min(c1.add(u)).intoArray(after, out + 4 * GROUP * LANES);
            c2.sub(u).min(c3.add(u)).intoArray(after, out + GROUP * LANES);
            c2.add(u).min(c3.sub(u)).intoArray(after, out + 5 * GROUP * LANES);
            c4.sub(v).min(c5.add(v)).intoArray(after, out + 2 * GROUP * LANES);
            c4.add(v).min(c5.sub(v)).intoArray(after, out + 6 * GROUP * LANES);
            c6.add(v).min(c7.sub(v)).intoArray(after, out + 3 * GROUP * LANES);
            c6.sub(v).min(c7.add(v)).intoArray(after, out + 7 * GROUP * LANES);
        }
    }
}
