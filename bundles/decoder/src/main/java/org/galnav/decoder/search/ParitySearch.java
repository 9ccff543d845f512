package org.galnav.decoder.search;

import java.util.List;
import org.galnav.decoder.reading.Reading;
import org.galnav.decoder.stream.Place;
import org.jspecify.annotations.Nullable;

/** Decodes the places that the {@link ParityScanner} points out, in order, until one holds a valid page. */
public final class ParitySearch {
    /** Some inputs obey the code everywhere. So trials are earned, one a unit, and only so many can be saved up. */
    private static final int SAVED_TRIALS = 2048;

    /** The share of a noisy page's sync pattern that may be wrong. */
    private static final double SYNC_TOLERANCE = 0.21;

    private final Tools tools;

    /** The index up to which the stream has paid for trials. */
    private long spentUpTo = Long.MIN_VALUE;

    public ParitySearch(Tools tools) {
        this.tools = tools;
    }

    /** The first valid page that starts from one index up to another. Places in step with a lock have been tried. */
    public @Nullable Reading first(long from, long until, @Nullable Place lock) {
        ParityScanner scanner = tools.scanner();
        Signs signs = scanner.signs(from, until);
        for (long block = from; block < until; block += Long.SIZE) {
            if (signs.areAlike(block, tools.framing().pageSymbols() + Long.SIZE)) {
                continue;
            }
            scanner.scan(signs, block);
            for (long places = scanner.plausible(); places != 0; places &= places - 1) {
                long start = block + Long.numberOfTrailingZeros(places);
                if (start < until && !signs.areAlike(start, tools.framing().pageSymbols())) {
                    Reading valid =
                            tryBothPolarities(start, (scanner.nearlyIntact() & Long.lowestOneBit(places)) != 0, lock);
                    if (valid != null) {
                        return valid;
                    }
                }
            }
        }
        return null;
    }

    private @Nullable Reading tryBothPolarities(long start, boolean nearlyIntact, @Nullable Place lock) {
        for (Place place : List.of(new Place(start, false), new Place(start, true))) {
            boolean tried =
                    lock != null && place.inStepWith(lock, tools.framing().pageSymbols());
            if (!tried && (nearlyIntact || tools.sync().matches(place, SYNC_TOLERANCE)) && payForTrial(start)) {
                Reading reading = tools.judge().found(place, tools.reader().readOne(place));
                if (reading.valid()) {
                    spentUpTo = Long.MIN_VALUE;
                    return reading;
                }
            }
        }
        return null;
    }

    private boolean payForTrial(long index) {
        if (spentUpTo > index) {
            return false;
        }
        long price = tools.framing().unitSymbols();
        spentUpTo = Math.max(spentUpTo, index - SAVED_TRIALS * price) + price;
        return true;
    }
}
