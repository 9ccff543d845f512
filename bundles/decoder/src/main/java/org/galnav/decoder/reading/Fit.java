package org.galnav.decoder.reading;

import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.decoder.stream.Place;
import org.galnav.decoder.stream.SymbolWindow;

/** How well a page, encoded again, agrees with the coded symbols at its place. */
public final class Fit {
    /** The slopes at which {@link #proves} tries its bound, times the mean magnitude; the likeliest come first. */
    private static final double[] SLOPES = {3, 6, 2, 4, 1.5, 12};

    /** Slips by more symbols than this spoil too much of a page to leave it valid at the old place. */
    private static final int WIDEST_SLIP = 3;

    private final Framing framing;
    private final Bits sent;
    private final byte[] symbols;
    private final int offset;
    private final int sign;
    private final int[] magnitudes = new int[-Byte.MIN_VALUE + 1];
    private final int mismatch;
    private final double amplitude;

    Fit(Framing framing, Bits sent, SymbolWindow window, Place place) {
        this.framing = framing;
        this.sent = sent;
        this.symbols = window.array();
        this.offset = window.offset(place.start());
        this.sign = place.sign();
        int against = 0;
        int total = 0;
        for (int unit = 0; unit < framing.pageSymbols(); unit += framing.unitSymbols()) {
            for (int i = unit + framing.sync().length(); i < unit + framing.unitSymbols(); i++) {
                int agreement = agreement(i, i);
                against += Math.max(0, -agreement);
                total += Math.abs(agreement);
                magnitudes[Math.abs(agreement)]++;
            }
        }
        this.mismatch = against;
        this.amplitude = Math.max(1, total) / (2.0 * framing.pageBits());
    }

    /** By how many symbols of the usual amplitude another page fits worse. */
    public double leadOver(Fit other) {
        return (other.mismatch - mismatch) / amplitude;
    }

    /** By how many symbols of the usual amplitude the page fits better, if a slip is supposed early in it. */
    double gainFromEarlySlip() {
        int best = 0;
        for (int slip = -WIDEST_SLIP; slip <= WIDEST_SLIP; slip++) {
            int gain = 0;
            for (int i = Math.max(framing.sync().length(), -slip); slip != 0 && i < framing.unitSymbols() / 4; i++) {
                gain += agreement(i, i + slip) - agreement(i, i);
                best = Math.max(best, gain);
            }
        }
        return best / (2 * amplitude);
    }

    /** The symbols of the usual amplitude that are wrong in the interleaver's first column or its last, if more. */
    double wrongAtAnEnd() {
        int columns = framing.interleaver().columns();
        int first = 0;
        int last = 0;
        for (int row = framing.sync().length(); row < framing.unitSymbols(); row += columns) {
            first += Math.max(0, -agreement(row, row));
            last += Math.max(0, -agreement(row + columns - 1, row + columns - 1));
        }
        return Math.max(first, last) / amplitude;
    }

    private int agreement(int received, int expected) {
        return sign * symbols[offset + received] * (int) (sent.signed(expected, 1) | 1);
    }

    /**
     * Whether symbols of these magnitudes with random signs would fit a given page as well with a chance below
     * 2<sup>-bits</sup>. This is Chernoff's bound, which holds for hard, soft and erased symbols alike.
     */
    boolean proves(int bits) {
        for (double slope : SLOPES) {
            double rate = slope / amplitude;
            double nats = -rate * mismatch;
            for (int magnitude = 1; magnitude < magnitudes.length; magnitude++) {
                if (magnitudes[magnitude] > 0) {
                    nats += magnitudes[magnitude] * Math.log(2 / (1 + Math.exp(-rate * magnitude)));
                }
            }
            if (nats >= bits * Math.log(2)) {
                return true;
            }
        }
        return false;
    }
}
