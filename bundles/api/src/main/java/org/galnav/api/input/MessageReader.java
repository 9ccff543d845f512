package org.galnav.api.input;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Finds the checked messages of a binary protocol among other bytes, and sets the buffer to little-endian. After a message that fails its check
 * the search goes on at the next byte, so a corrupt length swallows nothing.
 */
public final class MessageReader implements InputReader {
    /** Messages up to this long, which those with pages are, are always checked. */
    private static final int SHORT_MESSAGE_BYTES = 128;

    // Longer ones are checked while the bytes checked in vain stay within this allowance, which keeps time linear.
    private static final int WASTE_AT_ONCE = 1 << 20;
    private static final int WASTE_PER_BYTE = 16;

    private static final int FAILURES_IN_HEAD = 100;
    private static final int NO_MESSAGE = 0;
    private static final int INCOMPLETE = -1;

    private final Protocol protocol;
    private final InputSink sink;
    private final Handler handler;
    private long consumed;
    private long endOfLastMessage = -1;
    private long waste;

    /** A reader that gives intact messages to a handler, and tells a sink of everything else. */
    public MessageReader(Protocol protocol, InputSink sink, Handler handler) {
        this.protocol = protocol;
        this.sink = sink;
        this.handler = handler;
    }

    /** Judges the first bytes of a source by the intact messages among them. */
    public static Recognition recognise(Protocol protocol, byte[] head) {
        ByteBuffer data = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
        int messages = 0;
        int failures = 0;
        // A command recognises its input before anything is compiled, when only indexOf is fast.
        String bytes = new String(head, StandardCharsets.ISO_8859_1);
        for (int at = bytes.indexOf(protocol.sync());
                at >= 0 && messages < 2 && failures < FAILURES_IN_HEAD;
                at = bytes.indexOf(protocol.sync(), at + 1)) {
            int length = claimedLength(protocol, data, at);
            if (length > 0 && protocol.intact(data, at, length)) {
                messages++;
            } else if (length > 0) {
                failures++;
            }
        }
        return messages == 0 ? Recognition.NO : messages == 1 ? Recognition.LIKELY : Recognition.CERTAIN;
    }

    @Override
    public void read(ByteBuffer data, boolean last) {
        data.order(ByteOrder.LITTLE_ENDIAN);
        long origin = consumed - data.position();
        int at = data.position();
        int otherBytes = 0;
        while (at < data.limit()) {
            int length = claimedLength(protocol, data, at);
            if (length == INCOMPLETE && !last) {
                break;
            }
            if (length > 0 && passes(data, at, length, origin + at)) {
                take(data, at, length, origin + at);
                at += length;
            } else {
                otherBytes++;
                at++;
            }
        }
        data.position(at);
        consumed = origin + at;
        if (otherBytes > 0) {
            sink.skipped(protocol.otherBytes(), otherBytes);
        }
    }

    private static int claimedLength(Protocol protocol, ByteBuffer data, int at) {
        int available = data.limit() - at;
        if (available < protocol.headerBytes()) {
            return INCOMPLETE;
        }
        String sync = protocol.sync();
        if (data.get(at) != (byte) sync.charAt(0) || (sync.length() > 1 && data.get(at + 1) != (byte) sync.charAt(1))) {
            return NO_MESSAGE;
        }
        int length = protocol.length(data, at);
        return length < protocol.headerBytes() ? NO_MESSAGE : length > available ? INCOMPLETE : length;
    }

    private boolean passes(ByteBuffer data, int at, int length, long place) {
        if (length > SHORT_MESSAGE_BYTES && waste > WASTE_AT_ONCE + WASTE_PER_BYTE * place) {
            return false;
        }
        if (protocol.intact(data, at, length)) {
            return true;
        }
        waste = Math.max(waste, WASTE_PER_BYTE * place) + length;
        // Elsewhere the sync bytes may be a coincidence in another protocol's data.
        if (place == endOfLastMessage) {
            sink.problem("byte " + place, "a message fails its checksum");
        }
        return false;
    }

    private void take(ByteBuffer data, int at, int length, long place) {
        endOfLastMessage = place + length;
        try {
            handler.take(data, at, length);
        } catch (DamageException e) {
            sink.problem("byte " + place, String.valueOf(e.getMessage()));
        }
    }

    /** How a protocol frames its messages. Places are absolute indices in the buffer. */
    @ConsumerType
    public interface Protocol {
        /** The usual {@link #headerBytes()}. */
        int HEADER_BYTES = 8;

        /** The one or two bytes that start a message, a character for each. */
        String sync();

        /** How many bytes {@link #length} may read; no message is shorter. */
        default int headerBytes() {
            return HEADER_BYTES;
        }

        /** The reason under which bytes between messages are counted. */
        default String otherBytes() {
            return "byte outside messages, such as NMEA or RTCM";
        }

        /** The whole length that the header after the sync bytes here claims, or 0 if no message has that length. */
        int length(ByteBuffer data, int at);

        /** Whether a message passes its checksum. */
        boolean intact(ByteBuffer data, int at, int length);
    }

    /** Makes sense of the messages of one protocol. */
    @ConsumerType
    @FunctionalInterface
    public interface Handler {
        /**
         * Takes an intact message, from its first sync byte on, without moving the buffer's position.
         *
         * @throws DamageException if it cannot be used
         */
        void take(ByteBuffer data, int at, int length);
    }
}
