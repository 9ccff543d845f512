package org.galnav.decoder.reading;

import java.util.Map;
import java.util.function.Predicate;
import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.coding.Crc;

/** What the bits of every page of a framing obey: the CRC and the fixed bits. */
public final class PageRules {
    /** From this width on, a CRC that passes at a place where a page is due needs no further evidence. */
    public static final int LONG_CRC_BITS = 24;

    private final Framing framing;
    private final Predicate<Bits> crc;
    private final Bits zeros;
    private final int[] fixedOffsets;
    private final Bits fixedValues;

    public PageRules(Framing framing) {
        this(framing, new Crc(framing.check())::passes);
    }

    /** With a weaker check in the CRC's place, false passes become frequent enough to measure. */
    public PageRules(Framing framing, Predicate<Bits> crc) {
        this.framing = framing;
        this.crc = crc;
        this.zeros = Bits.builder(framing.pageBits()).build();
        this.fixedOffsets = new int[framing.fixedBits().size()];
        Bits.Builder values = zeros.toBuilder();
        int count = 0;
        for (Map.Entry<Integer, Boolean> fixed : framing.fixedBits().entrySet()) {
            fixedOffsets[count++] = fixed.getKey();
            values.put(fixed.getKey(), 1, fixed.getValue() ? 1 : 0);
        }
        this.fixedValues = values.build();
    }

    /** Whether bits can be a page. All zeros cannot: they pass any such CRC, and are what silence decodes to. */
    public boolean allow(Bits page) {
        return crc.test(page) && wrongFixedBits(page) == 0 && !page.equals(zeros);
    }

    public int wrongFixedBits(Bits page) {
        int wrong = 0;
        for (int offset : fixedOffsets) {
            wrong += page.get(offset) == fixedValues.get(offset) ? 0 : 1;
        }
        return wrong;
    }

    /**
     * Whether a page would pass its CRC one symbol off, too. Shifted symbols decode to shifted bits, and a CRC that starts
     * from zero does not notice zeros that move from one end to the other.
     */
    boolean allowShifted(Bits page) {
        int end = framing.pageBits() - framing.code().tailBits();
        int shift = Math.max(
                1, Math.min(Math.min(Long.SIZE, end), framing.interleaver().rows() / 2));
        return admitImages() && (page.unsigned(0, shift) == 0 || page.unsigned(end - shift, shift) == 0);
    }

    /** Whether a page that is read in the wrong place may pass at all. A long CRC across units rules that out. */
    boolean admitImages() {
        return !hasLongCrc() || framing.unitsPerPage() == 1;
    }

    public boolean hasLongCrc() {
        return framing.check().width() >= LONG_CRC_BITS;
    }

    /** The bits of a page that the sender is free to choose. */
    int freeBits() {
        int tails = framing.unitsPerPage() * framing.code().tailBits();
        return framing.pageBits() - tails - framing.check().width() - fixedOffsets.length;
    }
}
