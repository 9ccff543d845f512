package org.galnav.pipeline.pages;

import java.util.concurrent.atomic.AtomicLong;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.galnav.api.page.Channel;
import org.galnav.api.page.PageHeader;
import org.galnav.api.pipeline.ChannelSummary;
import org.galnav.pipeline.time.RawPage;
import org.jspecify.annotations.Nullable;

/** The counts of one channel. */
public final class ChannelTally {
    private long symbols;
    private long valid;
    private long rescued;
    private long failed;
    private long held;
    /** Parsing drops pages too, on its own thread. */
    private final AtomicLong dropped = new AtomicLong();

    private long earliestNanos = Long.MAX_VALUE;
    private long latestNanos = Long.MIN_VALUE;
    private @Nullable Bits firstValid;

    public void countSymbols(int count) {
        symbols += count;
    }

    void count(RawPage page, PageHeader header) {
        if (header.kind() == PageHeader.Kind.FAILED) {
            failed++;
            return;
        }
        valid++;
        rescued += page.symbols() != null && page.symbols().rescued() ? 1 : 0;
        if (firstValid == null) {
            firstValid = page.bits();
        }
    }

    void cover(@Nullable TimeSpan start) {
        if (start != null && start.from().nanos() == start.to().nanos()) {
            earliestNanos = Math.min(earliestNanos, start.from().nanos());
            latestNanos = Math.max(latestNanos, start.from().nanos());
        }
    }

    long held() {
        return held;
    }

    void hold(int change) {
        held += change;
    }

    void drop() {
        dropped.incrementAndGet();
    }

    @Nullable
    Bits firstValid() {
        return firstValid;
    }

    ChannelSummary summary(Channel channel, @Nullable String format) {
        TimeSpan span =
                earliestNanos > latestNanos ? null : new TimeSpan(new GstTime(earliestNanos), new GstTime(latestNanos));
        return new ChannelSummary(
                channel,
                format,
                symbols,
                new ChannelSummary.PageCounts(valid, rescued, failed, held, dropped.get()),
                span,
                null);
    }
}
