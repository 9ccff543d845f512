package org.galnav.pages;

import java.util.Optional;
import java.util.OptionalLong;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.format.FrameLayout;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.page.Page;
import org.galnav.api.page.SymbolOrigin;
import org.jspecify.annotations.Nullable;

/**
 * Gives one channel's pages their places in the run of frames: by the counter that they carry, or else by their time.
 * Place 0 is the first page of some frame.
 */
public final class PagePlaces {
    private final MessageFormat format;
    private final @Nullable FrameLayout layout;
    private long lastPlace;
    private @Nullable Page lastCounted;

    public PagePlaces(MessageFormat format, @Nullable Signal signal) {
        this.format = format;
        this.layout = signal == null ? null : format.frameLayout(signal).orElse(null);
    }

    public Optional<FrameLayout> layout() {
        return Optional.ofNullable(layout);
    }

    /** The place of the channel's next page; empty if it cannot be told. */
    public OptionalLong place(Page page) {
        if (layout == null) {
            return OptionalLong.empty();
        }
        return layout.counted() ? byCounter(page, layout.pagesPerFrame()) : byTime(page.start(), layout);
    }

    /** Bounds will do if only one page can start within them. */
    private OptionalLong byTime(@Nullable TimeSpan start, FrameLayout frame) {
        if (start == null) {
            return OptionalLong.empty();
        }
        GstTime origin = GstTime.ofWeek(0, frame.startSecond());
        double seconds = format.framing().pageSeconds();
        long first = (long) Math.ceil(start.from().secondsSince(origin) / seconds);
        long last = (long) Math.floor(start.to().secondsSince(origin) / seconds);
        return first == last ? OptionalLong.of(first) : OptionalLong.empty();
    }

    private OptionalLong byCounter(Page page, int pagesPerFrame) {
        OptionalLong elapsed = pagesSinceLastCounted(page);
        int counter = page.header().type().orElse(0);
        if (counter < 1 || counter > pagesPerFrame) {
            return elapsed.stream().map(pages -> lastPlace + pages).findAny();
        }
        // The count may be off where symbols were lost, but it tells how many whole frames have gone by.
        long earliest = lastPlace + Math.max(0, elapsed.orElse(0) - pagesPerFrame / 2);
        lastPlace = earliest + Math.floorMod(counter - 1 - earliest, pagesPerFrame);
        lastCounted = page;
        return OptionalLong.of(lastPlace);
    }

    private OptionalLong pagesSinceLastCounted(Page page) {
        SymbolOrigin now = page.symbols();
        SymbolOrigin then = lastCounted == null ? null : lastCounted.symbols();
        return now == null || then == null
                ? OptionalLong.empty()
                : OptionalLong.of(Math.round(
                        (now.index() - then.index()) / (double) format.framing().pageSymbols()));
    }
}
