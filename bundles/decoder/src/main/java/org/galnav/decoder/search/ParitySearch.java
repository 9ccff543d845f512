package org.galnav.decoder.search;

import java.util.List;
import org.galnav.api.Bits;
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
        for (ParityScanner.Candidate candidate : tools.scanner().candidates(from, until)) {
            Reading valid = tryBothPolarities(candidate.start(), candidate.nearlyIntact(), lock);
            if (valid != null) {
                return valid;
            }
        }
        return null;
    }

    private @Nullable Reading tryBothPolarities(long start, boolean nearlyIntact, @Nullable Place lock) {
        for (Place place : List.of(new Place(start, false), new Place(start, true))) {
            boolean tried =
                    lock != null && place.inStepWith(lock, tools.framing().pageSymbols());
            if (!tried && (nearlyIntact || tools.sync().matches(place, SYNC_TOLERANCE)) && payForTrial(start)) {
                // A kernel works on many units at once. For a single page, the list's first path comes quicker.
                Bits bits = tools.list().decode(tools.window(), place, tools.rules(), 1);
                Reading reading = bits == null ? null : tools.judge().found(place, bits);
                if (reading != null && reading.valid()) {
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
