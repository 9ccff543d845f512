package org.galnav.decoder.search;

import org.galnav.api.Bits;
import org.galnav.api.format.ConvolutionalCode;
import org.galnav.api.format.Framing;
import org.galnav.coding.Trellis;

/**
 * Checks that the first unit of an intact page passes in either polarity, and that noise fails half of the time. They are made for 64
 * places at once, a bit for each.
 *
 * <p>The symbols of a rate-1/2 code obey one check for each bit: the first symbols filtered by the second generator
 * equal the second symbols filtered by the first. Neighbours in the sync pattern give a few more.
 */
final class ParityChecks {
    /** More checks would slow the search, and find only pages that the {@link CorrelationSearch} finds anyway. */
    private static final int MOST_OF_CODE = 116;

    private final Bits sync;
    private final int ofCode;
    private final long inversion;

    /** The interleaver repeats itself: so many checks on, a check is the same as an earlier one, {@code step} later. */
    private final int period;

    private final int step;

    /** For each check of the first period, where its symbols are in the unit. */
    private final int[][] taps;

    ParityChecks(Framing framing) {
        ConvolutionalCode code = framing.code();
        Trellis trellis = new Trellis(framing);
        int rows = framing.interleaver().rows();
        this.sync = framing.sync();
        this.ofCode = Math.min(MOST_OF_CODE, framing.unitBits() - code.tailBits());
        this.inversion = code.secondInverted() ? -(Integer.bitCount(code.firstGenerator()) & 1) : 0;
        this.step = rows % 2 == 0 ? 1 : 2;
        this.period = step * rows / 2;
        this.taps = new int[Math.min(period, ofCode)][];
        for (int check = 0; check < taps.length; check++) {
            taps[check] = new int[Integer.bitCount(code.firstGenerator()) + Integer.bitCount(code.secondGenerator())];
            int count = 0;
            for (int age = 0; age < code.constraintLength(); age++) {
                if ((code.secondGenerator() >> age & 1) != 0) {
                    taps[check][count++] = trellis.firstSymbol(check + age);
                }
                if ((code.firstGenerator() >> age & 1) != 0) {
                    taps[check][count++] = trellis.secondSymbol(check + age);
                }
            }
        }
    }

    int ofSync() {
        return sync.length() - 1;
    }

    int ofCode() {
        return ofCode;
    }

    /** Writes a word for each check: the places, among the 64 from an index on, at which it fails. */
    void make(Signs signs, long from, long[] failures) {
        int done = 0;
        for (int i = 1; i < sync.length(); i++) {
            failures[done++] =
                    signs.from(from + i - 1) ^ signs.from(from + i) ^ sync.signed(i - 1, 1) ^ sync.signed(i, 1);
        }
        for (int check = 0; check < taps.length; check++) {
            int repeats = (ofCode - check + period - 1) / period;
            repeat(signs, from, taps[check], repeats, failures, done);
            done += repeats;
        }
    }

    private void repeat(Signs signs, long unit, int[] places, int repeats, long[] failures, int done) {
        long low = check(signs, unit, places);
        int perWord = Long.SIZE / step;
        for (int first = 0; first < repeats; first += perWord) {
            long high = check(signs, unit + (long) first * step + Long.SIZE, places);
            for (int i = first, end = Math.min(first + perWord, repeats); i < end; i++) {
                failures[done + i] = Signs.join(low, high, (i - first) * step);
            }
            low = high;
        }
    }

    private long check(Signs signs, long unit, int[] places) {
        long failed = inversion;
        for (int place : places) {
            failed ^= signs.from(unit + place);
        }
        return failed;
    }
}
