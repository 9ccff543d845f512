package org.galnav.cli.verify;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.ToLongFunction;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.page.Page;
import org.galnav.api.page.ReceiverPage;
import org.galnav.api.page.SyncEvent;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of {@code verify}, and its JSON document. An I/NAV page is both halves.
 *
 * @param total the sum over all channels
 */
record Verification(Counts total, List<ChannelResult> channels) {
    /**
     * One channel, while it followed one satellite.
     *
     * @param format null where it is not certain
     * @param notListed the findings and events that are counted only, because the lists are full
     */
    record ChannelResult(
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
    record Counts(
            long ourPages,
            long receiverPages,
            long matchedPages,
            long onlyOurs,
            long onlyReceiver,
            long differingPages,
            long crcDisagreements,
            long comparedBits,
            long differingBits,
            @Nullable Double ber) {
        static Counts of(ToLongFunction<Count> counts) {
            long compared = counts.applyAsLong(Count.COMPARED_BITS);
            long differing = counts.applyAsLong(Count.DIFFERING_BITS);
            return new Counts(
                    counts.applyAsLong(Count.OUR_PAGES),
                    counts.applyAsLong(Count.RECEIVER_PAGES),
                    counts.applyAsLong(Count.MATCHED_PAGES),
                    counts.applyAsLong(Count.ONLY_OURS),
                    counts.applyAsLong(Count.ONLY_RECEIVER),
                    counts.applyAsLong(Count.DIFFERING_PAGES),
                    counts.applyAsLong(Count.CRC_DISAGREEMENTS),
                    compared,
                    differing,
                    compared == 0 ? null : differing / (double) compared);
        }
    }

    /** What is counted. */
    enum Count {
        OUR_PAGES,
        RECEIVER_PAGES,
        MATCHED_PAGES,
        ONLY_OURS,
        ONLY_RECEIVER,
        DIFFERING_PAGES,
        CRC_DISAGREEMENTS,
        COMPARED_BITS,
        DIFFERING_BITS
    }

    /** What can be wrong with a page. */
    enum Kind {
        BITS_DIFFER,
        CRC_DISAGREES,
        ONLY_RECEIVER,
        ONLY_OURS
    }

    /** The bits that differ are counted from 0 in the receiver's line. */
    record Finding(Kind kind, @Nullable Ours ours, @Nullable Receivers receiver, List<Integer> bits) {}

    /**
     * Our side of a finding.
     *
     * @param channel whose symbols it came from, which may be another channel on the same signal
     * @param type the word type, page type or PGCNT
     */
    record Ours(
            String channel,
            long symbolIndex,
            OptionalInt type,
            @Nullable Double tow,
            boolean crc) {
        static Ours of(Page page) {
            return new Ours(
                    page.channel().id(),
                    Objects.requireNonNull(page.symbols()).index(),
                    page.header().type(),
                    page.time().map(GstTime::secondsOfWeek).orElse(null),
                    page.valid());
        }
    }

    /** The receiver's side of a finding. */
    record Receivers(long line, double tow, boolean crc) {
        static Receivers of(ReceiverPage page) {
            return new Receivers(page.line(), page.secondsOfWeek(), page.valid());
        }
    }
}
