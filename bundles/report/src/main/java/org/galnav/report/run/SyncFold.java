package org.galnav.report.run;

import java.util.Arrays;
import java.util.List;
import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.report.html.Chart;
import org.jspecify.annotations.Nullable;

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
    private long count;
    private long magnitude;
    private @Nullable Window whole;

    SyncFold(Framing framing) {
        sync = framing.sync();
        sums = new int[framing.pageSymbols()];
    }

    /** Both steps are linear, so the symbols can be folded first and correlated once. */
    void add(byte[] symbols, int offset, int length) {
        int done = 0;
        while (done < length && (whole == null || whole.peak() < CLEAR_PEAK)) {
            int place = (int) (count % sums.length);
            int run = Math.min(length - done, sums.length - place);
            for (int i = 0; i < run; i++) {
                sums[place + i] += symbols[offset + done + i];
                magnitude += Math.abs(symbols[offset + done + i]);
            }
            done += run;
            count += run;
            if (count % ((long) PAGES * sums.length) == 0) {
                whole = correlate(count - (long) PAGES * sums.length);
                magnitude = 0;
                Arrays.fill(sums, 0);
            }
        }
    }

    /** The latest ten pages that were folded, or all of a stream that is shorter. */
    Window window() {
        return whole == null ? correlate(0) : whole;
    }

    private Window correlate(long start) {
        double perfect = Math.max(1, magnitude) * sync.length() / (double) sums.length;
        double[] correlation = new double[sums.length];
        for (int bit = 0; bit < sync.length(); bit++) {
            double weight = (sync.get(bit) ? -1 : 1) / perfect;
            for (int place = 0; place < sums.length; place++) {
                correlation[place] += weight * sums[(place + bit) % sums.length];
            }
        }
        List<Double> values = Arrays.stream(correlation)
                .mapToObj(value -> Chart.round(value, 2))
                .toList();
        return new Window(
                start, values, Arrays.stream(correlation).map(Math::abs).max().orElseThrow());
    }

    /**
     * @param start the index of its first symbol
     * @param values for each place in a page: 1 where the pattern always stands, and −1 where it stands inverted
     * @param peak the largest of their sizes
     */
    record Window(long start, List<Double> values, double peak) {}
}
