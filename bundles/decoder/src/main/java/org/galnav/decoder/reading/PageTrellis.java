package org.galnav.decoder.reading;

import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.coding.Trellis;
import org.galnav.decoder.stream.Place;
import org.galnav.decoder.stream.SymbolWindow;

/**
 * A whole page as one trellis: its units are joined by their tails. Its coded symbols are counted in the order of the
 * encoder, two for each bit.
 */
public final class PageTrellis {
    /** Stands among known bits for one that is not. */
    public static final byte FREE = -1;

    private final int states;
    private final byte[] outputs;
    private final int[] places;
    private final byte[] fixedBits;

    public PageTrellis(Framing framing) {
        Trellis trellis = new Trellis(framing);
        states = trellis.states();
        outputs = new byte[2 * states];
        for (int branch = 0; branch < outputs.length; branch++) {
            outputs[branch] = (byte) trellis.output(branch);
        }
        places = new int[2 * framing.pageBits()];
        fixedBits = new byte[framing.pageBits()];
        for (int bit = 0; bit < fixedBits.length; bit++) {
            int inUnit = bit % framing.unitBits();
            int unit = bit / framing.unitBits() * framing.unitSymbols();
            places[2 * bit] = unit + trellis.firstSymbol(inUnit);
            places[2 * bit + 1] = unit + trellis.secondSymbol(inUnit);
            Boolean fixed = framing.fixedBits().get(bit);
            boolean tail = inUnit >= framing.unitBits() - framing.code().tailBits();
            fixedBits[bit] = tail ? 0 : fixed == null ? FREE : (byte) (fixed ? 1 : 0);
        }
    }

    public int bits() {
        return fixedBits.length;
    }

    public int states() {
        return states;
    }

    /** See {@link Trellis#output}. */
    public int output(int branch) {
        return outputs[branch];
    }

    /** For each bit, its value if the framing fixes it, or else {@link #FREE}. The caller may change the array. */
    public byte[] fixedBits() {
        return fixedBits.clone();
    }

    /** The coded symbols of the page at a place, in its polarity. */
    public int[] symbols(SymbolWindow window, Place place) {
        byte[] held = window.array();
        int start = window.offset(place.start());
        int[] symbols = new int[places.length];
        for (int i = 0; i < symbols.length; i++) {
            symbols[i] = place.sign() * held[start + places[i]];
        }
        return symbols;
    }

    /** The coded symbols that a page is sent as, each +1 or -1. */
    public byte[] encode(Bits page) {
        byte[] levels = new byte[places.length];
        int branch = 0;
        for (int from = 0; from < bits(); from += Long.SIZE) {
            int width = Math.min(Long.SIZE, bits() - from);
            long word = page.unsigned(from, width) << -width;
            for (int bit = from; bit < from + width; bit++, word <<= 1) {
                branch = (2 * branch + (int) (word >>> (Long.SIZE - 1))) & (outputs.length - 1);
                levels[2 * bit] = (byte) (1 - (outputs[branch] & 2));
                levels[2 * bit + 1] = (byte) (1 - 2 * (outputs[branch] & 1));
            }
        }
        return levels;
    }
}
