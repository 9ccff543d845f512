package org.galnav.coding;

import org.galnav.api.Bits;
import org.galnav.api.format.Framing;

/** Turns pages into the symbols that are sent: each unit's sync pattern, then its bits, encoded and interleaved. */
public final class PageEncoder {
    private final Framing framing;
    private final Trellis trellis;

    /** An encoder for one framing. It may be shared between threads. */
    public PageEncoder(Framing framing) {
        this.framing = framing;
        this.trellis = new Trellis(framing);
    }

    /**
     * The {@link Framing#pageSymbols()} symbols of a page as logic values; 0 is sent as +1, and 1 as -1.
     *
     * @param page {@link Framing#pageBits()} bits, with the CRC and the tails in place
     */
    public Bits encode(Bits page) {
        if (page.length() != framing.pageBits()) {
            throw new IllegalArgumentException("a page has " + framing.pageBits() + " bits, not " + page.length());
        }
        long[] symbols = new long[framing.pageSymbols() / Long.SIZE + 1];
        int unitBits = framing.unitBits();
        for (int unit = 0; unit < framing.unitsPerPage(); unit++) {
            int start = unit * framing.unitSymbols();
            for (int i = 0; i < framing.sync().length(); i++) {
                put(symbols, start + i, framing.sync().unsigned(i, 1));
            }
            int state = 0;
            for (int bit = 0; bit < unitBits; bit++) {
                int branch = 2 * state + (int) page.unsigned(unit * unitBits + bit, 1);
                put(symbols, start + trellis.firstSymbol(bit), trellis.output(branch) >> 1);
                put(symbols, start + trellis.secondSymbol(bit), trellis.output(branch) & 1);
                state = branch & (trellis.states() - 1);
            }
        }
        return Bits.ofWords(framing.pageSymbols(), symbols);
    }

    private static void put(long[] words, int place, long value) {
        words[place / Long.SIZE] |= value << (Long.SIZE - 1 - place % Long.SIZE);
    }
}
