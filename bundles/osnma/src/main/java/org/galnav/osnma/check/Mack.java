package org.galnav.osnma.check;

import java.util.List;
import org.galnav.api.Bits;
import org.galnav.osnma.heard.Subframe;
import org.galnav.osnma.message.Adkd;
import org.galnav.osnma.message.Bytes;
import org.galnav.osnma.message.MackLayout;
import org.galnav.osnma.message.NmaHeader;
import org.galnav.osnma.message.Subframes;
import org.jspecify.annotations.Nullable;

/** The tags that one satellite sent in one sub-frame, as far as its pages have come. */
record Mack(Subframe subframe, MackLayout layout) {
    static final int SEQUENCE_BITS = 12;

    private static final int PRN_BITS = 8;
    private static final int ADKD_BITS = 4;
    private static final int COP_BITS = 4;

    List<MackLayout.Slot> slots() {
        return layout.slots(subframe.number());
    }

    boolean hasInfo(int slot) {
        return subframe.hasMack(layout.infoOffset(slot), MackLayout.INFO_BITS);
    }

    /** Whether all is there that checking a tag takes. A flexible one takes all that MACSEQ covers. */
    boolean has(int slot) {
        return (pagesOf(slot) & ~subframe.osnmaPages()) == 0;
    }

    int pagesOf(int slot) {
        int own = Subframe.pagesOf(layout.tagOffset(slot), layout.tagBits() + MackLayout.INFO_BITS);
        return slots().get(slot).flexible() ? own | sequencePages() : own;
    }

    /** The pages of MACSEQ and of what it covers. */
    int sequencePages() {
        int pages = 0;
        for (int slot = 0; slot < slots().size(); slot++) {
            if (slot == 0 || slots().get(slot).flexible()) {
                pages |= Subframe.pagesOf(layout.infoOffset(slot), MackLayout.INFO_BITS);
            }
        }
        return pages;
    }

    long value(int slot) {
        return subframe.mack(layout.tagOffset(slot), layout.tagBits());
    }

    int info(int slot) {
        return (int) subframe.mack(layout.infoOffset(slot), MackLayout.INFO_BITS);
    }

    /** PRN_D: whose data a tag covers. */
    int prn(int slot) {
        return slot == 0 ? subframe.satellite().svid() : info(slot) >> (ADKD_BITS + COP_BITS);
    }

    /** Null for a reserved kind. */
    @Nullable
    Adkd adkd(int slot) {
        return slot == 0 ? Adkd.EPHEMERIS : Adkd.of(info(slot) >> COP_BITS & 0xF);
    }

    int cop(int slot) {
        return info(slot) & 0xF;
    }

    /** Whether a slot holds the kind of tag that the look-up table prescribes. */
    boolean obeysTable(int slot) {
        MackLayout.Slot rule = slots().get(slot);
        return rule.flexible()
                || (adkd(slot) == rule.adkd()
                        && (!rule.own() || prn(slot) == subframe.satellite().svid()));
    }

    /** MACSEQ. */
    int sequence() {
        return info(0) >> COP_BITS;
    }

    /** What MACSEQ is cut from the MAC of. */
    Bits sequenceMessage() {
        Bits message = senderAndTime();
        for (int slot = 1; slot < slots().size(); slot++) {
            if (slots().get(slot).flexible()) {
                message = message.concat(Bytes.field(MackLayout.INFO_BITS, info(slot)));
            }
        }
        return message;
    }

    /** What a tag is cut from the MAC of. */
    Bits tagMessage(int slot, NmaHeader header, Bits data) {
        Bits head = senderAndTime().concat(Bytes.field(Byte.SIZE + 2, (slot + 1) << 2 | header.nmas()));
        return (slot == 0 ? head : Bytes.field(PRN_BITS, prn(slot)).concat(head)).concat(data);
    }

    private Bits senderAndTime() {
        long stamp = Integer.toUnsignedLong(Subframes.stamp(subframe.number()));
        return Bytes.field(PRN_BITS + Integer.SIZE, (long) subframe.satellite().svid() << Integer.SIZE | stamp);
    }
}
