package org.galnav.pipeline.session;

import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.page.Channel;
import org.galnav.api.page.MeasurementEpoch;
import org.galnav.api.page.ReceiverPage;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.record.NavRecord;
import org.jspecify.annotations.Nullable;

/** A feed as callers get it: it takes the session's lock, which a reader inside the session need not do for each page. */
final class GuardedFeed implements Feed {
    private final SourceFeed feed;
    private final Object session;
    private final Runnable ended;

    GuardedFeed(SourceFeed feed, Object session, Runnable ended) {
        this.feed = feed;
        this.session = session;
        this.ended = ended;
    }

    @Override
    public void bytes(byte[] data, int offset, int count) {
        guarded(() -> feed.bytes(data, offset, count));
    }

    @Override
    public void symbols(Channel channel, byte[] symbols, int offset, int count) {
        guarded(() -> feed.symbols(channel, symbols, offset, count));
    }

    @Override
    public void page(Channel channel, String format, Bits bits, @Nullable GstTime start) {
        guarded(() -> feed.page(channel, format, bits, start));
    }

    @Override
    public void nextPage(Channel channel, String format, Bits bits) {
        guarded(() -> feed.nextPage(channel, format, bits));
    }

    @Override
    public void receiverPage(ReceiverPage page) {
        guarded(() -> feed.receiverPage(page));
    }

    @Override
    public void receiverTime(GstTime time) {
        guarded(() -> feed.receiverTime(time));
    }

    @Override
    public boolean wantsMeasurements() {
        return feed.wantsMeasurements();
    }

    @Override
    public void measurements(MeasurementEpoch epoch) {
        guarded(() -> feed.measurements(epoch));
    }

    @Override
    public void record(NavRecord record) {
        guarded(() -> feed.record(record));
    }

    @Override
    public void receiverRecord(NavRecord record, String advice) {
        guarded(() -> feed.receiverRecord(record, advice));
    }

    @Override
    public void skipped(String reason, long count) {
        guarded(() -> feed.skipped(reason, count));
    }

    @Override
    public void problem(String place, String cause) {
        guarded(() -> feed.problem(place, cause));
    }

    @Override
    public boolean decodes(String format) {
        synchronized (session) {
            return feed.decodes(format);
        }
    }

    @Override
    public void interrupt() {
        guarded(feed::interrupt);
    }

    @Override
    public void close() {
        synchronized (session) {
            try {
                feed.end();
            } finally {
                ended.run();
            }
        }
    }

    private void guarded(Runnable action) {
        synchronized (session) {
            if (feed.ended()) {
                throw new IllegalStateException("the feed is closed");
            }
            action.run();
        }
    }
}
