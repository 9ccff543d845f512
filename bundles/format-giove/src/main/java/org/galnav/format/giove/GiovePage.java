package org.galnav.format.giove;

import java.util.Map;
import org.galnav.api.Bits;
import org.galnav.api.format.ConvolutionalCode;
import org.galnav.api.format.Framing;
import org.galnav.api.format.PageCheck;
import org.galnav.coding.Crc;

/** A kind of GIOVE page: how it is sent, and its fields up to the CRC. */
final class GiovePage {
    /** Galileo's code, but with the second symbol as it is. */
    private static final ConvolutionalCode CODE = new ConvolutionalCode(7, 0b1111001, 0b1011011, false);

    private static final long CRC_12 = 0x18AF;
    private static final int INTERLEAVER_ROWS = 8;
    private static final int SNF_BITS = 3;

    /** E1-B, E1-A and E5b: Res-1, PGCNT, SNF, NAVDATA and Res-2. */
    static final GiovePage SHORT = new GiovePage("0101100000", 250, 1, 10, 64, 24);

    /** E5a, which has no reserved fields. */
    static final GiovePage LONG = new GiovePage("101101110000", 50, 0, 6, 217, 0);

    private final int counterOffset;
    private final int counterBits;
    private final int navdataBits;
    private final Framing framing;
    private final Crc crc;

    private GiovePage(String sync, int symbolsPerSecond, int res1Bits, int counterBits, int navdataBits, int res2Bits) {
        this.counterOffset = res1Bits;
        this.counterBits = counterBits;
        this.navdataBits = navdataBits;
        PageCheck check = PageCheck.after(res1Bits + counterBits + SNF_BITS + navdataBits + res2Bits, CRC_12);
        int codedSymbols = 2 * (check.offset() + check.width() + CODE.tailBits());
        Framing.Interleaver interleaver = new Framing.Interleaver(codedSymbols / INTERLEAVER_ROWS, INTERLEAVER_ROWS);
        this.framing = new Framing(Bits.ofBinary(sync), symbolsPerSecond, CODE, interleaver, 1, check, Map.of());
        this.crc = new Crc(check);
    }

    Framing framing() {
        return framing;
    }

    /** A page of zeros has a good CRC, but it is what constant symbols decode to, and PGCNT counts from 1. */
    boolean passes(Bits page) {
        return crc.passes(page) && !page.equals(Bits.builder(page.length()).build());
    }

    int counter(Bits page) {
        return (int) page.unsigned(counterOffset, counterBits);
    }

    Bits snfAndNavdata(Bits page) {
        return page.slice(counterOffset + counterBits, SNF_BITS + navdataBits);
    }

    Bits navdata(Bits page) {
        return snfAndNavdata(page).slice(SNF_BITS, navdataBits);
    }
}
