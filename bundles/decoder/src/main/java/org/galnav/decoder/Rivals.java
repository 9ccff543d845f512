package org.galnav.decoder;

import java.util.List;
import org.galnav.api.format.Framing;

/** Settles a doubt about a valid reading, by looking for a place nearby that explains the symbols better. */
final class Rivals {
    /** The sync patterns that are compared: the page's own and those that follow. */
    private static final int UNITS = 5;

    private static final int PEAKS = 4;
    private static final double CREDIBLE_SCORE = 2.5;

    /** Fits that differ by less than this many symbols count as equal. */
    private static final double TIE = 1.5;

    private final int unitSymbols;
    private final int reach;
    private final SyncPattern sync;
    private final PageReader reader;
    private final Judge judge;

    Rivals(Tools tools) {
        this.unitSymbols = tools.framing().unitSymbols();
        this.reach = reach(tools.framing());
        this.sync = tools.sync();
        this.reader = tools.reader();
        this.judge = tools.judge();
    }

    /** How many symbols from a reading's start on are looked at. */
    static int reach(Framing framing) {
        int patterns = (UNITS - 1) * framing.unitSymbols() + framing.sync().length();
        return Math.max(patterns, framing.pageSymbols()) + framing.unitSymbols() / 2 + 1;
    }

    /** The index up to which symbols must have come before a reading can be settled. */
    long horizon(Reading reading) {
        return reading.start() + reach;
    }

    /** @param due whether a page was due at the reading's place, so that a rival must show a slip before this page */
    boolean beat(Reading reading, boolean due) {
        Place place = reading.place();
        Fit fit = judge.fit(place, reading.bits());
        double toBeat = Math.max(CREDIBLE_SCORE, sync.score(place, UNITS));
        for (Place rival : sync.peaks(place.start() - unitSymbols / 2, UNITS, PEAKS)) {
            boolean betterSync =
                    sync.score(rival, UNITS) > toBeat && (!due || sync.score(rival, 1) > sync.score(place, 1));
            if (betterSync && fit.leadOver(fitAt(rival)) < TIE) {
                return true;
            }
        }
        for (Place neighbour : List.of(place.plus(-1), place.plus(1), place.flipped())) {
            if (fit.leadOver(fitAt(neighbour)) < -TIE) {
                return true;
            }
        }
        return false;
    }

    private Fit fitAt(Place place) {
        return judge.fit(place, reader.readOne(place));
    }
}
