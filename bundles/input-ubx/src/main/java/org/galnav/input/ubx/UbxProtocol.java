package org.galnav.input.ubx;

import java.nio.ByteBuffer;
import org.galnav.api.input.MessageReader;

/** The UBX frame: two sync bytes, class, ID, the payload's length, the payload and a Fletcher checksum. */
final class UbxProtocol implements MessageReader.Protocol {
    static final int CLASS = 2;
    static final int PAYLOAD = 6;
    static final int OVERHEAD = 8;

    private static final int LENGTH = 4;

    /** Twice the longest RXM-RAWX. A live stream waits for no more than this after a corrupt length. */
    private static final int MAX_PAYLOAD = 16_384;

    @Override
    public String sync() {
        return "µb";
    }

    @Override
    public int length(ByteBuffer data, int at) {
        int payload = data.getChar(at + LENGTH);
        return payload <= MAX_PAYLOAD ? payload + OVERHEAD : 0;
    }

    @Override
    public boolean intact(ByteBuffer data, int at, int length) {
        byte[] bytes = data.array();
        int start = data.arrayOffset() + at;
        int end = start + length - Short.BYTES;
        int sum = 0;
        int sumOfSums = 0;
        for (int i = start + CLASS; i < end; i++) {
            sum += bytes[i];
            sumOfSums += sum;
        }
        return bytes[end] == (byte) sum && bytes[end + 1] == (byte) sumOfSums;
    }
}
