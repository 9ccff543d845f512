package org.galnav.pipeline.pages;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.galnav.api.format.MessageFormat;
import org.galnav.pipeline.run.Services;
import org.galnav.pipeline.time.SourceClock;
import org.jspecify.annotations.Nullable;

/** Whichever service has a format's name at the moment, for the channels of one source. */
final class CurrentFormat {
    private final String name;
    private final Services services;
    private final SourceClock clock = new SourceClock();

    /** What the format left between checking a page and parsing it. That goes first at its return, to keep the order. */
    private final Deque<Runnable> stalled = new ArrayDeque<>();

    private List<MessageFormat> lookedUpIn = List.of();
    private @Nullable MessageFormat service;

    CurrentFormat(String name, Services services) {
        this.name = name;
        this.services = services;
    }

    String name() {
        return name;
    }

    /** The times on this format's channels. Pages that are held tick it when they are decoded, as if they had not been. */
    SourceClock clock() {
        return clock;
    }

    /** The highest-ranked service of this name, if there is one. */
    @SuppressWarnings("ReferenceEquality") // the list is replaced whenever a service comes or goes
    @Nullable
    MessageFormat service() {
        List<MessageFormat> present = services.allFormats().get();
        if (present != lookedUpIn) {
            lookedUpIn = present;
            service = services.format(name);
        }
        return service;
    }

    /** Whether a service has gone, which explains what it threw: the classes of a replaced bundle stop loading. */
    @SuppressWarnings("ReferenceEquality")
    boolean hasLeft(MessageFormat earlier) {
        return service() != earlier;
    }

    void stall(Runnable resumption) {
        if (!stalled.contains(resumption)) {
            stalled.add(resumption);
        }
    }

    boolean hasStalled() {
        return !stalled.isEmpty();
    }

    void resumeNext() {
        stalled.remove().run();
    }
}
