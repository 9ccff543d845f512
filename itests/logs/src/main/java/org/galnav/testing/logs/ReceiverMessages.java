package org.galnav.testing.logs;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import org.galnav.api.Bits;
import org.galnav.api.Signal;
import org.galnav.api.format.PageCheck;
import org.galnav.coding.Crc;

/** Receivers' binary messages, with good checksums. */
public final class ReceiverMessages {
    private static final int PAGE_WORDS = 8;

    private ReceiverMessages() {}

    /** UBX-RXM-SFRBX, which pads each half of an I/NAV page to 128 bits. */
    public static byte[] sfrbx(SentPage page) {
        Bits bits = page.bits();
        boolean fnav = page.signal().equals(Signal.E5A);
        int sigId = fnav ? 3 : page.signal().equals(Signal.E1B) ? 1 : 5;
        ByteBuffer payload = ByteBuffer.allocate(40).order(ByteOrder.LITTLE_ENDIAN);
        payload.put(new byte[] {2, (byte) page.satellite().svid(), (byte) sigId, 0, PAGE_WORDS, 0, 2, 0});
        putWords(
                payload,
                fnav ? bits : bits.slice(0, 120).concat(Bits.ofHex("00")).concat(bits.slice(120, 120)));
        return ubx(0x0213, payload.array());
    }

    /** SBF's GALRawFNAV or GALRawINAV, which leaves out the even half's tail. */
    public static byte[] galRaw(SentPage page) {
        Bits bits = page.bits();
        boolean fnav = page.signal().equals(Signal.E5A);
        int source = fnav ? 20 : page.signal().equals(Signal.E1B) ? 17 : 21;
        ByteBuffer block = ByteBuffer.allocate(52).order(ByteOrder.LITTLE_ENDIAN);
        block.putShort(4, (short) (fnav ? 4022 : 4023))
                .position(8)
                .putInt((int) Math.round(1000 * page.end().secondsOfWeek()))
                .putShort((short) page.end().gpsWeek())
                .put(new byte[] {(byte) (70 + page.satellite().svid()), 1, 0, (byte) source, 0, 0});
        putWords(block, fnav ? bits : bits.slice(0, 114).concat(bits.slice(120, 120)));
        return sealedSbf(block.array());
    }

    /** Frames a payload. The type is the class and the ID. */
    public static byte[] ubx(int type, byte[] payload) {
        byte[] bytes = ByteBuffer.allocate(8 + payload.length)
                .putShort((short) 0xB562)
                .putShort((short) type)
                .putShort(Short.reverseBytes((short) payload.length))
                .put(payload)
                .array();
        for (int i = 2; i < bytes.length - 2; i++) {
            bytes[bytes.length - 2] += bytes[i];
            bytes[bytes.length - 1] += bytes[bytes.length - 2];
        }
        return bytes;
    }

    /** Sets a block's sync bytes, length and CRC. */
    public static byte[] sealedSbf(byte[] bytes) {
        ByteBuffer block = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        block.put(new byte[] {'$', '@'}).putShort(6, (short) bytes.length);
        Bits covered = Bits.ofHex(HexFormat.of().formatHex(bytes, 4, bytes.length));
        return block.putShort((short) new Crc(PageCheck.after(covered.length(), 0x11021)).compute(covered))
                .array();
    }

    private static void putWords(ByteBuffer message, Bits bits) {
        Bits padded = Bits.builder(PAGE_WORDS * Integer.SIZE).put(0, bits).build();
        for (int word = 0; word < PAGE_WORDS; word++) {
            message.putInt((int) padded.unsigned(word * Integer.SIZE, Integer.SIZE));
        }
    }
}
