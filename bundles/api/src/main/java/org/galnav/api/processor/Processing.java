package org.galnav.api.processor;

import java.time.Instant;
import org.galnav.api.page.Page;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Reception;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One processor's work on one run. Calls come one at a time, and never while its service is being withdrawn.
 *
 * <p>Recorded data comes in order of time, whatever the order of files and of their lines: pages by their earliest
 * possible start, records by their origin's time. A live stream's pages come as soon as their time is known, so a channel
 * may lag the others by half a minute, and a source by any amount. Either way, two receivers give a page twice.
 */
@ConsumerType
public interface Processing {
    /** A page of any kind, valid or not. */
    default void page(Page page) {}

    /** A record from a format, a file or another processor. Live, a {@link Reception} comes again as it grows. */
    default void record(NavRecord record) {}

    /** The host's clock, about once a second of a live run, whether or not data flows. */
    default void tick(Instant now) {}

    /** The last call when the service is withdrawn in mid-run: puts into the memory whatever is not there yet. */
    default void suspend() {}

    /** The last call when the run ends. */
    default void finish() {}
}
