package org.galnav.api.page;

import org.galnav.api.Bits;

/**
 * A page, or a half page, as a receiver's own decoder logged it beside the symbols that it came from.
 *
 * @param channel where it was logged
 * @param bits the bits with their tails, without the sync pattern
 * @param valid the receiver's verdict on its CRC
 * @param secondsOfWeek the receiver's time of week for its start, s
 * @param symbolsBefore how many symbols of the channel precede it in the recording
 * @param line its line in the recording, from 1
 */
public record ReceiverPage(
        Channel channel, Bits bits, boolean valid, double secondsOfWeek, long symbolsBefore, long line) {}
