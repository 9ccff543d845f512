package org.galnav.decoder.reading;

import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.decoder.stream.Place;
import org.galnav.decoder.stream.SymbolWindow;

/** Plain Viterbi decoding of the pages in a window. It decodes ahead in batches, which is what makes kernels fast. */
public final class PageReader {
    public static final int BATCH_UNITS = 256;

    private final Framing framing;

    /** The lock's batch reaches far ahead, so searches have one of their own. */
    private final UnitBatch locked;

    private final UnitBatch searched;

    public PageReader(Framing framing, SymbolWindow window, UnitDecoder decoder) {
        this.framing = framing;
        this.locked = new UnitBatch(framing, window, decoder);
        this.searched = new UnitBatch(framing, window, decoder);
    }

    /** The likeliest page at a place where one is due, when those that start before {@code until} will be wanted too. */
    public Bits readDue(Place place, long until) {
        return read(locked, place, until);
    }

    /** The same for any other place. */
    public Bits read(Place place, long until) {
        return read(locked.holds(place) ? locked : searched, place, until);
    }

    public Bits readOne(Place place) {
        return read(place, place.start() + 1);
    }

    private Bits read(UnitBatch batch, Place place, long until) {
        if (!batch.holds(place)) {
            long wanted = (until - 1 - place.start()) / framing.pageSymbols() + 1;
            batch.decode(place, (int) Math.max(1, Math.min(wanted, BATCH_UNITS / framing.unitsPerPage())));
        }
        return batch.page(place);
    }
}
