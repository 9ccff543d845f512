package org.galnav.coding;

import java.util.ArrayList;
import java.util.List;
import org.galnav.api.Bits;
import org.galnav.api.format.PageCheck;

/** Computes, checks and sets the CRC that a {@link PageCheck} describes, over any number of bits. */
public final class Crc {
    /** The generator of CRC-24Q. */
    public static final long CRC_24Q = 0x1864CFB;

    private final PageCheck check;
    private final int width;

    /** {@code tables[256 * k + b]} is the remainder of byte {@code b} followed by {@code k} zero bytes, left-aligned. */
    private final int[] tables = new int[Long.BYTES * 256];

    /** The covered bits in pieces of 64 or fewer. */
    private final PageCheck.Range[] pieces;

    /** Prepares the tables for one check. */
    public Crc(PageCheck check) {
        this.check = check;
        this.width = check.width();
        int generator = (int) (check.polynomial() << (32 - width));
        for (int value = 0; value < 256; value++) {
            int register = value << 24;
            for (int bit = 0; bit < Long.SIZE; bit++) {
                register = register << 1 ^ (register < 0 ? generator : 0);
                tables[256 * (bit / 8) + value] = register;
            }
        }
        List<PageCheck.Range> all = new ArrayList<>();
        for (PageCheck.Range range : check.covered()) {
            for (int done = 0; done < range.length(); done += Long.SIZE) {
                all.add(new PageCheck.Range(range.offset() + done, Math.min(Long.SIZE, range.length() - done)));
            }
        }
        this.pieces = all.toArray(new PageCheck.Range[0]);
    }

    /** The CRC of the covered bits of a page. */
    public long compute(Bits page) {
        int register = 0;
        for (PageCheck.Range piece : pieces) {
            register = shiftIn(register, page.unsigned(piece.offset(), piece.length()), piece.length());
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

    private int shiftIn(int register, long bits, int count) {
        long leaving = ((long) register << 32) >>> -count ^ bits;
        return (count < 32 ? register << count : 0)
                ^ remainder((int) (leaving >>> 32), 4)
                ^ remainder((int) leaving, 0);
    }

    /** Of four bytes that are followed by so many zero bytes. */
    private int remainder(int bytes, int zeros) {
        return tables[256 * (zeros + 3) + (bytes >>> 24)]
                ^ tables[256 * (zeros + 2) + (bytes >>> 16 & 0xFF)]
                ^ tables[256 * (zeros + 1) + (bytes >>> 8 & 0xFF)]
                ^ tables[256 * zeros + (bytes & 0xFF)];
    }
}
