package org.galnav.api.simulation;

import java.util.List;
import java.util.Locale;
import org.galnav.api.format.Framing;

/**
 * Random pages, sent with BPSK through white Gaussian noise. Every decoder gets the same pages and the same noise.
 *
 * @param framing that of any message format
 * @param ebN0Db the points to measure, dB. A bit is two symbols, so Es/N0 is 3.01 dB less; the energy that goes into
 *     sync patterns and tails is not charged to the other bits
 * @param decoders the decoders to compare
 * @param pages how many to send at each point
 * @param enoughErrors the page errors after which a decoder leaves a point early; {@link Long#MAX_VALUE} for never
 * @param impairments what goes wrong besides noise
 * @param seed the same seed gives the same result
 */
public record Experiment(
        Framing framing,
        List<Double> ebN0Db,
        List<Decoder> decoders,
        long pages,
        long enoughErrors,
        Impairments impairments,
        long seed) {

    /** The lowest Eb/N0 that is simulated, dB. */
    public static final int MIN_EB_N0_DB = -20;

    /** The highest, dB. */
    public static final int MAX_EB_N0_DB = 100;

    private static final long MAX_PAGES = 1_000_000_000_000L;

    /** Drops repeats, sorts the points, and refuses an experiment that measures nothing. */
    public Experiment {
        ebN0Db = ebN0Db.stream().distinct().sorted().toList();
        decoders = decoders.stream().distinct().toList();
        if (ebN0Db.isEmpty() || !ebN0Db.stream().allMatch(db -> db >= MIN_EB_N0_DB && db <= MAX_EB_N0_DB)) {
            throw new IllegalArgumentException("Eb/N0 must be from " + MIN_EB_N0_DB + " to " + MAX_EB_N0_DB + " dB");
        }
        if (pages < 1 || pages > MAX_PAGES) {
            throw new IllegalArgumentException("a point takes 1 to 10^12 pages, not " + pages);
        }
        if (decoders.isEmpty() || enoughErrors < 1) {
            throw new IllegalArgumentException("an experiment needs a decoder, and cannot stop before the first error");
        }
    }

    /** A quantiser and a way of decoding. */
    public enum Decoder {
        /** One bit a symbol. */
        HARD,
        /** Three bits a symbol, in steps of half the noise's standard deviation. */
        SOFT3,
        /** Eight bits a symbol, with the signal at 32. */
        SOFT,
        /** As {@link #SOFT}, with list decoding of the pages that fail, where the CRC is long enough for it. */
        LIST;

        /** The name in lower case. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
