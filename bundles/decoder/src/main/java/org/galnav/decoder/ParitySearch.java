package org.galnav.decoder;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decodes the places that the {@link ParityScanner} points out, in order, until one holds a valid page. */
final class ParitySearch {
    /** Some inputs obey the code everywhere. So trials are earned, one a unit, and only so many can be saved up. */
    private static final int SAVED_TRIALS = 2048;

    private final ParityScanner scanner;
    private final PageReader reader;
    private final Judge judge;
    private final int trialCost;

    /** The index up to which the stream has paid for trials. */
    private long spentUpTo = Long.MIN_VALUE;

    private long scannedFrom;
    private long scannedUntil;
    private long candidates;

    ParitySearch(Tools tools) {
        this.scanner = new ParityScanner(tools.framing(), tools.window());
        this.reader = tools.reader();
        this.judge = tools.judge();
        this.trialCost = tools.framing().unitSymbols();
    }

    /** The first valid page that starts from one index up to another, if there is one. */
    @Nullable
    Reading first(long from, long until) {
        for (long start = nextCandidate(from, until); start < until; start = nextCandidate(start + 1, until)) {
            if (spentUpTo <= start) {
                spentUpTo = Math.max(spentUpTo, start - (long) SAVED_TRIALS * trialCost) + trialCost;
                for (Place place : List.of(new Place(start, false), new Place(start, true))) {
                    Reading reading = judge.found(place, reader.readOne(place));
                    if (reading.valid()) {
                        spentUpTo = Long.MIN_VALUE;
                        return reading;
                    }
                }
            }
        }
        return null;
    }

    private long nextCandidate(long from, long until) {
        for (long start = from; start < until; start = scannedUntil) {
            if (start < scannedFrom || start >= scannedUntil) {
                candidates = scanner.candidates(start);
                scannedFrom = start;
                scannedUntil = Math.min(until, start + Long.SIZE);
            }
            long candidate = start + Long.numberOfTrailingZeros(candidates >>> (start - scannedFrom));
            if (candidate < scannedUntil) {
                return candidate;
            }
        }
        return until;
    }
}
