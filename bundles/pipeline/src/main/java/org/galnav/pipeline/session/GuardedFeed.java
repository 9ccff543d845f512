package org.galnav.pipeline.session;

import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.page.Channel;
import org.galnav.api.page.MeasurementEpoch;
import org.galnav.api.page.ReceiverPage;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.record.NavRecord;
import org.jspecify.annotations.Nullable;

/** A feed as callers get it: each call decodes, and then delivers what that gave. */
final class GuardedFeed implements Feed {
    /** Larger blocks are decoded in pieces, so that their pages are not all kept at once. */
    private static final int PIECE_BYTES = 1 << 20;

    private final SourceFeed feed;

    GuardedFeed(SourceFeed feed) {
        this.feed = feed;
    }

    @Override
    public void bytes(byte[] data, int offset, int count) {
        inPieces(offset, count, (from, length) -> feed.bytes(data, from, length));
    }

    @Override
    public void symbols(Channel channel, byte[] symbols, int offset, int count) {
        inPieces(offset, count, (from, length) -> feed.symbols(channel, symbols, from, length));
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
        return feed.handover().get(() -> feed.decodes(format));
    }

    @Override
    public void interrupt() {
        guarded(feed::interrupt);
    }

    @Override
    public void close() {
        feed.handover().decodeAndDeliver(feed::end);
    }

    private void inPieces(int offset, int count, Piece piece) {
        int done = 0;
        do {
            int from = offset + done;
            int length = Math.min(PIECE_BYTES, count - done);
            guarded(() -> piece.take(from, length));
            done += length;
        } while (done < count);
    }

    private void guarded(Runnable action) {
        feed.handover().decodeAndDeliver(() -> {
            feed.requireOpen();
            action.run();
        });
    }

    private interface Piece {
        void take(int offset, int count);
    }
}
