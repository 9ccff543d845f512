package org.galnav.api.correction;

import java.util.List;
import java.util.Optional;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Origin;

/**
 * One message of type 1. A {@link HasWithdrawal} or a {@link HasStop} can void it, so take what is in force from a {@link
 * CorrectionHistory}.
 *
 * @param id the message ID of its pages, 0 to 31
 * @param bits all of it, with the padding
 * @param testMode whether the service was in test mode, whose corrections are not for use
 * @param checked whether a surplus page confirmed it and the mask that it was read with. A message that was published
 *     unchecked comes again if that happens later
 * @param corrections in the order sent; none if its mask never came
 * @param origin its time is the end of the page that completed it, or the later bound on that
 */
public record HasMessage(
        int id, Bits bits, boolean testMode, boolean checked, List<Correction> corrections, Origin origin)
        implements NavRecord {
    private static final int HOUR = 3600;

    /** A first page can start on the reference time, so a clock that is slightly slow must not cost an hour. */
    private static final int CLOCK_SLACK_SECONDS = 30;

    /** Copies the corrections. */
    public HasMessage {
        corrections = List.copyOf(corrections);
    }

    /** The reference time within its hour, s. */
    public int timeOfHour() {
        return (int) bits.unsigned(0, 12);
    }

    /** Names the list of satellites and signals that the blocks follow. */
    public int maskId() {
        return (int) bits.unsigned(22, 5);
    }

    /** Names, under one mask, the broadcast sets that are corrected. */
    public int iodSetId() {
        return (int) bits.unsigned(27, 5);
    }

    /** The time from which validity counts; empty if nothing gave its pages a time. */
    public Optional<GstTime> reference() {
        return Optional.ofNullable(origin.time()).map(received -> {
            long latest = (long) received.secondsOfWeek() + CLOCK_SLACK_SECONDS;
            return GstTime.ofWeek(received.week(), (double) (latest - Math.floorMod(latest - timeOfHour(), HOUR)));
        });
    }

    @Override
    public Object key() {
        return List.of(bits, reference(), testMode, checked);
    }

    /** The one that could be read, or else the one that was complete first. */
    @Override
    public NavRecord merge(NavRecord same) {
        if (corrections.isEmpty() == ((HasMessage) same).corrections.isEmpty()) {
            return NavRecord.super.merge(same);
        }
        return corrections.isEmpty() ? same : this;
    }
}
