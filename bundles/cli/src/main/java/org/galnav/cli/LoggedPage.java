package org.galnav.cli;

import java.util.List;
import java.util.OptionalLong;
import org.galnav.api.Bits;
import org.galnav.api.page.Page;
import org.galnav.api.page.ReceiverPage;

/**
 * A page as the receiver logged it: whole, in halves, or one half only.
 *
 * @param lines consecutive parts of the page
 * @param bits the bits of all the lines
 * @param offset where in the page they start
 * @param passes whether it is whole and passes our check, whatever the receiver says
 */
record LoggedPage(List<ReceiverPage> lines, Bits bits, int offset, boolean passes, OptionalLong slot) {
    ReceiverPage first() {
        return lines.get(0);
    }

    int bitCount() {
        return bits.length();
    }

    boolean fits(Page ours) {
        return offset + bits.length() <= ours.bits().length();
    }

    int distance(Page ours) {
        Bits all = ours.bits();
        return bits.distance(all.length() == bits.length() ? all : all.slice(offset, bits.length()));
    }
}
