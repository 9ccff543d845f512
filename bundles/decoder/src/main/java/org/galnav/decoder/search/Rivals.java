package org.galnav.decoder.search;

import java.util.ArrayList;
import java.util.List;
import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.decoder.reading.Fit;
import org.galnav.decoder.reading.Reading;
import org.galnav.decoder.stream.Place;
import org.galnav.decoder.stream.SyncPattern;

/**
 * Settles a doubt about a valid reading, by looking for a place nearby that explains the symbols better. Everything is
 * weighed on the scale of {@link SyncPattern}'s scores.
 */
public final class Rivals {
    /** The sync patterns that are compared: the page's own and those that follow. */
    private static final int UNITS = 5;

    /** The rivals are the places this near, the place that obeys the code best, and peaks of the correlation. */
    private static final int NEIGHBOURS = 3;

    private static final int PEAKS = 3;

    /** What it costs to suppose a slip or a flip. */
    private static final double UPSET = 2.5;

    private static final double WRONG_SYMBOL = 2;

    /** What a failed CRC costs for each of its bits. */
    private static final double FAILED_CRC_BIT = 0.35;

    private final Tools tools;
    private final int unitSymbols;

    public Rivals(Tools tools) {
        this.tools = tools;
        this.unitSymbols = tools.framing().unitSymbols();
    }

    /** How many symbols from a reading's start on are looked at. */
    public static int reach(Framing framing) {
        int patterns = (UNITS - 1) * framing.unitSymbols() + framing.sync().length();
        return Math.max(patterns, framing.pageSymbols()) + framing.unitSymbols() / 2 + Long.SIZE;
    }

    /** Whether a rival explains the symbols better. Where a page was {@code due}, it must suppose an upset before it. */
    public boolean beat(Reading reading, boolean due) {
        Place place = reading.place();
        Fit fit = tools.judge().fit(place, reading.bits());
        double pattern = tools.sync().score(place, 1);
        double sequel = sequel(place);
        // If the slip came just after our sync pattern, that pattern and the symbols next to it are the rival's.
        double slipped = reading.suggestsSlip() ? pattern + WRONG_SYMBOL : Double.NEGATIVE_INFINITY;
        for (Place rival : rivalsOf(place)) {
            double rivalSequel = sequel(rival);
            double ours = pattern + Math.max(sequel, rivalSequel - UPSET);
            double theirs = Math.max(tools.sync().score(rival, 1) - (due ? UPSET : 0), slipped - UPSET)
                    + Math.max(rivalSequel, sequel - UPSET);
            // A long CRC is seldom passed by chance, so a rival that the patterns speak against is not worth decoding.
            if ((theirs > ours || !tools.rules().hasLongCrc()) && theirs - handicap(rival, fit) > ours) {
                return true;
            }
        }
        return false;
    }

    private List<Place> rivalsOf(Place place) {
        Place lawful = new Place(tools.scanner().fewestFailures(place.start() - Long.SIZE / 2), false);
        List<Place> rivals = new ArrayList<>(List.of(place.flipped(), lawful, lawful.flipped()));
        for (int shift = 1; shift <= NEIGHBOURS; shift++) {
            rivals.add(place.plus(shift));
            rivals.add(place.plus(-shift));
        }
        rivals.addAll(tools.sync().peaks(place.start() - unitSymbols / 2, UNITS, PEAKS));
        return rivals;
    }

    /** How much the sync patterns after a place speak for it, for as long as they do, in either polarity. */
    private double sequel(Place place) {
        double same = 0;
        double flipped = -UPSET;
        double best = 0;
        for (int unit = 1; unit < UNITS; unit++) {
            double score = tools.sync().score(place.plus((long) unit * unitSymbols), 1);
            flipped = Math.max(flipped, same - UPSET) - score - SyncPattern.NEUTRAL_SCORE;
            same += score - SyncPattern.NEUTRAL_SCORE;
            best = Math.max(best, Math.max(same, flipped));
        }
        return best;
    }

    /** By how much the page that is decoded at a rival place is less convincing than ours. */
    private double handicap(Place rival, Fit ours) {
        Bits bits = tools.reader().readOne(rival);
        double crc = tools.rules().allow(bits)
                ? 0
                : FAILED_CRC_BIT * tools.framing().check().width();
        return crc + WRONG_SYMBOL * ours.leadOver(tools.judge().fit(rival, bits));
    }
}
