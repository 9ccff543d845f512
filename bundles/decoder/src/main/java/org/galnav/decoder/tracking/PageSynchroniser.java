package org.galnav.decoder.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.galnav.api.format.Framing;
import org.galnav.api.symbol.SymbolDecoder;
import org.galnav.decoder.reading.PageReader;
import org.galnav.decoder.reading.Reading;
import org.galnav.decoder.search.CorrelationSearch;
import org.galnav.decoder.search.ParitySearch;
import org.galnav.decoder.search.Rivals;
import org.galnav.decoder.search.Tools;
import org.galnav.decoder.stream.Place;
import org.jspecify.annotations.Nullable;

/**
 * Follows the pages of one stream. While the page that is due is valid, nothing else is done. Otherwise every place is
 * searched, in order, and now and then the correlation over what has gone by is reviewed.
 *
 * <p>Each step is taken at a set place in the stream and looks a set distance ahead, so the size of the blocks in
 * which symbols come changes nothing.
 */
public final class PageSynchroniser implements SymbolDecoder.Synchroniser {
    /** How far a new lock goes back. */
    private static final int HELD_UNITS = 128;

    private static final int REVIEW_UNITS = 8;

    /** A stream that begins with so many symbols and no page hardly has this framing, and is reviewed less often. */
    private static final int BARREN_SYMBOLS = 4_000_000;

    private static final int BARREN_REVIEW_UNITS = 24;
    private static final int OVERLAPS_PER_UNIT = 3;

    private final Tools tools;
    private final Rivals rivals;
    private final ParitySearch paritySearch;
    private final Backlog backlog;
    private final int unitSymbols;
    private final int pageSymbols;

    /** How far a page may reach back into the one before it, when symbols were lost. */
    private final int overlap;

    /** The place of the next page, while there is a lock. */
    private @Nullable Place due;

    /** The first index that has not been searched. */
    private long cursor;

    private long reviewAt;

    /** A valid reading that waits for later sync patterns to settle a doubt. */
    private @Nullable Reading doubted;

    private boolean ended;

    public PageSynchroniser(Tools tools, SymbolDecoder.Listener listener) {
        Framing framing = tools.framing();
        this.tools = tools;
        rivals = new Rivals(tools);
        paritySearch = new ParitySearch(tools);
        backlog = new Backlog(tools, listener);
        unitSymbols = framing.unitSymbols();
        pageSymbols = framing.pageSymbols();
        overlap = Math.max(framing.sync().length(), unitSymbols / OVERLAPS_PER_UNIT);
        cursor = -framing.sync().length();
        reviewAt = (long) REVIEW_UNITS * unitSymbols;
    }

    @Override
    public void feed(byte[] symbols, int offset, int count) {
        Objects.checkFromIndexSize(offset, count, symbols.length);
        if (ended) {
            throw new IllegalStateException("the stream has ended");
        }
        // A block is one batch, so that no few units are left over for a call of their own.
        int block = PageReader.BATCH_UNITS * unitSymbols;
        for (int done = 0; done < count; done += Math.min(block, count - done)) {
            tools.window().append(symbols, offset + done, Math.min(block, count - done), floor());
            advance();
        }
    }

    @Override
    public void finish() {
        if (ended) {
            return;
        }
        ended = true;
        tools.window().close();
        advance();
        for (long reviewed = Long.MIN_VALUE; reviewed < floor() && floor() < cursor; advance()) {
            reviewed = floor();
            review(true);
        }
        backlog.closeBefore(tools.window().end());
    }

    private void advance() {
        boolean progress = true;
        while (progress) {
            progress = doubted == null ? step() : settle(doubted);
        }
    }

    /** Takes one step, unless more symbols must come first. */
    private boolean step() {
        long incomplete = tools.window().end() - pageSymbols + 1;
        long until = Math.min(incomplete, reviewAt);
        if (due != null && (due.start() < incomplete || !ended)) {
            until = Math.min(until, due.start() - overlap);
        }
        if (due != null && due.start() < incomplete && due.start() - overlap <= cursor) {
            consider(tools.judge().due(due, tools.reader().readDue(due, incomplete)));
        } else if (cursor >= reviewAt) {
            review(false);
        } else if (cursor < until) {
            Reading found = paritySearch.first(cursor, until, due);
            cursor = found == null ? until : found.start() + 1;
            if (found != null) {
                consider(found);
            }
        } else {
            return false;
        }
        return true;
    }

    private void review(boolean last) {
        boolean barren = backlog.reportedUpTo() == 0 && cursor > BARREN_SYMBOLS;
        reviewAt = cursor + (long) (barren ? BARREN_REVIEW_UNITS : REVIEW_UNITS) * unitSymbols;
        CorrelationSearch search = new CorrelationSearch(tools, floor(), cursor, last);
        Reading valid = search.validPage(due);
        if (valid != null) {
            consider(valid);
            return;
        }
        Place certain = backlog.confirm() ? null : search.certainPlace();
        if (certain != null) {
            lockOn(tools.judge().due(certain, tools.reader().readOne(certain)));
        } else if (backlog.loseIfStale()) {
            due = null;
        }
    }

    private void consider(Reading reading) {
        if (reading.valid() && tools.judge().doubts(reading, isDue(reading))) {
            doubted = reading;
        } else {
            take(reading);
        }
    }

    private boolean settle(Reading reading) {
        if (!ended && tools.window().end() < reading.start() + Rivals.reach(tools.framing())) {
            return false;
        }
        doubted = null;
        take(rivals.beat(reading, isDue(reading)) ? reading.rejected() : reading);
        return true;
    }

    private void take(Reading reading) {
        if (isDue(reading)) {
            due = reading.place().plus(pageSymbols);
            backlog.add(reading);
            if (reading.valid()) {
                tools.judge().accepted(reading);
                resumeAfter(reading);
            }
        } else if (reading.valid()) {
            lockOn(reading);
        }
    }

    /** Moves the lock to a reading, and goes back over the places before it that are held. */
    private void lockOn(Reading anchor) {
        tools.judge().accepted(anchor);
        List<Reading> run = new ArrayList<>();
        for (long back = (anchor.start() - floor()) / pageSymbols; back > 0; back--) {
            Place place = anchor.place().plus(-back * pageSymbols);
            run.add(tools.judge().due(place, tools.reader().read(place, anchor.start())));
        }
        run.add(anchor);
        backlog.moveTo(run);
        due = anchor.place().plus(pageSymbols);
        resumeAfter(anchor);
    }

    private void resumeAfter(Reading reported) {
        cursor = reported.start() + pageSymbols - overlap;
        reviewAt = cursor + (long) REVIEW_UNITS * unitSymbols;
    }

    private boolean isDue(Reading reading) {
        return due != null
                && due.start() == reading.start()
                && due.inverted() == reading.place().inverted();
    }

    /** The first index at which a page may still be reported. */
    private long floor() {
        long held = Math.max(-tools.framing().sync().length(), cursor - (long) HELD_UNITS * unitSymbols);
        return Math.max(held, backlog.reportedUpTo() - overlap);
    }
}
