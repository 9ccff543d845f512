package org.galnav.decoder.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.galnav.api.Bits;
import org.galnav.api.format.ConvolutionalCode;
import org.galnav.api.format.Framing;
import org.galnav.coding.Trellis;

/**
 * Checks that the first unit of an intact page passes in either polarity, and that noise fails half of the time.
 *
 * <p>The symbols of a rate-1/2 code obey one check for each bit: the first symbols filtered by the second generator
 * equal the second symbols filtered by the first. Neighbours in the sync pattern give a few more.
 *
 * <p>The interleaver repeats itself, so the code's checks are a few series: in each, one check is made at neighbouring
 * places. So each is made once for every place, and a page's failures are a count of bits.
 */
final class ParityChecks {
    /** More checks would slow the search, and find only pages that the {@link CorrelationSearch} finds anyway. */
    private static final int MOST_OF_CODE = 116;

    private final Bits sync;
    private final int ofCode;
    private final long inversion;
    private final int commonRun;
    private final Series[] series;

    /**
     * @param taps where the symbols of its first check are in the unit
     * @param places a 1 for each place, counted from there, at which the check is made
     */
    @SuppressWarnings("ArrayRecordComponent") // series are never compared
    private record Series(int[] taps, long places) {}

    ParityChecks(Framing framing) {
        ConvolutionalCode code = framing.code();
        Trellis trellis = new Trellis(framing);
        int rows = framing.interleaver().rows();
        this.sync = framing.sync();
        this.ofCode = Math.min(MOST_OF_CODE, framing.unitBits() - code.tailBits());
        this.inversion = code.secondInverted() ? -(Integer.bitCount(code.firstGenerator()) & 1) : 0;
        int step = rows % 2 == 0 ? 1 : 2;
        int period = step * rows / 2;
        List<Series> all = new ArrayList<>();
        for (int first = 0; first < ofCode; first++) {
            if (first / period * step % Long.SIZE == 0) {
                long places = 0;
                for (int check = first, at = 0; check < ofCode && at < Long.SIZE; check += period, at += step) {
                    places |= 1L << at;
                }
                all.add(new Series(taps(code, trellis, first), places));
            }
        }
        this.series = all.toArray(Series[]::new);
        this.commonRun = all.stream()
                .mapToInt(one -> Long.numberOfTrailingZeros(~one.places()))
                .min()
                .orElse(0);
    }

    private static int[] taps(ConvolutionalCode code, Trellis trellis, int check) {
        int[] taps = new int[Integer.bitCount(code.firstGenerator()) + Integer.bitCount(code.secondGenerator())];
        for (int age = 0, count = 0; age < code.constraintLength(); age++) {
            if ((code.secondGenerator() >> age & 1) != 0) {
                taps[count++] = trellis.firstSymbol(check + age);
            }
            if ((code.firstGenerator() >> age & 1) != 0) {
                taps[count++] = trellis.secondSymbol(check + age);
            }
        }
        return taps;
    }

    int ofSync() {
        return sync.length() - 1;
    }

    int ofCode() {
        return ofCode;
    }

    /** For each series, the places from an index on at which its check fails, in so many words. */
    long[][] make(Signs signs, long from, int words) {
        long[][] failed = new long[series.length][words];
        for (int number = 0; number < series.length; number++) {
            Arrays.fill(failed[number], inversion);
            for (int tap : series[number].taps()) {
                signs.addTo(failed[number], from + tap);
            }
        }
        return failed;
    }

    /** How many of the code's checks fail for a page that starts so far into what was made. */
    int failedOfCode(long[][] failed, int at) {
        int count = 0;
        for (int number = 0; number < series.length; number++) {
            count += Long.bitCount(Signs.word(failed[number], at) & series[number].places());
        }
        return count;
    }

    int failedOfSync(Signs signs, long start) {
        int count = 0;
        for (int done = 0; done < sync.length() - 1; done += Long.SIZE - 1) {
            int width = Math.min(Long.SIZE, sync.length() - done);
            long wrong = signs.from(start + done) ^ Long.reverse(sync.unsigned(done, width) << -width);
            count += Long.bitCount((wrong ^ wrong >>> 1) << (Long.SIZE + 1 - width));
        }
        return count;
    }

    /** At how many places in a row every series makes its check. */
    int commonRun() {
        return commonRun;
    }
}
