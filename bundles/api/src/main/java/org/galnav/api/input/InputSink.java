package org.galnav.api.input;

import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.page.Channel;
import org.galnav.api.page.MeasurementEpoch;
import org.galnav.api.page.ReceiverPage;
import org.galnav.api.record.NavRecord;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** Takes what a reader finds, or what a host pushes. */
@ProviderType
public interface InputSink {
    /**
     * The next symbols of a channel, as {@link org.galnav.api.symbol} defines them. The array is not kept. A channel
     * with a known id and another satellite or signal replaces the earlier one.
     */
    void symbols(Channel channel, byte[] symbols, int offset, int count);

    /**
     * A page that a receiver decoded. Its CRC is checked later, and other pages may be missing before it.
     *
     * @param format the name of its message format
     * @param bits the whole page with its tails
     * @param start when its first sync symbol was sent, or null if the source does not say
     */
    void page(Channel channel, String format, Bits bits, @Nullable GstTime start);

    /** A page without a time that is known to follow straight after the channel's previous one. */
    void nextPage(Channel channel, String format, Bits bits);

    /** Whether a message format is installed, or has had pages from this source. If not, its pages would be held or lost. */
    default boolean decodes(String format) {
        return true;
    }

    /** Whether symbols would give a valid page, for a reader that must find them among other values. Nothing is kept. */
    default boolean givesPage(byte[] symbols) {
        return false;
    }

    /** What the receiver made of symbols that the source holds too. It is there to be compared, and is not parsed. */
    void receiverPage(ReceiverPage page);

    /** The receiver's time at this point of the source, good to a few seconds. It bounds the times of pages without one. */
    void receiverTime(GstTime time);

    /** Whether anybody wants {@link #measurements} just now. A reader saves itself the work otherwise. */
    default boolean wantsMeasurements() {
        return false;
    }

    /** What the receiver measured at an epoch. */
    default void measurements(MeasurementEpoch epoch) {}

    /** A record that needs no decoding. */
    void record(NavRecord record);

    /**
     * A record that the receiver decoded, in a source that may hold the pages too. Where those give an ephemeris it is only
     * compared with what they give, and a difference is a problem. Otherwise it counts as a {@link #record}.
     *
     * @param advice a fixed phrase: how the user gets such a record that the pages do not give
     */
    default void receiverRecord(NavRecord record, String advice) {
        record(record);
    }

    /** Counts things that are passed over by design. The reason is a fixed phrase, such as {@code E6 page}. */
    void skipped(String reason, long count);

    /** Reports damage at a place such as {@code line 12} or {@code byte 4096}. */
    void problem(String place, String cause);
}
