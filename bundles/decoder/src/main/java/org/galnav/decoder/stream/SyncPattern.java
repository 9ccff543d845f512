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
        int signs = 0;
        for (int i = 0; i < levels.length; i++) {
            correlation += levels[i] * symbols[at + i];
            energy += symbols[at + i] * symbols[at + i];
            signs += Integer.signum(symbols[at + i]);
        }
        // A stuck input would correlate for ever with a pattern that has more zeros than ones.
        boolean stuck = varies && Math.abs(signs) == levels.length;
        return energy == 0 || stuck ? 0 : correlation / Math.sqrt(energy);
    }

    /** The places within one unit from an index on where the patterns of so many units correlate best, best first. */
    public List<Place> peaks(long from, int units, int count) {
        int[] correlations = foldedCorrelations(from, units);
        List<Place> peaks = new ArrayList<>();
        while (peaks.size() < count) {
            int best = 0;
            for (int phase = 1; phase < unitSymbols; phase++) {
                if (Math.abs(correlations[phase]) > Math.abs(correlations[best])) {
                    best = phase;
                }
            }
            if (correlations[best] == 0) {
                break;
            }
            peaks.add(new Place(from + best, correlations[best] < 0));
            correlations[best] = 0;
        }
        return peaks;
    }

    /** Correlation is linear, so the units are added up first and correlated once. */
    private int[] foldedCorrelations(long from, int units) {
        byte[] symbols = window.array();
        int[] folded = new int[unitSymbols + levels.length - 1];
        for (int unit = 0; unit < units; unit++) {
            add(symbols, window.offset(from) + unit * unitSymbols, folded);
        }
        int[] correlations = new int[unitSymbols];
        for (int i = 0; i < levels.length; i++) {
            for (int phase = 0; phase < unitSymbols; phase++) {
                correlations[phase] += levels[i] * folded[phase + i];
            }
        }
        return correlations;
    }

    private static void add(byte[] symbols, int at, int[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += symbols[at + i];
        }
    }
}
