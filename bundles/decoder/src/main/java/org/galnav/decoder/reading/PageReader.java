package org.galnav.decoder.reading;

import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.api.symbol.ViterbiKernel;
import org.galnav.decoder.stream.Place;
import org.galnav.decoder.stream.SymbolWindow;

/** Plain Viterbi decoding of the pages in a window. It decodes ahead in batches, which is what makes kernels fast. */
public final class PageReader {
    public static final int BATCH_UNITS = 256;

    private final Framing framing;
    private final SymbolWindow window;
    private final UnitDecoder decoder;
    private final int unitWords;
    private final long[] page;

    private long[] batch = new long[0];
    private Place batchPlace = new Place(0, false);
    private int batchPages;

    public PageReader(Framing framing, SymbolWindow window, UnitDecoder decoder) {
        this.framing = framing;
        this.window = window;
        this.decoder = decoder;
        this.unitWords = ViterbiKernel.wordsPerUnit(framing);
        this.page = new long[unitWords * framing.unitsPerPage() + 1];
    }

    /** The likeliest page at a place, when those that follow it and start before {@code until} will be wanted too. */
    public Bits read(Place place, long until) {
        long ahead = place.start() - batchPlace.start();
        int pageSymbols = framing.pageSymbols();
        if (ahead >= 0 && ahead < (long) batchPages * pageSymbols && place.inStepWith(batchPlace, pageSymbols)) {
            return join(batch, (int) ahead / pageSymbols);
        }
        long wanted = (until - 1 - place.start()) / pageSymbols + 1;
        batchPages = (int) Math.max(1, Math.min(wanted, BATCH_UNITS / framing.unitsPerPage()));
        batchPlace = place;
        int units = batchPages * framing.unitsPerPage();
        if (batch.length < units * unitWords) {
            batch = new long[units * unitWords];
        }
        decoder.decode(window.array(), window.offset(place.start()), units, place.inverted(), batch);
        return join(batch, 0);
    }

    /** The likeliest page at one place. The batch stays as it is. */
    public Bits readOne(Place place) {
        long[] units = new long[unitWords * framing.unitsPerPage()];
        decoder.decode(window.array(), window.offset(place.start()), framing.unitsPerPage(), place.inverted(), units);
        return join(units, 0);
    }

    private Bits join(long[] units, int pageNumber) {
        int from = pageNumber * framing.unitsPerPage() * unitWords;
        for (int unit = 0; unit < framing.unitsPerPage(); unit++) {
            int word = unit * framing.unitBits() / Long.SIZE;
            int shift = unit * framing.unitBits() % Long.SIZE;
            long carry = page[word] & ~(-1L >>> shift);
            for (int i = 0; i < unitWords; i++) {
                long bits = units[from++];
                page[word + i] = carry | bits >>> shift;
                carry = bits << 1 << (Long.SIZE - 1 - shift);
            }
            page[word + unitWords] = carry;
        }
        return Bits.ofWords(framing.pageBits(), page);
    }
}
