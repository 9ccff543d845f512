package org.galnav.api.live;

import org.galnav.api.page.Channel;
import org.galnav.api.page.MeasurementEpoch;
import org.galnav.api.page.Page;
import org.galnav.api.page.SyncEvent;
import org.galnav.api.pipeline.Problem;
import org.galnav.api.record.NavRecord;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Register one as a service to follow the live run. Each listener is called on a thread of its own, in the order of
 * decoding. One that falls behind loses events, pages first; that and what it throws are counted in {@link LiveStatus}.
 */
@ConsumerType
public interface LiveListener {
    /** The service property for how many pages may wait for this listener: 10,000 unless set, and 0 to get none. */
    String QUEUE = "galnav.queue";

    /** A page, valid or not. */
    default void page(Page page) {}

    /** A record that has not been reported before. */
    default void record(NavRecord record) {}

    /** A change in a channel's synchronisation. */
    default void sync(Channel channel, SyncEvent event) {}

    /** Whether {@link #measurements} is to be called. It is asked once, when the listener is registered. */
    default boolean wantsMeasurements() {
        return false;
    }

    /** The pseudoranges and C/N0 of an epoch in a receiver's log. A listener that falls behind loses them like pages. */
    default void measurements(MeasurementEpoch epoch) {}

    /** Damage in a source. */
    default void problem(Problem problem) {}
}
