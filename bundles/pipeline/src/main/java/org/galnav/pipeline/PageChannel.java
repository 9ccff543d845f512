package org.galnav.pipeline;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.format.Framing;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.galnav.api.page.SymbolOrigin;
import org.galnav.api.pipeline.ChannelSummary;
import org.galnav.api.pipeline.DecodeOptions;
import org.jspecify.annotations.Nullable;

/** One channel's pages from their check on: they get a time and a sender, and then go to the listener and the parser. */
final class PageChannel {
    /** Pages that wait to learn their sender; I/NAV names it every 15. */
    private static final int MAX_UNIDENTIFIED = 256;

    /** After this long without a page, a live channel stops waiting for one that would settle the others. */
    private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(30);

    private static final int MAX_DISTINCT_PROBLEMS = 10;

    private final Channel asGiven;
    private final long firstSymbol;
    private final boolean recovery;
    private final Run run;
    private final SourceLog log;
    private final ChannelTally tally = new ChannelTally();
    private final Deque<Arrival> timed = new ArrayDeque<>();
    private final PageClock clock = new PageClock(timed::add);
    private final Set<String> reported = new HashSet<>();
    private Sender sender;
    private @Nullable FormatLane lane;
    private boolean formatInDoubt;
    private long numbered;
    private long stretch;
    private long acceptedStretch;
    private long numberedWhenLastBusy;
    private long lastBusyNanos = System.nanoTime();
    private boolean ended;

    PageChannel(Channel channel, long firstSymbol, DecodeOptions options, Run run, SourceLog log) {
        this.asGiven = channel;
        this.firstSymbol = firstSymbol;
        this.recovery = options.recovery();
        this.run = run;
        this.log = log;
        Channel declared = Sender.with(
                channel, options.satellite().orElse(null), options.signal().orElse(null));
        this.sender = new Sender(declared, declared);
    }

    @SuppressWarnings("ReferenceEquality") // readers reuse their channel objects, so this settles nearly every call
    boolean isDeclaredAs(Channel channel) {
        return channel == asGiven || channel.equals(asGiven);
    }

    Channel channel() {
        return sender.channel();
    }

    long firstSymbol() {
        return firstSymbol;
    }

    ChannelTally tally() {
        return tally;
    }

    ChannelSummary summary() {
        return tally.summary(channel(), lane == null ? null : lane.name());
    }

    /** Notes that the next page need not follow straight after the last. */
    void mayHaveGap() {
        stretch++;
    }

    RawPage number(Bits bits, @Nullable GstTime stamp, @Nullable SymbolOrigin symbols) {
        return new RawPage(this, bits, numbered++, stretch, stamp, symbols, false);
    }

    void doubtFormat(List<String> names) {
        formatInDoubt = true;
        reportOnce("the pages fit " + String.join(", ", names) + " alike; --signal settles which it is");
    }

    void drop(String cause) {
        tally.drop();
        reportOnce(cause);
    }

    void reportOnce(String cause) {
        if (reported.size() < MAX_DISTINCT_PROBLEMS && reported.add(cause)) {
            log.problem("channel " + asGiven.id(), cause);
        }
    }

    void accept(FormatLane from, RawPage raw, PageHeader header, Framing framing, List<Signal> signals) {
        lane = from;
        tally.count(raw, header);
        identify(raw, header, signals);
        Arrival arrival = new Arrival(
                raw, header, sender, raw.countedNanos(framing), from.clock().now());
        clock.add(arrival, framing.pageSeconds(), from.clock());
        if (run.live()) {
            run.listener().page(page(arrival, clock.provisional(arrival)));
        }
        release(false);
    }

    void catchUp() {
        long now = System.nanoTime();
        if (numbered != numberedWhenLastBusy || tally.held() > 0) {
            numberedWhenLastBusy = numbered;
            lastBusyNanos = now;
        }
        if (ended || now - lastBusyNanos > IDLE_NANOS) {
            flush();
        }
        release(false);
    }

    /** Goes on with the pages that the format left unparsed. */
    void resume() {
        release(false);
    }

    void end() {
        ended = true;
        flush();
    }

    /** Whether pages wait for the format's return. */
    boolean waiting() {
        return tally.held() > 0 || !timed.isEmpty();
    }

    boolean done() {
        return ended && !waiting();
    }

    private void flush() {
        if (tally.held() == 0) {
            clock.flush();
            release(true);
        }
    }

    private void identify(RawPage raw, PageHeader header, List<Signal> signals) {
        // After a break in the symbols the receiver may be tracking another satellite.
        if (sender.differsFrom(header)
                || (raw.symbols() != null && raw.stretch() != acceptedStretch && raw.number() > 0)) {
            sender = sender.next();
        }
        acceptedStretch = raw.stretch();
        sender.learn(header.satellite(), signals.size() == 1 && !formatInDoubt ? signals.get(0) : header.signal());
        if (raw.symbols() != null && Sender.differ(header.signal(), channel().signal())) {
            reportOnce(
                    "given as " + channel().signal() + ", but the times of its pages are those of " + header.signal());
        }
    }

    private void release(boolean all) {
        for (Arrival next = timed.peek(); next != null; next = timed.peek()) {
            FormatLane from = Objects.requireNonNull(lane);
            MessageFormat format = from.format();
            if (!(all || next.sender.settled() || timed.size() > MAX_UNIDENTIFIED)) {
                return;
            }
            if (format == null) {
                from.stall(this);
                return;
            }
            Page page = page(next, next.start);
            if (parse(page, format, from)) {
                timed.remove();
                tally.cover(page.valid() ? page.start() : null);
                if (!run.live()) {
                    run.listener().page(page);
                }
                run.parser().deliver(log);
            }
        }
    }

    /** False if the format left in the middle, so that its successor must do it again. */
    private boolean parse(Page page, MessageFormat format, FormatLane from) {
        Satellite named = page.header().satellite();
        if (page.header().kind() != PageHeader.Kind.DATA) {
            log.skipped(notParsed(page.header().kind()), 1);
        } else if (formatInDoubt || page.channel().satellite() == null) {
            log.skipped(formatInDoubt ? "page of an uncertain format" : "page of an unknown satellite (see --prn)", 1);
        } else if (Sender.differ(named, page.channel().satellite())) {
            reportOnce("given as " + page.channel().satellite() + ", but a page names " + named + " as its sender");
            log.skipped("page that names another satellite", 1);
        } else {
            try {
                run.parser().parse(format, page, recovery, log);
            } catch (RuntimeException | LinkageError e) {
                if (from.hasLeft(format)) {
                    return false;
                }
                drop("the format " + page.format() + " failed: " + e);
            }
        }
        return true;
    }

    private static String notParsed(PageHeader.Kind kind) {
        return switch (kind) {
            case DUMMY -> "dummy page";
            case ALERT -> "alert page";
            case FAILED -> "page that fails its CRC";
            default -> "page of an unknown type";
        };
    }

    private Page page(Arrival arrival, @Nullable TimeSpan start) {
        RawPage raw = arrival.raw;
        return new Page(
                arrival.sender.channel(),
                Objects.requireNonNull(lane).name(),
                raw.bits(),
                arrival.header,
                start,
                raw.symbols());
    }
}
