package org.galnav.itests.files;

import static org.galnav.testing.logs.ReceiverMessages.sealedSbf;
import static org.galnav.testing.logs.ReceiverMessages.ubx;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.format.PageCheck;
import org.galnav.coding.Crc;

/** Binary messages with good checksums. */
final class Messages {
    static final int SBF_BLOCK = 52;

    private Messages() {}

    /** An RXM-SFRBX of E36 whose words are zero. */
    static byte[] sfrbx(int sigId, int words) {
        return ubx(0x0213, Arrays.copyOf(new byte[] {2, 36, (byte) sigId, 0, (byte) words}, 8 + 4 * words));
    }

    /** A page block on E1, without a time, whose bits are zero. */
    static byte[] sbf(int number, int svid) {
        ByteBuffer block = ByteBuffer.allocate(SBF_BLOCK).order(ByteOrder.LITTLE_ENDIAN);
        block.putShort(4, (short) number).position(8).putInt(-1).putShort((short) -1);
        return sealedSbf(block.put(new byte[] {(byte) svid, 1, 0, 17}).array());
    }

    static byte[] rtcm(byte[] payload) {
        Bits frame = Bits.ofHex(
                "D3%04X%s000000".formatted(payload.length, HexFormat.of().formatHex(payload)));
        return HexFormat.of()
                .parseHex(new Crc(PageCheck.after(frame.length() - 24, Crc.CRC_24Q))
                        .sealed(frame)
                        .toHex());
    }

    static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Stream.of(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }
}
