package org.galnav.pipeline.time;

import java.time.Instant;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.page.SymbolOrigin;
import org.jspecify.annotations.Nullable;

/** Numbers a channel's pages as they come, and notes where some may be missing. */
public final class PageNumbers {
    private final SourceClock source;
    private final boolean streaming;
    private long count;
    private long stretch;

    /** A source is {@code streaming} if its pages arrive as they are sent. */
    public PageNumbers(SourceClock source, boolean streaming) {
        this.source = source;
        this.streaming = streaming;
    }

    public long count() {
        return count;
    }

    /** Notes that the next page need not follow straight after the last. */
    public void mayHaveGap() {
        stretch++;
    }

    public RawPage logged(Bits bits, @Nullable GstTime stamp) {
        return new RawPage(bits, count++, stretch, stamp, null, false, source.now(), arrival());
    }

    public RawPage decoded(Bits bits, boolean valid, SymbolOrigin origin) {
        return new RawPage(bits, count++, stretch, null, origin, !valid, source.now(), arrival());
    }

    private @Nullable Instant arrival() {
        return streaming ? Instant.now() : null;
    }
}
