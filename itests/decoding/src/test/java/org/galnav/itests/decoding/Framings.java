package org.galnav.itests.decoding;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.galnav.api.Bits;
import org.galnav.api.format.ConvolutionalCode;
import org.galnav.api.format.Framing;
import org.galnav.api.format.PageCheck;
import org.galnav.coding.Crc;
import org.galnav.coding.PageEncoder;

/** The framings of Galileo and GIOVE, written out from their specifications, and pages for them. */
final class Framings {
    private static final Bits SHORT_SYNC = Bits.ofBinary("0101100000");
    private static final Bits LONG_SYNC = Bits.ofBinary("101101110000");
    private static final ConvolutionalCode GIOVE_CODE = new ConvolutionalCode(7, 0b1111001, 0b1011011, false);
    private static final long CRC_12 = 0x18AF;

    static final Framing INAV = new Framing(
            SHORT_SYNC,
            250,
            ConvolutionalCode.GALILEO,
            new Framing.Interleaver(30, 8),
            2,
            new PageCheck(Crc.CRC_24Q, List.of(new PageCheck.Range(0, 114), new PageCheck.Range(120, 82)), 202),
            Map.of(0, false, 120, true));
    static final Framing FNAV = oneUnit(LONG_SYNC, ConvolutionalCode.GALILEO, 61, PageCheck.after(214, Crc.CRC_24Q));
    static final Framing GIOVE_E1 = oneUnit(SHORT_SYNC, GIOVE_CODE, 30, PageCheck.after(102, CRC_12));
    static final Framing GIOVE_E5A = oneUnit(LONG_SYNC, GIOVE_CODE, 61, PageCheck.after(226, CRC_12));
    static final List<Framing> ALL = List.of(INAV, FNAV, GIOVE_E1, GIOVE_E5A);

    private Framings() {}

    private static Framing oneUnit(Bits sync, ConvolutionalCode code, int columns, PageCheck check) {
        return new Framing(sync, 250, code, new Framing.Interleaver(columns, 8), 1, check, Map.of());
    }

    /** A framing of which only the code and the interleaver matter. */
    static Framing plain(ConvolutionalCode code, int columns, int rows) {
        return new Framing(
                SHORT_SYNC, 250, code, new Framing.Interleaver(columns, rows), 1, PageCheck.after(1, CRC_12), Map.of());
    }

    /** Makes a page of any bits: sets its fixed bits, tails and CRC. */
    static Bits sealed(Framing framing, Bits.Builder page) {
        int tail = framing.code().tailBits();
        for (int unit = 1; unit <= framing.unitsPerPage(); unit++) {
            page.put(unit * framing.unitBits() - tail, tail, 0);
        }
        framing.fixedBits().forEach((offset, value) -> page.put(offset, 1, value ? 1 : 0));
        return new Crc(framing.check()).sealed(page.build());
    }

    static Bits randomPage(Framing framing, Random random) {
        long[] words = random.longs(framing.pageBits() / Long.SIZE + 1).toArray();
        return sealed(framing, Bits.ofWords(framing.pageBits(), words).toBuilder());
    }

    static byte[] symbols(Framing framing, Bits page, int amplitude) {
        return symbols(new PageEncoder(framing).encode(page), amplitude);
    }

    static byte[] symbols(Bits logic, int amplitude) {
        byte[] symbols = new byte[logic.length()];
        for (int i = 0; i < symbols.length; i++) {
            symbols[i] = (byte) (logic.get(i) ? -amplitude : amplitude);
        }
        return symbols;
    }
}
