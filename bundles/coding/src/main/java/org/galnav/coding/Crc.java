package org.galnav.coding;

import org.galnav.api.Bits;
import org.galnav.api.format.PageCheck;

/** Computes, checks and sets the CRC that a {@link PageCheck} describes, over any number of bits. */
public final class Crc {
    /** The generator of CRC-24Q. */
    public static final long CRC_24Q = 0x1864CFB;

    private final PageCheck check;
    private final int width;

    /** {@code tables[256 * k + b]} is the remainder of byte {@code b} followed by {@code k} zero bytes, left-aligned. */
    private final int[] tables = new int[4 * 256];

    /** Prepares the tables for one check. */
    public Crc(PageCheck check) {
        this.check = check;
        this.width = check.width();
        int generator = (int) (check.polynomial() << (32 - width));
        for (int value = 0; value < 256; value++) {
            int register = value << 24;
            for (int bit = 0; bit < 32; bit++) {
                register = register << 1 ^ (register < 0 ? generator : 0);
                tables[256 * (bit / 8) + value] = register;
            }
        }
    }

    /** The CRC of the covered bits of a page. */
    public long compute(Bits page) {
        int register = 0;
        for (PageCheck.Range range : check.covered()) {
            int end = range.offset() + range.length();
            for (int at = range.offset(); at < end; at += 32) {
                register = shiftIn(register, (int) page.unsigned(at, Math.min(32, end - at)), Math.min(32, end - at));
            }
        }
        return Integer.toUnsignedLong(register) >>> (32 - width);
    }

    /** Whether a page holds the CRC of its covered bits. */
    public boolean passes(Bits page) {
        return compute(page) == page.unsigned(check.offset(), width);
    }

    /** The page with its CRC set. */
    public Bits sealed(Bits page) {
        return page.toBuilder().put(check.offset(), width, compute(page)).build();
    }

    private int shiftIn(int register, int bits, int count) {
        int leaving = register >>> (32 - count) ^ bits;
        return (int) ((long) register << count)
                ^ tables[768 + (leaving >>> 24)]
                ^ tables[512 + (leaving >>> 16 & 0xFF)]
                ^ tables[256 + (leaving >>> 8 & 0xFF)]
                ^ tables[leaving & 0xFF];
    }
}
