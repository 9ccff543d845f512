package org.galnav.pipeline.pages;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.galnav.api.GstTime;
import org.galnav.api.format.Framing;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.page.PageHeader;
import org.galnav.pipeline.run.SourceLog;
import org.galnav.pipeline.time.RawPage;
import org.galnav.pipeline.time.SourceClock;

/** Leads the pages of one source and one format to that format's current service, and holds them while there is none. */
public final class FormatLane {
    /** An hour of pages that last a second, two of I/NAV. */
    private static final int MAX_HELD_PER_CHANNEL = 3600;

    private static final int MAX_HELD = 200_000;

    private final CurrentFormat format;
    private final ParseLane next;
    /** The times on this format's channels. Pages that are held tick it when they are decoded, as if they had not been. */
    private final SourceClock clock = new SourceClock();

    private final boolean live;
    private final SourceLog log;

    /** Pages and the receiver's times between them, in order, so that held data decodes as if nothing had happened. */
    private final Deque<Object> held = new ArrayDeque<>();

    public FormatLane(ParseLane next, SourceStages source) {
        this.format = new CurrentFormat(next.name(), source.run().services());
        this.next = next;
        this.live = source.run().live();
        this.log = source.log();
    }

    public String name() {
        return format.name();
    }

    public void add(PageChannel channel, RawPage page) {
        advance();
        if (held.isEmpty() && deliver(channel, page)) {
            return;
        }
        if (live && channel.tally().held() < MAX_HELD_PER_CHANNEL && held.size() < MAX_HELD) {
            channel.tally().hold(1);
            held.add(new HeldPage(channel, page));
        } else {
            channel.tally().drop();
            log.skipped("page dropped while the format " + name() + " was not installed", 1);
        }
    }

    public void receiverTime(GstTime time) {
        if (held.isEmpty()) {
            clock.tick(time);
        } else if (held.size() < MAX_HELD) {
            held.add(time);
        }
    }

    /** Decodes held pages for as long as a format takes them. */
    public void advance() {
        while (!held.isEmpty() && format.service() != null) {
            Object first = held.remove();
            if (first instanceof HeldPage waiting) {
                waiting.channel().tally().hold(-1);
                if (!deliver(waiting.channel(), waiting.page())) {
                    waiting.channel().tally().hold(1);
                    held.addFirst(waiting);
                }
            } else {
                clock.tick((GstTime) first);
            }
        }
    }

    SourceClock clock() {
        return clock;
    }

    ParseLane next() {
        return next;
    }

    /** False if the page has to wait. */
    private boolean deliver(PageChannel channel, RawPage page) {
        MessageFormat current = format.service();
        if (current == null) {
            return false;
        }
        Inspection inspection;
        try {
            Framing framing = current.framing();
            if (page.bits().length() != framing.pageBits()) {
                channel.log()
                        .drop("a page of " + page.bits().length() + " bits, where " + name() + " has "
                                + framing.pageBits());
                return true;
            }
            PageHeader header =
                    page.rejected() ? PageHeader.FAILED : Objects.requireNonNull(current.inspect(page.bits()));
            inspection = new Inspection(header, framing, current.signals(), current.carriesTime());
        } catch (RuntimeException | LinkageError e) {
            if (format.hasLeft(current)) {
                return false;
            }
            channel.log().drop("the format " + name() + " failed: " + e);
            return true;
        }
        channel.accept(this, page, inspection);
        return true;
    }

    private record HeldPage(PageChannel channel, RawPage page) {}
}
