package org.galnav.decoder.tracking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.api.page.SymbolOrigin;
import org.galnav.api.page.SyncEvent;
import org.galnav.api.page.SyncEvent.Kind;
import org.galnav.api.symbol.SymbolDecoder;
import org.galnav.decoder.reading.PageRules;
import org.galnav.decoder.reading.Reading;
import org.galnav.decoder.search.CorrelationSearch;
import org.galnav.decoder.search.Tools;
import org.galnav.decoder.stream.Place;
import org.galnav.decoder.stream.SyncPattern;
import org.jspecify.annotations.Nullable;

/**
 * Reports pages and events in order. A page that fails is held back until it is known whether a page was there at all,
 * or whether the stream had slipped, flipped or stopped.
 */
final class Backlog {
    /** A stretch of this many units with no sign of pages is a loss of lock. */
    private static final int GAP_UNITS = 8;

    /** How long such a stretch may go on before the loss is reported without waiting for its end. */
    private static final int PATIENCE_UNITS = 24;

    /** How much must speak for failed pages before a lock, so that noise there is seldom taken for them. */
    private static final double LEAD_IN_SCORE = 1.5;

    private final Framing framing;
    private final SyncPattern sync;
    private final PageRules rules;
    private final SymbolDecoder.Listener listener;
    private final List<Reading> failed = new ArrayList<>();

    /** The place after the last page that was reported; null while there is no lock. */
    private @Nullable Place next;

    private long reportedUpTo;

    Backlog(Tools tools, SymbolDecoder.Listener listener) {
        this.framing = tools.framing();
        this.sync = tools.sync();
        this.rules = tools.rules();
        this.listener = listener;
    }

    /** The index after the last page that was reported. */
    long reportedUpTo() {
        return reportedUpTo;
    }

    /** Takes the reading at the place that was due. */
    void add(Reading reading) {
        if (!reading.valid()) {
            failed.add(reading);
        } else if (failed.isEmpty()) {
            report(reading);
        } else {
            List<Reading> run = new ArrayList<>(failed);
            run.add(reading);
            moveTo(run);
        }
    }

    /** Takes consecutive readings at other places. The last is certain; the pages may begin at any of them. */
    void moveTo(List<Reading> run) {
        int first = 0;
        while (first < run.size() - 1 && !run.get(first).valid()) {
            first++;
        }
        if (first == 0 || !splice(run.get(first - 1))) {
            List<Reading> backwards = new ArrayList<>(run.subList(0, first));
            Collections.reverse(backwards);
            first -= supported(backwards, LEAD_IN_SCORE);
        }
        Place place = run.get(first).place();
        closeBefore(place.start());
        announce(place);
        for (Reading reading : run.subList(first, run.size())) {
            report(reading);
        }
    }

    /** Whether the sync patterns of the failed pages confirm the lock. If so, those that they speak for are reported. */
    boolean confirm() {
        if (failed.isEmpty() || sync.score(failed.get(0).place(), failedUnits()) < CorrelationSearch.PROMISING_SCORE) {
            return false;
        }
        reportSupportedButLast();
        return true;
    }

    /** Gives up the lock if nothing has confirmed it for long, and says whether it did. */
    boolean loseIfStale() {
        if (failedUnits() < PATIENCE_UNITS) {
            return false;
        }
        reportSupportedButLast();
        lose();
        return true;
    }

    /** Reports what is held back, given that no page of the present lock reaches far past an index. */
    void closeBefore(long index) {
        while (!failed.isEmpty() && failed.get(failed.size() - 1).start() + framing.pageSymbols() / 2 > index) {
            failed.remove(failed.size() - 1);
        }
        reportFailed(supported(failed, 0));
        if (next != null && index - reportedUpTo >= (long) GAP_UNITS * framing.unitSymbols()) {
            lose();
        }
        reportFailed(failed.size());
    }

    /** The last page stays, since the search for a page that overlaps it is not over. */
    private void reportSupportedButLast() {
        reportFailed(Math.min(supported(failed, 0), failed.size() - 1));
    }

    private void lose() {
        failed.clear();
        next = null;
        listener.sync(new SyncEvent(Kind.LOSS, reportedUpTo, 0));
    }

    private int failedUnits() {
        return failed.size() * framing.unitsPerPage();
    }

    /** Recovers a page with a slip or flip between two of its units: the first failed here, the rest at a new place. */
    private boolean splice(Reading late) {
        for (int cut = framing.unitBits(); rules.hasLongCrc() && cut < framing.pageBits(); cut += framing.unitBits()) {
            Bits rest = late.bits().slice(cut, framing.pageBits() - cut);
            for (int i = 0; i < failed.size(); i++) {
                Reading early = failed.get(i);
                Bits page = early.bits().slice(0, cut).concat(rest);
                // Different pages often begin alike, so the CRC cannot tell that two readings are of the same one.
                boolean samePage = Math.abs(late.start() - early.start()) < framing.pageSymbols() / 2;
                if (samePage && rules.allow(page)) {
                    reportFailed(i);
                    report(new Reading(early.place(), page, true, false));
                    failed.clear();
                    return true;
                }
            }
        }
        return false;
    }

    /** How many of the first readings the sync patterns speak for most, if that is by more than a margin. */
    private int supported(List<Reading> readings, double margin) {
        int units = framing.unitsPerPage();
        int count = 0;
        double best = margin;
        double sum = 0;
        for (int i = 0; i < readings.size(); i++) {
            sum += sync.sumOfScores(readings.get(i).place(), units) - units * SyncPattern.NEUTRAL_SCORE;
            if (sum > best) {
                best = sum;
                count = i + 1;
            }
        }
        return count;
    }

    private void announce(Place place) {
        if (next == null) {
            listener.sync(new SyncEvent(Kind.LOCK, place.start(), 0));
            return;
        }
        int half = framing.pageSymbols() / 2;
        int shift = Math.floorMod(place.start() - next.start() + half, framing.pageSymbols()) - half;
        if (shift != 0) {
            listener.sync(new SyncEvent(Kind.SLIP, place.start(), shift));
        }
        if (place.inverted() != next.inverted()) {
            listener.sync(new SyncEvent(Kind.FLIP, place.start(), 0));
        }
    }

    private void reportFailed(int count) {
        for (int i = 0; i < count; i++) {
            report(failed.remove(0));
        }
    }

    private void report(Reading reading) {
        next = reading.place().plus(framing.pageSymbols());
        reportedUpTo = next.start();
        SymbolOrigin origin = new SymbolOrigin(reading.start(), reading.place().inverted(), reading.rescued());
        listener.page(reading.bits(), reading.valid(), origin);
    }
}
