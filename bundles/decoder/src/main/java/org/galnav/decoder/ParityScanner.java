package org.galnav.decoder;

import java.util.Arrays;
import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.coding.Trellis;

/**
 * Finds places that are worth decoding, with or without a sync pattern, 64 at a time.
 *
 * <p>The symbols of a rate-1/2 code obey one parity check for each bit: the first symbols filtered by the second
 * generator equal the second symbols filtered by the first. So do neighbours in the sync pattern. An intact page fails
 * none of these checks, and noise fails half.
 */
final class ParityScanner {
    /** How far below half the failures of a noisy page must be, in standard deviations. */
    private static final double SIGNIFICANCE = 3.3;

    /** The share of the code's checks that a nearly intact page may fail. */
    private static final double NEARLY_INTACT = 0.1;

    /**
     * A bit for each of 64 places, the first lowest.
     *
     * @param noisy where a noisy page may start, which is true of one place in 2,000 of noise
     * @param nearlyIntact where a page with hardly an error may start, whatever has become of its sync pattern
     */
    record Candidates(long noisy, long nearlyIntact) {}

    private final SymbolWindow window;
    private final Framing framing;
    private final Trellis trellis;
    private final int[] firstTaps;
    private final int[] secondTaps;

    /** Bit {@code p} of {@code signs[i]} is symbol {@code i} of the unit that would start at place {@code p}. */
    private final long[] signs;

    private final long[] firsts;
    private final long[] seconds;
    private final long[] failures;

    /** The binary digits of the number of failures at each place, the lowest first. */
    private final long[] digits = new long[Integer.SIZE];

    ParityScanner(Framing framing, SymbolWindow window) {
        this.window = window;
        this.framing = framing;
        this.trellis = new Trellis(framing);
        this.firstTaps = taps(framing.code().secondGenerator());
        this.secondTaps = taps(framing.code().firstGenerator());
        this.signs = new long[framing.unitSymbols()];
        this.firsts = new long[framing.unitBits()];
        this.seconds = new long[framing.unitBits()];
        this.failures = new long[framing.pageSymbols()];
    }

    private static int[] taps(int generator) {
        int[] taps = new int[Integer.bitCount(generator)];
        for (int i = 0, rest = generator; rest != 0; i++, rest &= rest - 1) {
            taps[i] = Integer.numberOfTrailingZeros(rest);
        }
        return taps;
    }

    /** Scans the 64 places from an index on. */
    Candidates scan(long from) {
        int checks = 0;
        long varying = 0;
        for (int unit = 0; unit < framing.unitsPerPage(); unit++) {
            varying |= readSigns(window.offset(from) + unit * framing.unitSymbols());
            checks = checkCode(checkSync(checks));
        }
        count(checks);
        int syncChecks = framing.unitsPerPage() * (framing.sync().length() - 1);
        long nearlyIntact = atMost(syncChecks + (int) (NEARLY_INTACT * (checks - syncChecks)));
        long noisy = atMost((int) Math.max(0, (checks - SIGNIFICANCE * Math.sqrt(checks)) / 2));
        return new Candidates(varying & (noisy | nearlyIntact), varying & nearlyIntact);
    }

    /** The one of the 64 places from an index on that fails the fewest checks. */
    long fewestFailures(long from) {
        scan(from);
        long fewest = -1;
        for (int digit = digits.length - 1; digit >= 0; digit--) {
            fewest = (fewest & ~digits[digit]) == 0 ? fewest : fewest & ~digits[digit];
        }
        return from + Long.numberOfTrailingZeros(fewest);
    }

    /** Fills in the signs, and returns the places at which they are not all the same. */
    private long readSigns(int at) {
        byte[] symbols = window.array();
        long word = 0;
        for (int i = 0; i < Long.SIZE - 1; i++) {
            word = word >>> 1 | (symbols[at + i] & Long.MIN_VALUE);
        }
        long any = 0;
        long all = -1;
        for (int i = 0; i < signs.length; i++) {
            word = word >>> 1 | (symbols[at + Long.SIZE - 1 + i] & Long.MIN_VALUE);
            signs[i] = word;
            any |= word;
            all &= word;
        }
        return any & ~all;
    }

    private int checkSync(int done) {
        Bits sync = framing.sync();
        for (int i = 1; i < sync.length(); i++) {
            failures[done + i - 1] = signs[i - 1] ^ signs[i] ^ (sync.get(i - 1) == sync.get(i) ? 0 : -1);
        }
        return done + sync.length() - 1;
    }

    private int checkCode(int done) {
        long inversion = framing.code().secondInverted() ? -1 : 0;
        for (int bit = 0; bit < firsts.length; bit++) {
            firsts[bit] = signs[trellis.firstSymbol(bit)];
            seconds[bit] = signs[trellis.secondSymbol(bit)] ^ inversion;
        }
        int count = firsts.length - framing.code().tailBits();
        Arrays.fill(failures, done, done + count, 0);
        addTaps(firsts, firstTaps, done, count);
        addTaps(seconds, secondTaps, done, count);
        return done + count;
    }

    private void addTaps(long[] symbols, int[] taps, int done, int count) {
        for (int tap : taps) {
            for (int i = 0; i < count; i++) {
                failures[done + i] ^= symbols[tap + i];
            }
        }
    }

    /** Counts the failures with full adders: a round gives one digit for all places, and half as many carries. */
    private void count(int checks) {
        for (int words = checks, digit = 0; words > 0; words /= 2, digit++) {
            long sum = words % 2 == 0 ? 0 : failures[words - 1];
            for (int i = 0; i < words / 2; i++) {
                long odd = failures[2 * i] ^ failures[2 * i + 1];
                failures[i] = (failures[2 * i] & ~odd) | (sum & odd);
                sum ^= odd;
            }
            digits[digit] = sum;
        }
    }

    private long atMost(int limit) {
        long above = 0;
        for (int digit = 0; failures.length >> digit > 0; digit++) {
            above = (limit >> digit & 1) == 0 ? above | digits[digit] : above & digits[digit];
        }
        return ~above;
    }
}
