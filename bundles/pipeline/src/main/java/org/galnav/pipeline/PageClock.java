package org.galnav.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.galnav.api.page.PageHeader;
import org.jspecify.annotations.Nullable;

/**
 * Gives a channel's pages their times. A page without one waits for the next that carries a time, its anchor. If the
 * count between two anchors fits their times, every page between is exact. If not, something was lost, and a page gets
 * only the bounds that still hold; across a gap of hours they are too wide for any format to join it with others.
 */
final class PageClock {
    private static final int MAX_WAITING = 256;
    private static final int WEEK_MODULUS = 4096;

    /** A week that wraps is believed if it lands this near to the previous time. */
    private static final int ROLLOVER_WEEKS = 52;

    /** What is assumed lost at most where there is an anchor on one side only, s. */
    private static final double OPEN_END = 60;

    /** How much later than a page's end a receiver may log it, s. */
    private static final double LOGGING_DELAY = 3;

    /** Wider bounds mean a jump in the log, s. */
    private static final double MAX_NARROWED = 300;

    private final Consumer<Arrival> settled;
    private final List<Arrival> waiting = new ArrayList<>();
    private @Nullable Arrival anchor;
    private double pageSeconds;

    PageClock(Consumer<Arrival> settled) {
        this.settled = settled;
    }

    void add(Arrival page, double seconds, SourceClock source) {
        pageSeconds = seconds;
        GstTime time = ownTime(page, source);
        if (time == null) {
            waiting.add(page);
            if (waiting.size() >= MAX_WAITING) {
                flush();
            }
            return;
        }
        page.start = TimeSpan.at(time);
        source.tick(time);
        settle(page);
        anchor = page;
        settled.accept(page);
    }

    /** What can be said of the latest page without waiting. */
    @Nullable
    TimeSpan provisional(Arrival page) {
        return page.start == null && anchor != null && anchor.inStretchOf(page)
                ? TimeSpan.at(anchor.countTo(page))
                : page.start;
    }

    /** Stops waiting for an anchor. */
    void flush() {
        settle(null);
    }

    private @Nullable GstTime ownTime(Arrival page, SourceClock source) {
        PageHeader.Clock clock = page.header.clock();
        GstTime stamp = page.raw.stamp();
        if (clock == null) {
            return stamp;
        }
        if (clock.week().isPresent()) {
            GstTime known = stamp != null ? stamp : source.now().from();
            return GstTime.ofWeek(fullWeek(clock.week().getAsInt(), known), clock.secondsOfWeek());
        }
        if (stamp != null) {
            return stamp.nearest(clock.secondsOfWeek());
        }
        // Without a week, a time can only confirm the count.
        GstTime counted = anchor == null ? null : anchor.countTo(page);
        return counted != null && counted.secondsOfWeek() == clock.secondsOfWeek() ? counted : null;
    }

    private static int fullWeek(int week, @Nullable GstTime known) {
        if (known == null) {
            return week;
        }
        int nearest = known.nearestWeek(week, WEEK_MODULUS);
        return nearest >= 0 && Math.abs(nearest - known.week()) <= ROLLOVER_WEEKS ? nearest : week;
    }

    private void settle(@Nullable Arrival next) {
        Arrival previous = anchor;
        boolean countFits = previous != null
                && next != null
                && previous.countTo(next).nanos() == next.time().nanos();
        for (Arrival page : waiting) {
            boolean withPrevious = previous != null && previous.inStretchOf(page);
            boolean withNext = next != null && next.inStretchOf(page);
            if (countFits || withPrevious != withNext) {
                page.start = TimeSpan.at(
                        Objects.requireNonNull(withPrevious ? previous : next).countTo(page));
            } else {
                page.start = page.raw.symbols() == null
                        ? boundsInLog(page, previous, next)
                        : boundsInStream(page, previous, next);
            }
            settled.accept(page);
        }
        waiting.clear();
    }

    /** Symbols may have been lost or inserted, so only the anchors themselves are sure. */
    private static @Nullable TimeSpan boundsInStream(Arrival page, @Nullable Arrival previous, @Nullable Arrival next) {
        if (previous != null && next != null) {
            return between(previous.time(), next.time(), 0);
        }
        Arrival only = previous != null ? previous : next;
        return only == null ? null : between(only.time(), only.countTo(page), OPEN_END);
    }

    /** A log loses pages and invents none, so the counts from both anchors narrow what the other channels tell. */
    private @Nullable TimeSpan boundsInLog(Arrival page, @Nullable Arrival previous, @Nullable Arrival next) {
        GstTime from = page.around.from();
        GstTime to = page.around.to();
        TimeSpan bounds;
        if (from != null && to != null) {
            bounds = between(from, to, pageSeconds + LOGGING_DELAY);
        } else if (from != null || to != null) {
            GstTime only = Objects.requireNonNull(from != null ? from : to);
            bounds = between(only, only.plusSeconds(from != null ? OPEN_END : -OPEN_END), pageSeconds + LOGGING_DELAY);
        } else {
            return null;
        }
        GstTime earliest = narrowed(bounds.from(), previous, page, bounds);
        GstTime latest = narrowed(bounds.to(), next, page, bounds);
        return earliest.isBefore(latest) ? new TimeSpan(earliest, latest) : bounds;
    }

    private static GstTime narrowed(GstTime end, @Nullable Arrival anchor, Arrival page, TimeSpan bounds) {
        GstTime counted = anchor == null ? end : anchor.countTo(page);
        // Where the log jumps, the page may lie on the other side, whichever way the jump goes.
        return bounds.contains(counted) && bounds.seconds() <= MAX_NARROWED ? counted : end;
    }

    private static TimeSpan between(GstTime one, GstTime other, double margin) {
        TimeSpan span = TimeSpan.at(one).union(TimeSpan.at(other));
        return new TimeSpan(span.from().plusSeconds(-margin), span.to().plusSeconds(margin));
    }
}
