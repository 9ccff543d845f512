package org.galnav.pipeline.pages;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.page.Page;
import org.galnav.pipeline.parsing.SourceParser;
import org.galnav.pipeline.run.Run;
import org.jspecify.annotations.Nullable;

/** Parses the settled pages of one source and one format, under the session's lock. They wait while the format is away. */
public final class ParseLane {
    private final CurrentFormat format;
    private final Run run;
    private final SourceParser parser;
    private final Deque<Settled> waiting = new ArrayDeque<>();

    public ParseLane(String name, Run run, SourceParser parser) {
        this.format = new CurrentFormat(name, run.services());
        this.run = run;
        this.parser = parser;
    }

    public String name() {
        return format.name();
    }

    public boolean waiting() {
        return !waiting.isEmpty();
    }

    /** Parses waiting pages for as long as a format takes them. */
    public void advance() {
        while (!waiting.isEmpty() && parse(waiting.element())) {
            deliver(waiting.remove());
        }
    }

    /** The step that brings a page here. Only one that is {@code trusted} is parsed. */
    Runnable step(Page page, boolean trusted, @Nullable Instant arrived, ChannelLog log) {
        return new Settled(this, page, trusted, arrived, log);
    }

    private void add(Settled settled) {
        if (waiting.isEmpty() && parse(settled)) {
            deliver(settled);
        } else {
            waiting.add(settled);
            advance();
        }
    }

    /** False if the page has to wait. Where the format left in the middle, its successor does it again. */
    private boolean parse(Settled settled) {
        for (MessageFormat service = format.service(); service != null; service = format.service()) {
            try {
                if (settled.trusted) {
                    parser.parse(service, settled.page);
                }
                return true;
            } catch (RuntimeException | LinkageError e) {
                if (!format.hasLeft(service)) {
                    settled.log.drop("the format " + name() + " failed: " + e);
                    return true;
                }
            }
        }
        return false;
    }

    private void deliver(Settled settled) {
        if (!run.live()) {
            run.listener().page(settled.page);
        }
        parser.deliver(settled.page, settled.arrived);
    }

    private record Settled(
            ParseLane lane,
            Page page,
            boolean trusted,
            @Nullable Instant arrived,
            ChannelLog log) implements Runnable {
        @Override
        public void run() {
            lane.add(this);
        }
    }
}
