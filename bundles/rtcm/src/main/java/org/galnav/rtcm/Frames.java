package org.galnav.rtcm;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.galnav.api.Bits;
import org.galnav.api.format.PageCheck;
import org.galnav.api.input.MessageReader;
import org.galnav.coding.Crc;

/** The RTCM 3 frame: a sync byte, six zero bits, ten bits of length, the payload, and CRC-24Q over all of that. */
final class Frames implements MessageReader.Protocol {
    static final int HEAD_BYTES = 3;
    static final int EMPTY_BYTES = HEAD_BYTES + 3;
    static final int LONGEST_PAYLOAD = 1023;

    private static final char SYNC = 0xD3;
    private static final int[] REMAINDERS = remainders();

    /** The frame of a payload of whole bytes. */
    static byte[] around(Bits payload) {
        int length = payload.length() / Byte.SIZE;
        ByteBuffer frame =
                ByteBuffer.allocate(EMPTY_BYTES + length).put((byte) SYNC).putShort((short) length);
        for (int bit = 0; bit < payload.length(); bit += Byte.SIZE) {
            frame.put((byte) payload.unsigned(bit, Byte.SIZE));
        }
        int crc = crc(frame, 0, frame.position());
        return frame.put((byte) (crc >> Short.SIZE)).putShort((short) crc).array();
    }

    /** No more than the first {@code most} bytes of a frame's payload. */
    static Bits payload(ByteBuffer data, int at, int length, int most) {
        int count = Math.min(length - EMPTY_BYTES, most);
        Bits.Builder bits = Bits.builder(count * Byte.SIZE);
        for (int i = 0; i < count; i++) {
            bits.put(i * Byte.SIZE, Byte.SIZE, data.get(at + HEAD_BYTES + i));
        }
        return bits.build();
    }

    @Override
    public String sync() {
        return String.valueOf(SYNC);
    }

    @Override
    public int headerBytes() {
        return EMPTY_BYTES;
    }

    @Override
    public String otherBytes() {
        return "byte outside messages";
    }

    @Override
    public int length(ByteBuffer data, int at) {
        int length = Byte.toUnsignedInt(data.get(at + 1)) << Byte.SIZE | Byte.toUnsignedInt(data.get(at + 2));
        return length <= LONGEST_PAYLOAD ? EMPTY_BYTES + length : 0;
    }

    @Override
    public boolean intact(ByteBuffer data, int at, int length) {
        return crc(data, at, length) == 0;
    }

    private static int crc(ByteBuffer data, int at, int length) {
        int crc = 0;
        for (int i = at; i < at + length; i++) {
            crc = (crc & 0xFFFF) << Byte.SIZE ^ REMAINDERS[(crc >> Short.SIZE ^ data.get(i)) & 0xFF];
        }
        return crc;
    }

    private static int[] remainders() {
        Crc ofOneByte = new Crc(PageCheck.after(Byte.SIZE, Crc.CRC_24Q));
        return IntStream.range(0, 1 << Byte.SIZE)
                .map(value -> (int) ofOneByte.compute(
                        Bits.builder(Byte.SIZE).put(0, Byte.SIZE, value).build()))
                .toArray();
    }
}
