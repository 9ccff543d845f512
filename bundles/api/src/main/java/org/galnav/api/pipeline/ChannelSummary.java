package org.galnav.api.pipeline;

import org.galnav.api.TimeSpan;
import org.galnav.api.page.Channel;
import org.jspecify.annotations.Nullable;

/**
 * What one channel has given.
 *
 * @param channel the channel, with as much as is known of its satellite and signal
 * @param format the name of its message format; null while unknown
 * @param symbols how many symbols came; 0 for a log of pages
 * @param pages what became of its pages
 * @param span from the start of its earliest page to that of its latest, among those with a known time; or null
 * @param copyOf the id of the channel that this one copies, or null
 */
public record ChannelSummary(
        Channel channel,
        @Nullable String format,
        long symbols,
        PageCounts pages,
        @Nullable TimeSpan span,
        @Nullable String copyOf) {
    /**
     * Numbers of pages.
     *
     * @param valid those that passed their CRC
     * @param rescued those of the valid ones that took list decoding
     * @param failed those that did not pass
     * @param held those that wait for their format
     * @param dropped those that were lost because their format stayed away or threw
     */
    public record PageCounts(long valid, long rescued, long failed, long held, long dropped) {}
}
