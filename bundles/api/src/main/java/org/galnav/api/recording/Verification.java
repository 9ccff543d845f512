package org.galnav.api.recording;

import java.util.List;
import java.util.OptionalInt;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.page.SyncEvent;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a comparison, and the JSON document of {@code verify}. An I/NAV page is both halves.
 *
 * @param total the sum over all channels
 */
public record Verification(Counts total, List<ChannelResult> channels) {
    /**
     * One channel, while it followed one satellite.
     *
     * @param format null where it is not certain
     * @param notListed the findings and events that are counted only, because the lists are full
     */
    public record ChannelResult(
            String source,
            String channel,
            @Nullable Satellite satellite,
            @Nullable Signal signal,
            @Nullable String format,
            @Nullable String copyOf,
            Counts counts,
            List<Finding> findings,
            List<SyncEvent> syncEvents,
            long notListed) {}

    /** The bit error rate is null if no bits were compared. */
    public record Counts(
            long ourPages,
            long receiverPages,
            long matchedPages,
            long onlyOurs,
            long onlyReceiver,
            long differingPages,
            long crcDisagreements,
            long comparedBits,
            long differingBits,
            @Nullable Double ber) {}

    /** What can be wrong with a page. */
    public enum Kind {
        /** Both sides have it, with different bits. */
        BITS_DIFFER,
        /** The receiver's flag contradicts our check of our page. */
        CRC_DISAGREES,
        /** We did not decode it. */
        ONLY_RECEIVER,
        /** The receiver did not log it. */
        ONLY_OURS
    }

    /** The bits that differ are counted from 0 in the receiver's line. */
    public record Finding(
            Kind kind, @Nullable Ours ours, @Nullable Receivers receiver, List<Integer> bits) {}

    /**
     * Our side of a finding.
     *
     * @param channel whose symbols it came from, which may be another channel on the same signal
     * @param type the word type, page type or PGCNT
     */
    public record Ours(
            String channel,
            long symbolIndex,
            OptionalInt type,
            @Nullable Double tow,
            boolean crc) {}

    /** The receiver's side of a finding. */
    public record Receivers(long line, double tow, boolean crc) {}
}
