package org.galnav.input.sbf;

import java.nio.ByteBuffer;
import org.galnav.api.input.MessageReader;

/** The SBF frame: two sync bytes, a CRC over all that follows, the ID and the whole length. */
final class SbfProtocol implements MessageReader.Protocol {
    static final int ID = 4;

    private static final int CRC = 2;
    private static final int LENGTH = 6;
    private static final int CRC_CCITT = 0x1021;
    private static final char[] REMAINDERS = remainders();

    @Override
    public String sync() {
        return "$@";
    }

    @Override
    public int length(ByteBuffer data, int at) {
        int length = data.getChar(at + LENGTH);
        return length % Integer.BYTES == 0 ? length : 0;
    }

    @Override
    public boolean intact(ByteBuffer data, int at, int length) {
        byte[] bytes = data.array();
        int start = data.arrayOffset() + at;
        char crc = 0;
        for (int i = start + ID; i < start + length; i++) {
            crc = (char) (crc << Byte.SIZE ^ REMAINDERS[(crc >> Byte.SIZE ^ bytes[i]) & 0xFF]);
        }
        return crc == data.getChar(at + CRC);
    }

    private static char[] remainders() {
        char[] table = new char[1 << Byte.SIZE];
        for (int value = 0; value < table.length; value++) {
            int register = value << Byte.SIZE;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                register = register << 1 ^ ((short) register < 0 ? CRC_CCITT : 0);
            }
            table[value] = (char) register;
        }
        return table;
    }
}
