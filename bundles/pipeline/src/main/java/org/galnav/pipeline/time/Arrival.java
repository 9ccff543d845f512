package org.galnav.pipeline.time;

import java.util.Objects;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.galnav.api.format.Framing;
import org.galnav.api.page.PageHeader;
import org.jspecify.annotations.Nullable;

/**
 * A checked page while its time is being settled.
 *
 * @param <S> what the caller keeps with it
 */
public final class Arrival<S> {
    public final RawPage raw;
    public final PageHeader header;
    public final S sender;

    final SourceClock.Interval around;

    @Nullable
    TimeSpan start;

    boolean settled;

    /** See {@link RawPage#countedNanos}. */
    private final long countedNanos;

    /** {@code around} are the times that bound it if nothing better does. */
    public Arrival(RawPage raw, PageHeader header, S sender, Framing framing, SourceClock.Interval around) {
        this.raw = raw;
        this.header = header;
        this.sender = sender;
        this.countedNanos = raw.countedNanos(framing);
        this.around = around;
    }

    /** Bounds on its start, once it is settled; null if there are none. */
    public @Nullable TimeSpan start() {
        return start;
    }

    /** The start of a page whose start is exact. */
    GstTime time() {
        return Objects.requireNonNull(start).from();
    }

    /** The start of another page, if this one's is exact and nothing was lost between the two. */
    GstTime countTo(Arrival<?> other) {
        return new GstTime(time().nanos() + other.countedNanos - countedNanos);
    }

    boolean inStretchOf(Arrival<?> other) {
        return raw.stretch() == other.raw.stretch();
    }
}
