package org.galnav.pipeline.pages;

import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.page.Channel;
import org.galnav.api.page.PageHeader;
import org.jspecify.annotations.Nullable;

/** The satellite and signal of a stretch of pages: declared by the source or the user, or else learnt from the pages. */
final class Sender {
    private final Channel declared;
    private final Channel previous;
    private Channel known;
    private boolean over;

    /** {@code previous} is what the stretch before turned out to be. */
    Sender(Channel declared, Channel previous) {
        this.declared = declared;
        this.previous = previous;
        this.known = declared;
    }

    /** The sender of the stretch that follows this one. */
    Sender next() {
        over = true;
        return new Sender(declared, channel());
    }

    /** Whether waiting for more pages would tell nothing new. */
    boolean settled() {
        return over || (known.satellite() != null && known.signal() != null);
    }

    /** The channel as far as it is known; what this stretch has not shown is taken to be unchanged. */
    Channel channel() {
        return with(known, previous.satellite(), previous.signal());
    }

    /** Whether a page names another sender than earlier pages of the stretch did. */
    boolean differsFrom(PageHeader header) {
        return (declared.satellite() == null && differ(known.satellite(), header.satellite()))
                || (declared.signal() == null && differ(known.signal(), header.signal()));
    }

    void learn(@Nullable Satellite satellite, @Nullable Signal signal) {
        known = with(known, satellite, signal);
    }

    /** A channel with its unknowns filled in. */
    static Channel with(Channel channel, @Nullable Satellite satellite, @Nullable Signal signal) {
        if ((channel.satellite() != null || satellite == null) && (channel.signal() != null || signal == null)) {
            return channel;
        }
        return new Channel(
                channel.source(),
                channel.id(),
                channel.satellite() != null ? channel.satellite() : satellite,
                channel.signal() != null ? channel.signal() : signal,
                channel.pilot());
    }

    static boolean differ(@Nullable Object one, @Nullable Object other) {
        return one != null && other != null && !one.equals(other);
    }
}
