package org.galnav.coding.vector;

import static org.galnav.coding.vector.Stage.GROUP;
import static org.galnav.coding.vector.Stage.LANES;
import static org.galnav.coding.vector.Stage.STATES;
import static org.galnav.coding.vector.Stage.STEPS;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.galnav.api.format.Framing;
import org.galnav.api.symbol.ViterbiKernel;
import org.galnav.coding.Trellis;

/**
 * The Viterbi algorithm on as many units as a vector has lanes, a {@link Stage} at a time.
 *
 * <p>It is exact for any bytes. Two paths differ in at most 12 symbols before they meet, so metrics lie within
 * 12 x 256 of state 0's, and a stage moves them by at most 3 x 256. That leaves three of the 16 bits for the tag.
 */
final class VectorLanes {
    private static final VarHandle PAIR = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int MEMORY = 6;

    private final Framing framing;
    private final int stages;

    /** The steps of the first stage that come before the unit, so that the last stage ends with it. */
    private final int padding;

    /** The metric of every state before every stage. */
    private final short[][] metrics;

    private final short[] pairs;
    private final short[] symbols;

    /** For each step, where its two symbols are. */
    private final int[] places;

    private final short[] terms = new short[Stage.TERMS];

    /** For each group and step, where the cost of its first branch is. */
    private final int[] firstBranches = new int[GROUP * STEPS];

    /** In each lane the bits that have been traced back, the oldest lowest. Six of them are the state. */
    private final long[] paths = new long[LANES];

    VectorLanes(Framing framing, boolean inverted, short[][] metrics) {
        this.framing = framing;
        Trellis trellis = new Trellis(framing);
        this.stages = stages(framing);
        this.padding = stages * STEPS - framing.unitBits();
        this.metrics = metrics;
        this.pairs = new short[framing.unitBits() * LANES];
        this.symbols = new short[2 * pairs.length];
        this.places = new int[2 * stages * STEPS];
        for (int bit = 0; bit < framing.unitBits(); bit++) {
            places[2 * (padding + bit)] =
                    (trellis.firstSymbol(bit) - framing.sync().length()) * LANES;
            places[2 * (padding + bit) + 1] =
                    (trellis.secondSymbol(bit) - framing.sync().length()) * LANES;
        }
        for (int group = 0; group < GROUP; group++) {
            int newestLowest = Integer.reverse(group) >>> (Integer.SIZE - STEPS);
            for (int step = 0; step < STEPS; step++) {
                int output = trellis.output(newestLowest << (step + 1)) ^ (inverted ? 0b11 : 0);
                firstBranches[group * STEPS + step] = Stage.costAt(step, output);
            }
        }
    }

    static int stages(Framing framing) {
        return (framing.unitBits() + STEPS - 1) / STEPS;
    }

    /** Finds the best path to every state of up to {@link Stage#LANES} consecutive units. */
    void forward(byte[] stream, int offset, int units) {
        for (int lane = 0; lane < units; lane++) {
            transpose(
                    stream,
                    offset + lane * framing.unitSymbols() + framing.sync().length(),
                    pairs,
                    lane);
        }
        Stage.unpack(pairs, symbols);
        Arrays.fill(metrics[0], 0, LANES, (short) 0);
        for (int stage = 0; stage < stages; stage++) {
            int bitsDone = stage * STEPS - padding;
            if (bitsDone < MEMORY) {
                Stage.ruleOut(metrics[stage], (STATES - 1) >> Math.max(0, bitsDone));
            }
            advance(stage);
        }
    }

    private static void transpose(byte[] stream, int at, short[] pairs, int lane) {
        for (int i = 0; i < pairs.length / LANES; i++) {
            pairs[i * LANES + lane] = (short) PAIR.get(stream, at + 2 * i);
        }
    }

    private void advance(int stage) {
        Stage.setTags(metrics[stage], terms);
        for (int step = 0; step < STEPS; step++) {
            int at = 2 * (stage * STEPS + step);
            Stage.setCosts(symbols, places[at], places[at + 1], terms, step);
        }
        // Paths begin and end in state 0, which is in the first group.
        int groups = stage == 0 || stage == stages - 1 ? 1 : GROUP;
        Stage.advance(metrics[stage], metrics[stage + 1], groups, terms, firstBranches);
    }

    /** Writes the bits of each lane's best path to state 0. All lanes go back together, to overlap their cache misses. */
    void traceBack(int units, long[] bits, int firstWord) {
        int words = ViterbiKernel.wordsPerUnit(framing);
        Arrays.fill(paths, 0);
        int stage = stages;
        int oldest = framing.unitBits() - MEMORY;
        for (int word = words - 1; word >= 0; word--) {
            for (; oldest - STEPS > word * Long.SIZE; oldest -= STEPS, stage--) {
                stepBack(metrics[stage], paths);
            }
            int missing = Math.max(0, oldest - word * Long.SIZE);
            for (int lane = 0; lane < units; lane++) {
                long path = paths[lane] << missing | tag(metrics[stage], paths[lane], lane) >>> (STEPS - missing);
                bits[firstWord + lane * words + word] = Long.reverse(path);
            }
        }
    }

    private static void stepBack(short[] metrics, long[] paths) {
        for (int lane = 0; lane < LANES; lane++) {
            paths[lane] = paths[lane] * GROUP + tag(metrics, paths[lane], lane);
        }
    }

    private static int tag(short[] metrics, long path, int lane) {
        return metrics[((int) path & (STATES - 1)) * LANES | lane] & (GROUP - 1);
    }
}
