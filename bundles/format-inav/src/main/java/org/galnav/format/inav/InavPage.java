package org.galnav.format.inav;

import java.util.List;
import java.util.Map;
import org.galnav.api.Bits;
import org.galnav.api.format.ConvolutionalCode;
import org.galnav.api.format.Framing;
import org.galnav.api.format.PageCheck;
import org.galnav.coding.Crc;
import org.galnav.galileo.Fields;

/** Where things stand in the 240 bits of a page, even half first: ICD 4.3.2. */
final class InavPage {
    static final int WORD_BITS = 128;
    static final int SAR = 178;
    static final int SAR_BITS = 22;
    static final int SSP = 226;
    static final int SSP_BITS = 8;

    private static final int ODD = 120;
    private static final int PAGE_TYPE = 1;
    private static final int DATA = 2;
    private static final int EVEN_DATA_BITS = 112;
    private static final int ODD_DATA_BITS = WORD_BITS - EVEN_DATA_BITS;

    static final Framing FRAMING = new Framing(
            Bits.ofBinary("0101100000"),
            250,
            ConvolutionalCode.GALILEO,
            new Framing.Interleaver(30, 8),
            2,
            new PageCheck(Crc.CRC_24Q, List.of(new PageCheck.Range(0, 114), new PageCheck.Range(ODD, 82)), ODD + 82),
            Map.of(0, false, ODD, true));

    private InavPage() {}

    /** Where in a page a bit of the word stands. */
    static int place(int wordBit) {
        return wordBit < EVEN_DATA_BITS ? DATA + wordBit : ODD + DATA + wordBit - EVEN_DATA_BITS;
    }

    /** Where a field of the word stands: in two pieces, if it spans the halves. */
    static List<PageCheck.Range> places(int offset, int width) {
        int even = EVEN_DATA_BITS - offset;
        return even <= 0 || even >= width
                ? List.of(new PageCheck.Range(place(offset), width))
                : List.of(new PageCheck.Range(place(offset), even), new PageCheck.Range(ODD + DATA, width - even));
    }

    static boolean isEvenThenOdd(Bits page) {
        return !page.get(0) && page.get(ODD);
    }

    static boolean isAlert(Bits page) {
        return page.get(PAGE_TYPE) || page.get(ODD + PAGE_TYPE);
    }

    static int wordType(Bits page) {
        return (int) page.unsigned(DATA, Fields.TYPE.width());
    }

    /** Of words 1 to 4. */
    static int iodNav(Bits page) {
        return (int) page.unsigned(DATA + Fields.TYPE.width(), Fields.IOD_NAV.width());
    }

    static Bits wordBits(Bits page) {
        long rest = page.unsigned(DATA + Long.SIZE, EVEN_DATA_BITS - Long.SIZE);
        return Bits.ofWords(
                WORD_BITS,
                page.unsigned(DATA, Long.SIZE),
                rest << ODD_DATA_BITS | page.unsigned(ODD + DATA, ODD_DATA_BITS));
    }

    /** A nominal page around a word, with zeros in its other fields and no CRC yet. */
    static Bits.Builder around(Bits word) {
        return Bits.builder(FRAMING.pageBits())
                .put(DATA, word.slice(0, EVEN_DATA_BITS))
                .put(ODD, 1, 1)
                .put(ODD + DATA, word.slice(EVEN_DATA_BITS, ODD_DATA_BITS));
    }
}
