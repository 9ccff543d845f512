package org.galnav.decoder.combining;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntToDoubleFunction;
import org.galnav.api.GstTime;

/**
 * Finds the time of a stretch of pages that follow each other, though none of them be valid. The words' marks tell the
 * second of the cycle, and then the symbols of their time fields tell which cycle of the week it is.
 */
final class Clock {
    /** The most that one page may speak for or against a slot, since it may depart from the schedule, nats. */
    private static final double MOST_FOR = 10;

    private static final double MOST_AGAINST = 6;

    /** The odds against the second of the cycle at which the time of week is worth a search. */
    private static final double SEARCH_DOUBT = 0.05;

    /** How far that search goes back, pages. */
    private static final int REPLAYED = 45;

    /** The lead that the old count keeps after a slip, which seldom loses a page, nats. */
    private static final float AFTER_SLIP = 6;

    private final Schedule schedule;

    /** The start of the page that is counted as 0: its second in the cycle, and its cycle in the week. */
    private final Ranking phases;

    private final Ranking cycles;

    /** The phase that {@link #cycles} holds for; -1 for none. */
    private int cyclesPhase = -1;

    private final Deque<Heard> latest = new ArrayDeque<>();

    Clock(Schedule schedule) {
        this.schedule = schedule;
        this.phases = new Ranking(schedule.cycleSeconds());
        this.cycles = new Ranking(GstTime.SECONDS_PER_WEEK / schedule.cycleSeconds());
    }

    /** The clock of the stretch after a slip or a gap. This one goes on telling the time of the pages before. */
    Clock next() {
        latest.clear();
        Clock next = new Clock(schedule);
        next.phases.prefer(phases.best(), phases.doubt() < 1 ? AFTER_SLIP : 0);
        if (doubt() < 1) {
            next.cycles.prefer(cycles.best(), 2 * AFTER_SLIP);
            next.cyclesPhase = phases.best();
        }
        cycles.freeze();
        return next;
    }

    Schedule schedule() {
        return schedule;
    }

    int second(long counted) {
        return second(cycles.best(), counted);
    }

    private int second(int cycle, long counted) {
        return Math.floorMod(
                (long) cycle * schedule.cycleSeconds() + phases.best() + counted, GstTime.SECONDS_PER_WEEK);
    }

    /** Whether the slots are known well enough to go by. */
    boolean knowsSlots() {
        return phases.doubt() < 1;
    }

    /** The odds against the time of week. */
    double doubt() {
        return cyclesPhase == phases.best() ? phases.doubt() + cycles.doubt() : Double.POSITIVE_INFINITY;
    }

    /** Takes the time from a valid page, if it carries one, and says whether it did. */
    boolean setBy(Heard page) {
        Word word = page.word();
        if (page.bits == null || word == null || !word.timed()) {
            return false;
        }
        int start = Math.floorMod(word.timeIn(page.bits) - page.counted, GstTime.SECONDS_PER_WEEK);
        cyclesPhase = start % schedule.cycleSeconds();
        phases.settle(cyclesPhase);
        cycles.settle(start / schedule.cycleSeconds());
        latest.clear();
        return true;
    }

    void add(Heard page) {
        phases.add(phase -> {
            Word word = page.likeliest(schedule.slot(phase + page.counted));
            return word == null ? -2 * MOST_AGAINST : Math.max(-MOST_AGAINST, Math.min(MOST_FOR, page.markFit(word)));
        });
        if (latest.size() == REPLAYED) {
            latest.remove();
        }
        latest.add(page);
        if (cyclesPhase == phases.best()) {
            addTime(page);
        } else if (phases.doubt() < SEARCH_DOUBT) {
            cyclesPhase = phases.best();
            cycles.prefer(0, 0);
            latest.forEach(this::addTime);
        }
    }

    private void addTime(Heard page) {
        Word word = page.word();
        if (page.bits != null || word == null || !word.timed()) {
            return;
        }
        IntToDoubleFunction fits = word.timeFits(page.soft);
        if (cycles.doubt() > 0 || fits.applyAsDouble(page.second()) < 0) {
            cycles.add(cycle -> fits.applyAsDouble(second(cycle, page.counted)));
        }
    }
}
