package org.galnav.rtcm;

import java.nio.ByteBuffer;
import org.galnav.api.Bits;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.MessageReader;

/** Takes the ephemerides from a stream's messages, and its time of week from those that have one. */
final class Messages implements MessageReader.Handler {
    private static final int TIME_BYTES = 7;
    private static final int TIME_OFFSET = 24;
    private static final int TIME_BITS = 30;

    private final InputSink sink;
    private final Dating dating;

    Messages(InputSink sink, Dating dating) {
        this.sink = sink;
        this.dating = dating;
    }

    /** -1 for a frame without a message, which casters send to keep a connection alive. */
    static int number(Bits payload) {
        int width = EphemerisMessage.NUMBER.width();
        return payload.length() < width ? -1 : (int) payload.unsigned(0, width);
    }

    @Override
    public void take(ByteBuffer data, int at, int length) {
        Bits start = Frames.payload(data, at, length, TIME_BYTES);
        int number = number(start);
        EphemerisMessage message = EphemerisMessage.numbered(number);
        if (message != null) {
            dating.add(message.read(Frames.payload(data, at, length, Frames.LONGEST_PAYLOAD)));
            return;
        }
        if (hasTimeOfWeek(number) && start.length() >= TIME_OFFSET + TIME_BITS) {
            dating.streamTime(start.unsigned(TIME_OFFSET, TIME_BITS) / 1000.0);
        }
        sink.skipped("other message", 1);
    }

    /** Observations of Galileo and GPS. GLONASS and BeiDou count their time differently. */
    private static boolean hasTimeOfWeek(int number) {
        return (number >= 1091 && number <= 1097)
                || (number >= 1071 && number <= 1077)
                || (number >= 1001 && number <= 1004);
    }
}
