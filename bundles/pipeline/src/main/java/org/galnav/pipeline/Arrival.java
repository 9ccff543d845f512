package org.galnav.pipeline;

import java.util.Objects;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.galnav.api.page.PageHeader;
import org.jspecify.annotations.Nullable;

/** A checked page on its way through a channel, while its time and its sender are being settled. */
final class Arrival {
    final RawPage raw;
    final PageHeader header;
    final Sender sender;

    /** See {@link RawPage#countedNanos}. */
    final long countedNanos;

    final SourceClock.Interval around;

    @Nullable
    TimeSpan start;

    Arrival(RawPage raw, PageHeader header, Sender sender, long countedNanos, SourceClock.Interval around) {
        this.raw = raw;
        this.header = header;
        this.sender = sender;
        this.countedNanos = countedNanos;
        this.around = around;
    }

    /** The start of a page whose start is exact. */
    GstTime time() {
        return Objects.requireNonNull(start).from();
    }

    /** The start of another page, if this one's is exact and nothing was lost between the two. */
    GstTime countTo(Arrival other) {
        return new GstTime(time().nanos() + other.countedNanos - countedNanos);
    }

    boolean inStretchOf(Arrival other) {
        return raw.stretch() == other.raw.stretch();
    }
}
