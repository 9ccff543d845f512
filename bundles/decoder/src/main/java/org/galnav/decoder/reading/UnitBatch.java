package org.galnav.decoder.reading;

import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.api.symbol.ViterbiKernel;
import org.galnav.decoder.stream.Place;
import org.galnav.decoder.stream.SymbolWindow;

/** Consecutive units that were decoded together. Any of them may begin a page. */
final class UnitBatch {
    private final Framing framing;
    private final SymbolWindow window;
    private final UnitDecoder decoder;
    private final int unitWords;
    private final long[] page;

    private long[] bits = new long[0];
    private Place first = new Place(0, false);
    private int units;

    UnitBatch(Framing framing, SymbolWindow window, UnitDecoder decoder) {
        this.framing = framing;
        this.window = window;
        this.decoder = decoder;
        this.unitWords = ViterbiKernel.wordsPerUnit(framing);
        this.page = new long[unitWords * framing.unitsPerPage() + 1];
    }

    void decode(Place place, int pages) {
        first = place;
        units = pages * framing.unitsPerPage();
        if (bits.length < units * unitWords) {
            bits = new long[units * unitWords];
        }
        decoder.decode(window.array(), window.offset(place.start()), units, place.inverted(), bits);
    }

    boolean holds(Place place) {
        long ahead = place.start() - first.start();
        return ahead >= 0
                && ahead + framing.pageSymbols() <= (long) units * framing.unitSymbols()
                && place.inStepWith(first, framing.unitSymbols());
    }

    /** The page at a place that it holds. */
    Bits page(Place place) {
        int from = (int) (place.start() - first.start()) / framing.unitSymbols() * unitWords;
        for (int unit = 0; unit < framing.unitsPerPage(); unit++) {
            int word = unit * framing.unitBits() / Long.SIZE;
            int shift = unit * framing.unitBits() % Long.SIZE;
            long carry = page[word] & ~(-1L >>> shift);
            for (int i = 0; i < unitWords; i++) {
                long decoded = bits[from++];
                page[word + i] = carry | decoded >>> shift;
                carry = decoded << 1 << (Long.SIZE - 1 - shift);
            }
            page[word + unitWords] = carry;
        }
        return Bits.ofWords(framing.pageBits(), page);
    }
}
