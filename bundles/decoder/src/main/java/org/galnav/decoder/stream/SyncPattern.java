package org.galnav.decoder.stream;

import java.util.ArrayList;
import java.util.List;
import org.galnav.api.format.Framing;

/**
 * Soft correlation with the sync pattern. Scores are in standard deviations of their value on noise, whatever the
 * amplitude: a clean pattern of 10 symbols scores 3.2.
 */
public final class SyncPattern {
    /** A sync pattern that scores more than this speaks for its page, and one that scores less against it. */
    public static final double NEUTRAL_SCORE = 0.7;

    private static final long SIGN_BITS = 0x8080_8080_8080_8080L;
    private static final long EVEN_BYTES = 0x00FF_00FF_00FF_00FFL;

    private final SymbolWindow window;
    private final int unitSymbols;
    private final int[] levels;
    private final boolean varies;

    public SyncPattern(Framing framing, SymbolWindow window) {
        this.window = window;
        this.unitSymbols = framing.unitSymbols();
        this.levels = new int[framing.sync().length()];
        int sum = 0;
        for (int i = 0; i < levels.length; i++) {
            levels[i] = framing.sync().get(i) ? -1 : 1;
            sum += levels[i];
        }
        this.varies = Math.abs(sum) < levels.length;
    }

    /** Whether no more than a share of the magnitude of the symbols at a place speaks against the pattern. */
    public boolean matches(Place place, double tolerance) {
        byte[] symbols = window.array();
        int at = window.offset(place.start());
        int correlation = 0;
        int magnitude = 0;
        for (int i = 0; i < levels.length; i++) {
            correlation += levels[i] * symbols[at + i];
            magnitude += Math.abs(symbols[at + i]);
        }
        return place.sign() * correlation > (1 - 2 * tolerance) * magnitude;
    }

    /** The score of the patterns of consecutive units together. */
    public double score(Place first, int units) {
        return units == 0 ? 0 : sumOfScores(first, units) / Math.sqrt(units);
    }

    public double sumOfScores(Place first, int units) {
        double sum = 0;
        for (int unit = 0; unit < units; unit++) {
            sum += scoreAt(window.offset(first.start()) + unit * unitSymbols);
        }
        return first.sign() * sum;
    }

    private double scoreAt(int at) {
        byte[] symbols = window.array();
        int correlation = 0;
        int energy = 0;
        for (int i = 0; i < levels.length; i++) {
            correlation += levels[i] * symbols[at + i];
            energy += symbols[at + i] * symbols[at + i];
        }
        // A stuck input would correlate for ever with a pattern that has more zeros than ones.
        return energy == 0 || (varies && haveOneSign(symbols, at)) ? 0 : correlation / Math.sqrt(energy);
    }

    private boolean haveOneSign(byte[] symbols, int at) {
        for (int i = 0; i < levels.length; i++) {
            if (symbols[at] * symbols[at + i] <= 0) {
                return false;
            }
        }
        return true;
    }

    /** The places within one unit from an index on where the patterns of so many units correlate best, best first. */
    public List<Place> peaks(long from, int units, int count) {
        int[] correlations = foldedCorrelations(from, units);
        List<Place> peaks = new ArrayList<>();
        while (peaks.size() < count) {
            int highest = 0;
            for (int correlation : correlations) {
                highest = Math.max(highest, Math.abs(correlation));
            }
            if (highest == 0) {
                break;
            }
            int best = 0;
            while (Math.abs(correlations[best]) < highest) {
                best++;
            }
            peaks.add(new Place(from + best, correlations[best] < 0));
            correlations[best] = 0;
        }
        return peaks;
    }

    /** Correlation is linear, so the units are added up first and correlated once. */
    private int[] foldedCorrelations(long from, int units) {
        int[] folded = fold(from, units);
        int[] correlations = new int[unitSymbols];
        int[] shifted = new int[unitSymbols];
        for (int i = 0; i < levels.length; i++) {
            // With one index for both arrays, the compiler makes the loop a vector one.
            System.arraycopy(folded, i, shifted, 0, unitSymbols);
            int level = levels[i];
            for (int phase = 0; phase < correlations.length; phase++) {
                correlations[phase] += level * shifted[phase];
            }
        }
        return correlations;
    }

    /** Adds up to 256 units, eight symbols at a time. They are made unsigned, so that no sum borrows from the next. */
    private int[] fold(long from, int units) {
        int[] folded = new int[(unitSymbols + levels.length + Byte.SIZE - 2) / Byte.SIZE * Byte.SIZE];
        for (int at = 0; at < folded.length; at += Byte.SIZE) {
            long even = 0;
            long odd = 0;
            for (int unit = 0; unit < units; unit++) {
                long eight = window.eight(from + at + (long) unit * unitSymbols) ^ SIGN_BITS;
                even += eight & EVEN_BYTES;
                odd += eight >>> Byte.SIZE & EVEN_BYTES;
            }
            for (int i = 0; i < Byte.SIZE; i += 2) {
                folded[at + i] = (char) (even >>> (i * Byte.SIZE)) + units * Byte.MIN_VALUE;
                folded[at + i + 1] = (char) (odd >>> (i * Byte.SIZE)) + units * Byte.MIN_VALUE;
            }
        }
        return folded;
    }
}
