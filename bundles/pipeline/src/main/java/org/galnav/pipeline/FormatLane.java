package org.galnav.pipeline;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.galnav.api.format.Framing;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.page.PageHeader;
import org.jspecify.annotations.Nullable;

/** Leads the pages of one source and one format to that format's current service, and holds them while there is none. */
final class FormatLane {
    /** An hour of pages that last a second, two of I/NAV. */
    private static final int MAX_HELD_PER_CHANNEL = 3600;

    private static final int MAX_HELD = 200_000;

    private final String name;
    private final Run run;
    private final SourceLog log;
    private final SourceClock clock = new SourceClock();

    /** Raw pages and the receiver's times between them, in order, so that held data decodes as if nothing had happened. */
    private final Deque<Object> held = new ArrayDeque<>();

    /** The channels that the format left between checking a page and parsing it. They go first, to keep the order. */
    private final Deque<PageChannel> stalled = new ArrayDeque<>();

    private List<MessageFormat> lookedUpIn = List.of();
    private @Nullable MessageFormat format;

    FormatLane(String name, Run run, SourceLog log) {
        this.name = name;
        this.run = run;
        this.log = log;
    }

    String name() {
        return name;
    }

    SourceClock clock() {
        return clock;
    }

    /** The highest-ranked service of this name, if there is one. */
    @SuppressWarnings("ReferenceEquality") // the list is replaced whenever a service comes or goes
    @Nullable
    MessageFormat format() {
        List<MessageFormat> present = run.services().allFormats().get();
        if (present != lookedUpIn) {
            lookedUpIn = present;
            format = run.services().format(name);
        }
        return format;
    }

    /** Whether a service has gone, which explains what it threw: the classes of a replaced bundle stop loading. */
    @SuppressWarnings("ReferenceEquality")
    boolean hasLeft(MessageFormat service) {
        return format() != service;
    }

    void add(RawPage page) {
        advance();
        if (held.isEmpty() && stalled.isEmpty() && deliver(page)) {
            return;
        }
        if (run.live() && page.channel().tally().held() < MAX_HELD_PER_CHANNEL && held.size() < MAX_HELD) {
            page.channel().tally().hold(1);
            held.add(page);
        } else {
            page.channel().tally().drop();
            log.skipped("page dropped while the format " + name + " was not installed", 1);
        }
    }

    void stall(PageChannel channel) {
        if (!stalled.contains(channel)) {
            stalled.add(channel);
        }
    }

    void receiverTime(GstTime time) {
        if (held.isEmpty()) {
            clock.tick(time);
        } else if (held.size() < MAX_HELD) {
            held.add(time);
        }
    }

    /** Decodes held pages for as long as a format takes them. */
    void advance() {
        while (format() != null && !(held.isEmpty() && stalled.isEmpty())) {
            if (!stalled.isEmpty()) {
                stalled.remove().resume();
                continue;
            }
            Object next = held.remove();
            if (next instanceof RawPage page) {
                page.channel().tally().hold(-1);
                if (!deliver(page)) {
                    page.channel().tally().hold(1);
                    held.addFirst(page);
                }
            } else {
                clock.tick((GstTime) next);
            }
        }
    }

    /** False if the page has to wait. */
    private boolean deliver(RawPage page) {
        MessageFormat current = format();
        if (current == null) {
            return false;
        }
        Framing framing;
        PageHeader header;
        List<Signal> signals;
        try {
            framing = current.framing();
            signals = current.signals();
            if (page.bits().length() != framing.pageBits()) {
                page.channel()
                        .drop("a page of " + page.bits().length() + " bits, where " + name + " has "
                                + framing.pageBits());
                return true;
            }
            header = page.rejected() ? PageHeader.FAILED : Objects.requireNonNull(current.inspect(page.bits()));
        } catch (RuntimeException | LinkageError e) {
            if (hasLeft(current)) {
                return false;
            }
            page.channel().drop("the format " + name + " failed: " + e);
            return true;
        }
        page.channel().accept(this, page, header, framing, signals);
        return true;
    }
}
