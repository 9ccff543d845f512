package org.galnav.decoder.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.galnav.api.format.Framing;
import org.galnav.decoder.stream.SymbolWindow;

/** Finds places that are worth decoding, with or without a sync pattern, by counting failed {@link ParityChecks}. */
public final class ParityScanner {
    /** How far a scan reads past the end of the last page that it is asked about. */
    static final int OVERREACH = 5 * Long.SIZE;

    /** How far below half the failures of a noisy page must be, in standard deviations. */
    private static final double SIGNIFICANCE = 3.3;

    /** The share of the code's checks that a nearly intact page may fail. */
    private static final double NEARLY_INTACT = 0.1;

    private final SymbolWindow window;
    private final int pageSymbols;
    private final ParityChecks checks;
    private final int noisyLimit;
    private final int nearlyIntactLimit;

    /**
     * A place where a page may start, even a noisy one. That is true of one place in 2,000 of noise.
     *
     * @param nearlyIntact whether it may have hardly an error, whatever has become of its sync pattern
     */
    record Candidate(long start, boolean nearlyIntact) {}

    ParityScanner(Framing framing, SymbolWindow window) {
        this.window = window;
        this.pageSymbols = framing.pageSymbols();
        this.checks = new ParityChecks(framing);
        int all = checks.ofSync() + checks.ofCode();
        this.nearlyIntactLimit = checks.ofSync() + (int) (NEARLY_INTACT * checks.ofCode());
        this.noisyLimit = Math.max(nearlyIntactLimit, (int) (all - SIGNIFICANCE * Math.sqrt(all)) / 2);
    }

    /** The candidates from one index up to another, in order. There are none where the input is stuck. */
    List<Candidate> candidates(long from, long until) {
        int places = (int) (until - from);
        Signs signs = signs(from, places);
        List<Candidate> found = new ArrayList<>();
        if (signs.areAlike(from, places + pageSymbols)) {
            return found;
        }
        long[][] failed = make(signs, from, places);
        BitSet worthCounting = RunningCount.atMost(noisyLimit, failed, checks.commonRun(), places);
        for (int at = worthCounting.nextSetBit(0); at >= 0 && at < places; at = worthCounting.nextSetBit(at + 1)) {
            int count = checks.failedOfCode(failed, at) + checks.failedOfSync(signs, from + at);
            if (count <= noisyLimit && !signs.areAlike(from + at, pageSymbols)) {
                found.add(new Candidate(from + at, count <= nearlyIntactLimit));
            }
        }
        return found;
    }

    /** The one of the 64 places from an index on that fails the fewest checks. */
    long fewestFailures(long from) {
        Signs signs = signs(from, Long.SIZE);
        long[][] failed = make(signs, from, Long.SIZE);
        int best = 0;
        int fewest = Integer.MAX_VALUE;
        for (int at = 0; at < Long.SIZE; at++) {
            int count = checks.failedOfCode(failed, at) + checks.failedOfSync(signs, from + at);
            best = count < fewest ? at : best;
            fewest = Math.min(fewest, count);
        }
        return from + best;
    }

    private Signs signs(long from, int places) {
        return new Signs(window, from, from + places + pageSymbols + 3 * Long.SIZE);
    }

    private long[][] make(Signs signs, long from, int places) {
        return checks.make(signs, from, (places - 1) / Long.SIZE + 3);
    }
}
