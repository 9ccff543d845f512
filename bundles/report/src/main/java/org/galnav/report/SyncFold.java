package org.galnav.report;

import java.util.Arrays;
import org.galnav.api.Bits;
import org.galnav.api.format.Framing;

/**
 * The correlation of a stream with a sync pattern, folded at the page length over ten pages. It moves on through the
 * stream until it meets ten pages with a clear peak.
 */
final class SyncFold {
    static final int PAGES = 10;

    /** Noise stays under about 0.5, and a signal that can be decoded gives about 1. */
    private static final double CLEAR_PEAK = 0.75;

    private final Bits sync;
    private final int[] sums;
    private long start;
    private int count;
    private long magnitude;
    private boolean settled;

    SyncFold(Framing framing) {
        sync = framing.sync();
        sums = new int[framing.pageSymbols()];
    }

    /** Both steps are linear, so the symbols can be folded first and correlated once. */
    void add(byte[] symbols, int offset, int length) {
        for (int i = offset; i < offset + length && !settled; i++) {
            if (count == PAGES * sums.length) {
                start += count;
                count = 0;
                magnitude = 0;
                Arrays.fill(sums, 0);
            }
            sums[count++ % sums.length] += symbols[i];
            magnitude += Math.abs(symbols[i]);
            settled = count == PAGES * sums.length
                    && Arrays.stream(correlation()).anyMatch(value -> Math.abs(value) >= CLEAR_PEAK);
        }
    }

    /** The index of the first symbol in the fold, a whole number of pages. */
    long start() {
        return start;
    }

    /** For each place in a page: 1 where the pattern always stands, and −1 where it stands inverted. */
    double[] correlation() {
        double perfect = Math.max(1, magnitude) * sync.length() / (double) sums.length;
        double[] correlation = new double[sums.length];
        for (int bit = 0; bit < sync.length(); bit++) {
            double weight = (sync.get(bit) ? -1 : 1) / perfect;
            for (int place = 0; place < sums.length; place++) {
                correlation[place] += weight * sums[(place + bit) % sums.length];
            }
        }
        return correlation;
    }
}
