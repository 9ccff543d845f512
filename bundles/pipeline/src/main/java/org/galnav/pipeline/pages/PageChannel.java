package org.galnav.pipeline.pages;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.galnav.api.TimeSpan;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.galnav.api.pipeline.ChannelSummary;
import org.galnav.pipeline.time.Arrival;
import org.galnav.pipeline.time.PageClock;
import org.galnav.pipeline.time.PageNumbers;
import org.galnav.pipeline.time.RawPage;
import org.jspecify.annotations.Nullable;

/** Keeps one channel's checked pages in order until their time and sender are settled, and then hands them on. */
public final class PageChannel {
    /** Pages that wait to learn their sender; I/NAV names it every 15. */
    private static final int MAX_UNIDENTIFIED = 256;

    /** After this long without a page, a live channel stops waiting for one that would settle the others, s. */
    private static final double IDLE_SECONDS = 30;

    /** A live listener stops waiting for a page's exact time once the next page is overdue by this, s. */
    private static final double OVERDUE_SECONDS = 1.5;

    private final Channel asGiven;
    private final long firstSymbol;
    private final SourceStages source;
    private final ChannelTally tally = new ChannelTally();
    private final ChannelLog log;
    private final Outlet outlet;
    private final PageNumbers numbers;
    private final Identification identity;
    private final Deque<Arrival<Sender>> timed = new ArrayDeque<>();
    private final Deque<Arrival<Sender>> unannounced = new ArrayDeque<>();
    private final PageClock<Sender> clock;
    private final Silence silence = new Silence();

    private @Nullable FormatLane format;
    private boolean ended;

    public PageChannel(Channel channel, long firstSymbol, SourceStages source) {
        this.asGiven = channel;
        this.firstSymbol = firstSymbol;
        this.source = source;
        log = new ChannelLog(channel, source.log(), tally);
        outlet = new Outlet(source.handover(), new ChannelLog(channel, source.parseLog(), tally));
        numbers = new PageNumbers(source.clock(), source.streaming());
        identity = new Identification(channel, source.options(), log);
        clock = new PageClock<>(source.clock(), source.streaming(), timed::add);
    }

    @SuppressWarnings("ReferenceEquality") // readers reuse their channel objects, so this settles nearly every call
    public boolean isDeclaredAs(Channel channel) {
        return channel == asGiven || channel.equals(asGiven);
    }

    public Channel channel() {
        return identity.channel();
    }

    public long firstSymbol() {
        return firstSymbol;
    }

    public ChannelTally tally() {
        return tally;
    }

    public ChannelLog log() {
        return log;
    }

    public PageNumbers numbers() {
        return numbers;
    }

    public Identification identity() {
        return identity;
    }

    ChannelSummary summary() {
        return tally.summary(channel(), format == null ? null : format.name());
    }

    void accept(FormatLane from, RawPage raw, Inspection inspection) {
        format = from;
        PageHeader header = inspection.header();
        tally.count(raw, header);
        Arrival<Sender> arrival = new Arrival<>(
                raw,
                header,
                identity.identify(raw, header, inspection.signals()),
                inspection.framing(),
                inspection.carriesTime() ? from.clock().now() : raw.around());
        clock.add(arrival, inspection.framing().pageSeconds(), from.clock(), inspection.carriesTime());
        if (source.run().live()) {
            unannounced.add(arrival);
            announce(false);
        }
        release(false);
    }

    /** Goes on with what was waiting, and returns whether the channel has fallen silent. */
    public boolean catchUp() {
        double quiet = silence.seconds(numbers.count(), tally.held() > 0);
        if (quiet > clock.pageSeconds() + OVERDUE_SECONDS) {
            announce(true);
        }
        boolean silent = ended || quiet > IDLE_SECONDS;
        if (silent) {
            flush();
        }
        release(false);
        return silent && !waiting();
    }

    public void end() {
        ended = true;
        flush();
    }

    /** Whether pages wait for the format's return. */
    public boolean waiting() {
        return tally.held() > 0;
    }

    public boolean done() {
        return ended && !waiting();
    }

    /** Stops waiting for pages that would tell more. */
    public void flush() {
        if (tally.held() == 0) {
            clock.flush();
            announce(true);
            release(true);
        }
    }

    /** A live listener gets a page as soon as waiting would not give it a better time. */
    private void announce(boolean all) {
        while (!unannounced.isEmpty() && (all || !clock.worthWaitingFor(unannounced.element()))) {
            Arrival<Sender> next = unannounced.remove();
            source.run().listener().page(page(next, clock.provisional(next)));
        }
    }

    private void release(boolean all) {
        while (!timed.isEmpty() && (all || timed.element().sender.settled() || timed.size() > MAX_UNIDENTIFIED)) {
            Arrival<Sender> next = timed.remove();
            Page page = page(next, next.start());
            String doubt = page.valid() ? identity.doubt(page) : null;
            countUnused(page, doubt);
            tally.cover(page.valid() ? page.start() : null);
            outlet.add(Objects.requireNonNull(format).next(), page, page.valid() && doubt == null, next.raw.arrived());
        }
    }

    private void countUnused(Page page, @Nullable String doubt) {
        String reason = switch (page.header().kind()) {
            case DATA -> doubt;
            case DUMMY -> "dummy page";
            case ALERT -> "alert page";
            case UNKNOWN -> "page of an unknown type";
            case FAILED -> "page that fails its CRC";
        };
        if (reason != null) {
            log.skipped(reason);
        }
    }

    private Page page(Arrival<Sender> arrival, @Nullable TimeSpan start) {
        RawPage raw = arrival.raw;
        return new Page(
                arrival.sender.channel(),
                Objects.requireNonNull(format).name(),
                raw.bits(),
                arrival.header,
                start,
                raw.symbols());
    }
}
