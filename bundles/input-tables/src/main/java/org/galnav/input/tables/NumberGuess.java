package org.galnav.input.tables;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.galnav.api.input.Line;
import org.galnav.api.input.SymbolScale;
import org.jspecify.annotations.Nullable;

/** Tells by statistics what numbers a file without a header holds. Whether they are symbols, only a page can show. */
final class NumberGuess {
    private static final int SAMPLE_BYTES = 1 << 13;
    private static final int ENOUGH_BYTES = 960;
    private static final int LANES = 8;

    /** Four values of a byte to a bin, and one for zero alone. */
    private static final int BINS = 65;

    /** Files that hold such numbers after a header, and are read or named elsewhere. */
    private static final List<String> CONTAINERS = List.of(NumpyHeader.MAGIC, "MATLAB", "\u0089HDF", "RIFF", "RF64");

    private final byte[] sample;
    private final int[][] histograms = new int[LANES][BINS];

    /** The sample starts after the constant that a receiver gives before it locks. */
    private NumberGuess(byte[] head) {
        int period = 2 * Double.BYTES;
        int start = Math.max(0, Arrays.mismatch(head, 0, head.length - period, head, period, head.length));
        start -= start % period;
        sample = Arrays.copyOfRange(head, start, start + Math.min(head.length - start, SAMPLE_BYTES) / period * period);
        for (int i = 0; i < sample.length; i++) {
            histograms[i % LANES][sample[i] == 0 ? BINS - 1 : Byte.toUnsignedInt(sample[i]) >> 2]++;
        }
    }

    /** {@code FLOAT32} means pairs of them: single ones have an input of their own. */
    static Optional<NumberType> of(byte[] head) {
        if (head.length < ENOUGH_BYTES
                || CONTAINERS.stream().anyMatch(new String(head, 0, LANES, StandardCharsets.ISO_8859_1)::startsWith)) {
            return Optional.empty();
        }
        NumberGuess guess = new NumberGuess(head);
        boolean wider = IntStream.range(1, LANES).anyMatch(lane -> guess.unlike(0, lane));
        return guess.sample.length >= ENOUGH_BYTES && wider && !guess.isText()
                ? Optional.ofNullable(guess.type())
                : Optional.empty();
    }

    private @Nullable NumberType type() {
        boolean repeatsByFour = !unlike(0, 4) && !unlike(3, 7);
        if (!repeatsByFour || unlike(0, 2) || unlike(1, 3)) {
            float[] i = part(NumberType.FLOAT32, 0);
            float[] q = part(NumberType.FLOAT32, 1);
            if (isOfOneScale(i) && (isOfOneScale(q) || sizes(q).length == 0)) {
                return arePairs(i, q) ? NumberType.FLOAT32 : null;
            }
            if (hasPartOfOneScale(NumberType.FLOAT64)) {
                return NumberType.FLOAT64;
            }
            if (isOfOneScale(q) && sizes(i).length == 0) {
                return NumberType.FLOAT32;
            }
        }
        return repeatsByFour && hasPartOfOneScale(NumberType.INT16) && !arePairsOfBytes() ? NumberType.INT16 : null;
    }

    private boolean hasPartOfOneScale(NumberType type) {
        return isOfOneScale(part(type, 0)) || isOfOneScale(part(type, 1));
    }

    /** Whether two places in eight bytes hold different parts of a number: chi-square, far beyond chance. */
    private boolean unlike(int lane, int other) {
        double chiSquare = 0;
        int bins = 0;
        for (int bin = 0; bin < BINS; bin++) {
            int both = histograms[lane][bin] + histograms[other][bin];
            if (both > 0) {
                chiSquare += Math.pow(histograms[lane][bin] - histograms[other][bin], 2) / both;
                bins++;
            }
        }
        return chiSquare > bins + 5 * Math.sqrt(2.0 * bins) + 0.15 * sample.length / LANES;
    }

    /** Wide numbers may happen to have no control character, but then many bytes are not UTF-8. */
    private boolean isText() {
        String text = new String(sample, StandardCharsets.UTF_8);
        return !Line.inHead(sample).isEmpty()
                && 4 * text.chars().filter(c -> c == '\uFFFD').count() < text.length();
    }

    /** Every other number. */
    private float[] part(NumberType type, int first) {
        ByteBuffer data = ByteBuffer.wrap(sample).order(ByteOrder.LITTLE_ENDIAN);
        float[] part = new float[sample.length / (2 * type.bytes())];
        for (int i = 0; i < part.length; i++) {
            part[i] = type.next(data.position((2 * i + first) * type.bytes()));
        }
        return part;
    }

    /** Whether numbers have both signs and sizes that stay together, as those of signal and noise do. */
    private static boolean isOfOneScale(float[] part) {
        double[] sizes = sizes(part);
        int count = sizes.length;
        long negative = IntStream.range(0, part.length).filter(i -> part[i] < 0).count();
        return 2 * count > part.length
                && 10 * Math.min(negative, count - negative) > count
                && sizes[count * 3 / 4] < 12 * sizes[count / 4]
                && sizes[count * 9 / 10] < 100 * sizes[count / 10];
    }

    private static double[] sizes(float[] part) {
        return IntStream.range(0, part.length)
                .filter(i -> SymbolScale.usable(part[i]))
                .mapToDouble(i -> Math.abs(part[i]))
                .sorted()
                .toArray();
    }

    /** I and Q differ in size, or their signs go together more than those of successive symbols. */
    private static boolean arePairs(float[] i, float[] q) {
        double[] sizesOfI = sizes(i);
        double[] sizesOfQ = sizes(q);
        if (sizesOfQ.length == 0) {
            return true;
        }
        double within = 0;
        double across = 0;
        for (int n = 1; n < i.length; n++) {
            within += (i[n] < 0) == (q[n] < 0) ? 1 : -1;
            across += (i[n] < 0) == (q[n - 1] < 0) ? 1 : -1;
        }
        double chance = 3 / Math.sqrt(i.length);
        double logRatio = Math.log(sizesOfI[sizesOfI.length / 2] / sizesOfQ[sizesOfQ.length / 2]);
        return Math.abs(logRatio) > 0.1 + chance || (Math.abs(within) - Math.abs(across)) / i.length > 0.1 + chance;
    }

    /** A low byte under a high byte of many values has all values alike, where a byte that is a number has not. */
    private boolean arePairsOfBytes() {
        long small = lane(0).filter(low -> Math.abs(low) < 64).count();
        return lane(0).distinct().count() > 16 && lane(1).distinct().count() > 8 && small > 0.7 * sample.length / LANES;
    }

    private IntStream lane(int lane) {
        return IntStream.range(0, sample.length / LANES).map(i -> sample[i * LANES + lane]);
    }
}
