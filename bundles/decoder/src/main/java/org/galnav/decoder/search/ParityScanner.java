package org.galnav.decoder.search;

import org.galnav.api.format.Framing;
import org.galnav.decoder.stream.SymbolWindow;

/** Finds places that are worth decoding, with or without a sync pattern, by counting failed {@link ParityChecks}. */
public final class ParityScanner {
    /** How far a scan reads past the end of the last page that it is asked about. */
    static final int OVERREACH = 4 * Long.SIZE;

    /** How far below half the failures of a noisy page must be, in standard deviations. */
    private static final double SIGNIFICANCE = 3.3;

    /** The share of the code's checks that a nearly intact page may fail. */
    private static final double NEARLY_INTACT = 0.1;

    private final SymbolWindow window;
    private final int pageSymbols;
    private final ParityChecks checks;
    private final int noisyLimit;
    private final int nearlyIntactLimit;
    private final long[] failures;

    /** The binary digits of the number of failures at each of the 64 places that were scanned, the lowest first. */
    private final long[] digits;

    ParityScanner(Framing framing, SymbolWindow window) {
        this.window = window;
        this.pageSymbols = framing.pageSymbols();
        this.checks = new ParityChecks(framing);
        int all = checks.ofSync() + checks.ofCode();
        this.nearlyIntactLimit = checks.ofSync() + (int) (NEARLY_INTACT * checks.ofCode());
        this.noisyLimit = Math.max(nearlyIntactLimit, (int) (all - SIGNIFICANCE * Math.sqrt(all)) / 2);
        this.failures = new long[all];
        this.digits = new long[Integer.SIZE - Integer.numberOfLeadingZeros(all)];
    }

    /** What is needed to scan the places from one index up to another. */
    Signs signs(long from, long until) {
        return new Signs(window, from, until + pageSymbols + 2 * Long.SIZE);
    }

    /** Scans the 64 places from an index on. The results have a bit for each, the first lowest. */
    void scan(Signs signs, long from) {
        checks.make(signs, from, failures);
        // Full adders: a round gives one digit for all places, and half as many carries.
        for (int words = failures.length, digit = 0; words > 0; words /= 2, digit++) {
            long sum = words % 2 == 0 ? 0 : failures[words - 1];
            for (int i = 0; i < words / 2; i++) {
                long odd = failures[2 * i] ^ failures[2 * i + 1];
                failures[i] = (failures[2 * i] & ~odd) | (sum & odd);
                sum ^= odd;
            }
            digits[digit] = sum;
        }
    }

    /** Where a page may start, even a noisy one. That is true of one place in 2,000 of noise. */
    long plausible() {
        return atMost(noisyLimit);
    }

    /** Where a page with hardly an error may start, whatever has become of its sync pattern. */
    long nearlyIntact() {
        return atMost(nearlyIntactLimit);
    }

    /** The one of the 64 places from an index on that fails the fewest checks. */
    long fewestFailures(long from) {
        scan(signs(from, from + Long.SIZE), from);
        long fewest = -1;
        for (int digit = digits.length - 1; digit >= 0; digit--) {
            fewest = (fewest & ~digits[digit]) == 0 ? fewest : fewest & ~digits[digit];
        }
        return from + Long.numberOfTrailingZeros(fewest);
    }

    private long atMost(int limit) {
        long above = 0;
        for (int digit = 0; digit < digits.length; digit++) {
            above = (limit >> digit & 1) == 0 ? above | digits[digit] : above & digits[digit];
        }
        return ~above;
    }
}
