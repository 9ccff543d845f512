package org.galnav.api.pipeline;

import org.galnav.api.page.Channel;
import org.galnav.api.page.MeasurementEpoch;
import org.galnav.api.page.Page;
import org.galnav.api.page.ReceiverPage;
import org.galnav.api.page.SyncEvent;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Reception;
import org.osgi.annotation.versioning.ConsumerType;

/** Follows a session. It is called on the thread that supplies the data, and what it throws reaches that caller. */
@ConsumerType
public interface DecodeListener {
    /** A page, valid or not. The pages of one channel come in order. */
    default void page(Page page) {}

    /** A record that has not been reported before. */
    default void record(NavRecord record) {}

    /** A record that is not new. It may still tell more than the first did, as a longer {@link Reception} does. */
    default void repeat(NavRecord record) {}

    /** A change in a channel's synchronisation. */
    default void sync(Channel channel, SyncEvent event) {}

    /**
     * Whether {@link #symbols} is to be called; by default, whether it is overridden. It is asked once for each source.
     * Without, no copies are kept, so that more can be decoded ahead.
     */
    default boolean wantsSymbols() {
        try {
            return getClass()
                            .getMethod("symbols", Channel.class, byte[].class, int.class, int.class)
                            .getDeclaringClass()
                    != DecodeListener.class;
        } catch (NoSuchMethodException | LinkageError unknown) {
            return true;
        }
    }

    /** Symbols as they enter the decoder. The array must be neither changed nor kept. */
    default void symbols(Channel channel, byte[] symbols, int offset, int count) {}

    /** A page as the receiver decoded it from symbols that the source holds too. */
    default void receiverPage(ReceiverPage page) {}

    /** Whether {@link #measurements} is to be called. It is asked for each epoch, and logs are read faster without. */
    default boolean wantsMeasurements() {
        return false;
    }

    /** The pseudoranges and C/N0 of an epoch in a receiver's log, as soon as it is read. */
    default void measurements(MeasurementEpoch epoch) {}

    /** Damage or doubt that did not stop the run. */
    default void problem(Problem problem) {}

    /** How many bytes of a file, as it is stored, have been read. */
    default void progress(String source, long bytes) {}
}
