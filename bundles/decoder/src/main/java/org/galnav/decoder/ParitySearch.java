package org.galnav.decoder;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decodes the places that the {@link ParityScanner} points out, in order, until one holds a valid page. */
final class ParitySearch {
    /** Some inputs obey the code everywhere. So trials are earned, one a unit, and only so many can be saved up. */
    private static final int SAVED_TRIALS = 2048;

    /** The share of a noisy page's sync pattern that may be wrong. */
    private static final double SYNC_TOLERANCE = 0.21;

    private final Tools tools;

    /** The index up to which the stream has paid for trials. */
    private long spentUpTo = Long.MIN_VALUE;

    private long scannedFrom;
    private long scannedUntil;
    private ParityScanner.Candidates candidates = new ParityScanner.Candidates(0, 0);

    ParitySearch(Tools tools) {
        this.tools = tools;
    }

    /** The first valid page that starts from one index up to another. Places in step with a lock have been tried. */
    @Nullable
    Reading first(long from, long until, @Nullable Place lock) {
        for (long start = nextCandidate(from, until); start < until; start = nextCandidate(start + 1, until)) {
            boolean nearlyIntact = (candidates.nearlyIntact() >>> (start - scannedFrom) & 1) != 0;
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

    private long nextCandidate(long from, long until) {
        for (long start = from; start < until; start = scannedUntil) {
            if (start < scannedFrom || start >= scannedUntil) {
                candidates = tools.scanner().scan(start);
                scannedFrom = start;
                scannedUntil = Math.min(until, start + Long.SIZE);
            }
            long candidate = start + Long.numberOfTrailingZeros(candidates.noisy() >>> (start - scannedFrom));
            if (candidate < scannedUntil) {
                return candidate;
            }
        }
        return until;
    }
}
