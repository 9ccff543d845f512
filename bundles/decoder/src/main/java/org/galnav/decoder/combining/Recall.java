package org.galnav.decoder.combining;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.galnav.api.Bits;
import org.galnav.decoder.reading.ListDecoder;
import org.galnav.decoder.reading.PageTrellis;
import org.jspecify.annotations.Nullable;

/**
 * Works out a page's word from its repeats. It goes back no further than it must, to a valid page or until the sum leaves
 * little doubt, so after a change the old repeats drop out by themselves.
 */
final class Recall {
    /** The sum is first decoded at this signal-to-noise ratio, an Eb/N0 of 2 dB, and again each time it has grown so. */
    private static final double FIRST_SNR = 1.6;

    private static final double GROWTH = 1.25;

    /** How well the page's own symbols must fit the word, nats. */
    private static final double OWN_FIT = 10;

    /** So many repeats, the page's own first, must not suggest a change, if one begins at each bit with this chance. */
    private static final int NEAREST = 3;

    private static final double CHANGE = 1e-3;

    private final PageTrellis trellis;
    private final ListDecoder list;
    private final Odds odds;

    /**
     * @param word the word's bits with the page's time, and zeros after them
     * @param doubt the odds against it
     * @param heardBefore whether a valid page has held it
     */
    record Guess(Bits word, double doubt, boolean heardBefore) {}

    Recall(PageTrellis trellis, ListDecoder list) {
        this.trellis = trellis;
        this.list = list;
        this.odds = new Odds(trellis);
    }

    /**
     * The least doubtful word that the page's own symbols agree with.
     *
     * @param repeats the page, and then the others, nearest first
     * @param enough a doubt that need not be bettered
     */
    @Nullable
    Guess guess(Word word, List<Heard> repeats, double enough) {
        Heard own = repeats.get(0);
        int[] sum = new int[2 * word.bits()];
        Guess best = null;
        double snr = 0;
        double due = FIRST_SNR;
        for (int i = 0; i < repeats.size(); i++) {
            Heard page = repeats.get(i);
            if (page.bits != null) {
                Bits bits = word.withTime(page.bits, own.second());
                return agrees(repeats.subList(0, i), word, bits) ? new Guess(bits, 0, true) : best;
            }
            word.add(page.soft, page.second(), sum);
            snr += page.snr;
            boolean last = i == repeats.size() - 1;
            if (i > 0 && snr >= (last ? FIRST_SNR : due)) {
                due = GROWTH * snr;
                Guess guess = decode(word, sum, own);
                if ((best == null || guess.doubt() < best.doubt())
                        && agrees(repeats.subList(0, i + 1), word, guess.word())) {
                    best = guess;
                }
                if (guess.doubt() <= enough) {
                    break;
                }
            }
        }
        return best;
    }

    /** The odds against the first bits of a page, by its own symbols alone. */
    double doubtAlone(Heard own, Bits page, int bits) {
        return odds.against(trellis.encode(page), widened(own.soft), trellis.fixedBits(), bits);
    }

    private Guess decode(Word word, int[] sum, Heard own) {
        byte[] known = word.knownBits();
        int largest = 0;
        for (int symbol : sum) {
            largest = Math.max(largest, Math.abs(symbol));
        }
        int divisor = largest / ListDecoder.MAX_SYMBOL + 1;
        int[] scaled = new int[sum.length];
        Arrays.setAll(scaled, i -> sum[i] / divisor);
        Bits bits = Objects.requireNonNull(list.decode(scaled, known, word.bits(), 1, any -> true));
        return new Guess(
                word.withTime(bits, own.second()), odds.against(trellis.encode(bits), sum, known, word.bits()), false);
    }

    /** Whether the page's own symbols fit a word and favour its flags, and the nearest repeats show no change in it. */
    private boolean agrees(List<Heard> repeats, Word word, Bits bits) {
        byte[] own = repeats.get(0).soft;
        if (!word.content.mark().matches(bits) || Soft.fit(own, trellis.encode(bits), 2 * word.bits()) < OWN_FIT) {
            return false;
        }
        byte[] levels = trellis.encode(word.withTime(bits, 0));
        int[] sum = new int[2 * word.bits()];
        for (int i = 0; i < Math.min(NEAREST, repeats.size()); i++) {
            word.add(repeats.get(i).soft, repeats.get(i).second(), sum);
            boolean flagged = i == 0 && !word.content.flags().isEmpty();
            if ((flagged && odds.against(levels, sum, word.allButFlags(), word.bits()) > 1)
                    || odds.ofChange(levels, sum, trellis.fixedBits(), word.bits(), CHANGE) > 1) {
                return false;
            }
        }
        return true;
    }

    static int[] widened(byte[] soft) {
        int[] symbols = new int[soft.length];
        Arrays.setAll(symbols, i -> soft[i]);
        return symbols;
    }
}
