package org.galnav.pipeline.time;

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
public final class PageClock<S> {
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

    /** How long a page of a stream waits for an anchor if the rest of its source can bound it, s. */
    private static final double MAX_STREAM_WAIT = 40;

    private final SourceClock wholeSource;
    private final boolean streaming;
    private final Consumer<Arrival<S>> settled;
    private final List<Arrival<S>> waiting = new ArrayList<>();
    private @Nullable Arrival<S> anchor;
    private double pageSeconds;

    /** A source is {@code streaming} if its pages arrive as they are sent. */
    public PageClock(SourceClock wholeSource, boolean streaming, Consumer<Arrival<S>> settled) {
        this.wholeSource = wholeSource;
        this.streaming = streaming;
        this.settled = settled;
    }

    public double pageSeconds() {
        return pageSeconds;
    }

    /** {@code source} has the times on all channels of the page's format, which has anchors only if it {@code carriesTime}. */
    public void add(Arrival<S> page, double seconds, SourceClock source, boolean carriesTime) {
        pageSeconds = seconds;
        GstTime time = ownTime(page, source);
        if (time == null) {
            waiting.add(page);
            while (!waiting.isEmpty() && isOverdue(waiting.get(0), carriesTime)) {
                place(waiting.remove(0), null, false);
            }
            if (waiting.size() >= MAX_WAITING) {
                flush();
            }
            return;
        }
        page.start = TimeSpan.at(time);
        source.tick(time);
        wholeSource.tick(new GstTime(time.nanos() + (long) (seconds * 1e9)));
        settle(page);
        anchor = page;
        page.settled = true;
        settled.accept(page);
    }

    /** Whether the next anchor, which is seldom more than seconds away, is all that a page's exact time waits for. */
    public boolean worthWaitingFor(Arrival<S> page) {
        return !page.settled
                && anchor != null
                && !anchor.inStretchOf(page)
                && waiting.size() * pageSeconds <= MAX_STREAM_WAIT;
    }

    /** What can be said of a page without waiting any longer. */
    public @Nullable TimeSpan provisional(Arrival<S> page) {
        return page.settled ? page.start : bounds(page, null, false);
    }

    /** Stops waiting for an anchor. */
    public void flush() {
        settle(null);
    }

    private @Nullable GstTime ownTime(Arrival<S> page, SourceClock source) {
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

    private boolean isOverdue(Arrival<S> page, boolean carriesTime) {
        boolean bounded =
                page.raw.symbols() == null ? page.around.to() != null : anchor != null && anchor.inStretchOf(page);
        return bounded
                ? !carriesTime || (streaming && waiting.size() * pageSeconds > MAX_STREAM_WAIT)
                : !carriesTime && page.raw.symbols() != null;
    }

    private void settle(@Nullable Arrival<S> next) {
        boolean countFits = anchor != null
                && next != null
                && anchor.countTo(next).nanos() == next.time().nanos();
        for (Arrival<S> page : waiting) {
            place(page, next, countFits);
        }
        waiting.clear();
    }

    private void place(Arrival<S> page, @Nullable Arrival<S> next, boolean countFits) {
        page.start = bounds(page, next, countFits);
        page.settled = true;
        settled.accept(page);
    }

    private @Nullable TimeSpan bounds(Arrival<S> page, @Nullable Arrival<S> next, boolean countFits) {
        boolean withPrevious = anchor != null && anchor.inStretchOf(page);
        boolean withNext = next != null && next.inStretchOf(page);
        if (countFits || withPrevious != withNext) {
            return TimeSpan.at(
                    Objects.requireNonNull(withPrevious ? anchor : next).countTo(page));
        }
        return page.raw.symbols() == null ? boundsInLog(page, anchor, next) : boundsInStream(page, anchor, next);
    }

    /** Symbols may have been lost or inserted, so only the anchors themselves are sure. */
    private @Nullable TimeSpan boundsInStream(
            Arrival<S> page, @Nullable Arrival<S> previous, @Nullable Arrival<S> next) {
        if (previous != null && next != null) {
            return between(previous.time(), next.time(), 0);
        }
        Arrival<S> only = previous != null ? previous : next;
        return only == null ? null : between(only.time(), only.countTo(page), OPEN_END);
    }

    /** A log loses pages and invents none, so the counts from both anchors narrow what the other channels tell. */
    private @Nullable TimeSpan boundsInLog(Arrival<S> page, @Nullable Arrival<S> previous, @Nullable Arrival<S> next) {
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

    private static GstTime narrowed(GstTime end, @Nullable Arrival<?> anchor, Arrival<?> page, TimeSpan bounds) {
        GstTime counted = anchor == null ? end : anchor.countTo(page);
        // Where the log jumps, the page may lie on the other side, whichever way the jump goes.
        return bounds.contains(counted) && bounds.seconds() <= MAX_NARROWED ? counted : end;
    }

    private static TimeSpan between(GstTime one, GstTime other, double margin) {
        TimeSpan span = TimeSpan.at(one).union(TimeSpan.at(other));
        return new TimeSpan(span.from().plusSeconds(-margin), span.to().plusSeconds(margin));
    }
}
