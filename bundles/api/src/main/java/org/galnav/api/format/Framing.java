package org.galnav.api.format;

import java.util.Map;
import org.galnav.api.Bits;

/**
 * How a format's pages become symbols. It is plain data, so a channel stays synchronised while its format is swapped.
 *
 * <p>A page is one or more units. Each unit is the sync pattern, then its bits and tail, encoded and interleaved.
 *
 * @param sync the pattern before each unit; it is neither coded nor interleaved
 * @param symbolsPerSecond the symbol rate
 * @param code the convolutional code; every unit starts and ends in state 0
 * @param interleaver the block interleaver, which holds one unit's coded symbols
 * @param unitsPerPage 2 for I/NAV, whose units are the even and odd halves; otherwise usually 1
 * @param check the CRC over the page
 * @param fixedBits the bits, tails aside, that are the same in every page, by offset in the page
 */
public record Framing(
        Bits sync,
        int symbolsPerSecond,
        ConvolutionalCode code,
        Interleaver interleaver,
        int unitsPerPage,
        PageCheck check,
        Map<Integer, Boolean> fixedBits) {
    /** Copies the fixed bits, and refuses a framing that holds no page. */
    public Framing {
        int coded = interleaver.columns() * interleaver.rows();
        if (sync.length() == 0
                || symbolsPerSecond < 1
                || unitsPerPage < 1
                || coded % 2 != 0
                || coded / 2 <= code.tailBits()) {
            throw new IllegalArgumentException(
                    "a framing needs a sync pattern, a rate and units longer than their tail");
        }
        fixedBits = Map.copyOf(fixedBits);
    }

    /** The bits of a unit, with its tail. */
    public int unitBits() {
        return interleaver.columns() * interleaver.rows() / 2;
    }

    /** The symbols of a unit, with its sync pattern. */
    public int unitSymbols() {
        return sync.length() + 2 * unitBits();
    }

    /** The bits of a page, with tails. */
    public int pageBits() {
        return unitsPerPage * unitBits();
    }

    /** The symbols of a page, with sync patterns. */
    public int pageSymbols() {
        return unitsPerPage * unitSymbols();
    }

    /** How long a page takes to send, s. */
    public double pageSeconds() {
        return pageSymbols() / (double) symbolsPerSecond;
    }

    /**
     * A block interleaver: {@code sent[row * columns + column] = coded[column * rows + row]}. One row changes nothing.
     *
     * @param columns 30 for I/NAV
     * @param rows 8 for I/NAV
     */
    public record Interleaver(int columns, int rows) {}
}
