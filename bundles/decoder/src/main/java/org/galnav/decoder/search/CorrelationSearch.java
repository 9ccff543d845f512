package org.galnav.decoder.search;

import java.util.ArrayList;
import java.util.List;
import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.decoder.reading.Judge;
import org.galnav.decoder.reading.PageReader;
import org.galnav.decoder.reading.PageRules;
import org.galnav.decoder.reading.Reading;
import org.galnav.decoder.stream.Place;
import org.galnav.decoder.stream.SyncPattern;
import org.jspecify.annotations.Nullable;

/** Looks for pages that are too noisy for the {@link ParityScanner}, by adding up the sync patterns of many units. */
public final class CorrelationSearch {
    /** The most units that are added up. */
    private static final int SPAN_UNITS = 48;

    /** More than one peak is tried, since the pattern may also stand inside every page. */
    private static final int PEAKS = 3;

    private static final int FINAL_PEAKS = 8;

    /** The score at which a peak is worth decoding. */
    public static final double PROMISING_SCORE = 4;

    /** The score that needs no valid page. Noise reaches it at one place in 10<sup>12</sup>. */
    private static final double OVERWHELMING_SCORE = 7;

    private final Framing framing;
    private final SyncPattern sync;
    private final PageReader reader;
    private final Judge judge;
    private final PageRules rules;
    private final boolean last;
    private final long until;
    private final List<Peak> peaks = new ArrayList<>();

    private record Peak(Place place, double score) {}

    /**
     * A search among the pages that start from one index up to another.
     *
     * @param last whether the stream has ended, so that any peak is worth every effort
     */
    public CorrelationSearch(Tools tools, long from, long until, boolean last) {
        this.framing = tools.framing();
        this.sync = tools.sync();
        this.reader = tools.reader();
        this.judge = tools.judge();
        this.rules = tools.rules();
        this.last = last;
        this.until = until;
        int units = Math.min(SPAN_UNITS, unitsFrom(from));
        for (Place peak : sync.peaks(until - (long) units * framing.unitSymbols(), units, last ? FINAL_PEAKS : PEAKS)) {
            Place place = peak.start() < from ? peak.plus(framing.unitSymbols()) : peak;
            peaks.add(new Peak(place, sync.score(place, unitsFrom(place.start()))));
        }
    }

    /** A valid page at the best promising peak that has one. Places in step with a lock have been tried already. */
    public @Nullable Reading validPage(@Nullable Place lock) {
        for (Peak peak : peaks) {
            boolean promising = last || peak.score() >= PROMISING_SCORE;
            for (int unit = 0; promising && unit < framing.unitsPerPage(); unit++) {
                Place first = peak.place().plus((long) unit * framing.unitSymbols());
                Reading valid = lock != null && first.inStepWith(lock, framing.pageSymbols()) ? null : validFrom(first);
                if (valid != null) {
                    return valid;
                }
            }
        }
        return null;
    }

    private @Nullable Reading validFrom(Place first) {
        for (Place place = first; place.start() < until; place = place.plus(framing.pageSymbols())) {
            Bits bits = reader.read(place, until);
            Reading reading = last ? judge.foundOrRescued(place, bits) : judge.found(place, bits);
            if (reading.valid()) {
                return reading;
            }
        }
        return null;
    }

    /** A place where a page must be although none is valid, if the correlation leaves no doubt. */
    public @Nullable Place certainPlace() {
        if (peaks.isEmpty() || peaks.get(0).score() < OVERWHELMING_SCORE) {
            return null;
        }
        Place first = firstUnitOfAPage(peaks.get(0).place());
        Place clearest = null;
        double best = 0;
        for (Place place = first; place.start() < until; place = place.plus(framing.pageSymbols())) {
            // Two pages' patterns are asked, lest a chance match before the signal began is chosen.
            double score = sync.score(place, Math.min(2 * framing.unitsPerPage(), unitsFrom(place.start())));
            if (score >= best) {
                best = score;
                clearest = place;
            }
        }
        return clearest;
    }

    /** All units have the same pattern, so the fixed bits must tell which of them begins a page. */
    private Place firstUnitOfAPage(Place peak) {
        Place best = peak;
        double fewest = Double.MAX_VALUE;
        for (int unit = 0; unit < framing.unitsPerPage(); unit++) {
            Place first = peak.plus((long) unit * framing.unitSymbols());
            double wrong = 0;
            int pages = 0;
            for (Place place = first; place.start() < until; place = place.plus(framing.pageSymbols())) {
                wrong += rules.wrongFixedBits(reader.read(place, until));
                pages++;
            }
            if (wrong / pages < fewest) {
                fewest = wrong / pages;
                best = first;
            }
        }
        return best;
    }

    private int unitsFrom(long start) {
        return (int) Math.floorDiv(until - 1 - start, framing.unitSymbols()) + 1;
    }
}
