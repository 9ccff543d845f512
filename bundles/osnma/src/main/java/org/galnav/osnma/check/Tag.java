package org.galnav.osnma.check;

import java.util.List;
import org.galnav.api.Bits;
import org.galnav.api.Satellite;
import org.galnav.osnma.heard.Heard;
import org.galnav.osnma.heard.Round;
import org.galnav.osnma.message.Adkd;
import org.galnav.osnma.message.MackLayout;
import org.galnav.osnma.message.NmaHeader;

/**
 * A tag whose bits are all there.
 *
 * @param satellite whose data it covers
 */
record Tag(Round round, Mack mack, int slot, Satellite satellite, Adkd adkd) {

    long keySubframe() {
        return round.number() + adkd.keyDelay();
    }

    boolean flexible() {
        return mack.slots().get(slot).flexible();
    }

    List<Heard> pages() {
        return mack.subframe().e1Pages(mack.pagesOf(slot));
    }

    boolean isDummy() {
        return mack.cop(slot) == 0;
    }

    /** Equal for the same tag from two receivers, unless what it would be judged by differs. */
    Bits identity(NmaHeader header) {
        long place = (long) mack.subframe().satellite().svid() << Byte.SIZE | slot << 2 | header.nmas();
        long sequence = flexible() ? 31L * mack.sequenceMessage().hashCode() + mack.sequence() : 0;
        return Bits.ofWords(3 * Long.SIZE, place, mack.value(slot) << MackLayout.INFO_BITS | mack.info(slot), sequence);
    }

    String describe() {
        return "tag " + (slot + 1) + " of " + mack.subframe().satellite() + " (ADKD " + adkd.number() + ")";
    }
}
