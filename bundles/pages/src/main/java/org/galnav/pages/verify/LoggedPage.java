package org.galnav.pages.verify;

import java.util.List;
import java.util.OptionalLong;
import org.galnav.api.Bits;
import org.galnav.api.format.PageCheck;
import org.galnav.api.page.Page;
import org.galnav.api.page.ReceiverPage;
import org.jspecify.annotations.Nullable;

/**
 * A page as the receiver logged it: whole, in halves, or one half only.
 *
 * @param lines consecutive parts of the page
 * @param bits the bits of all the lines
 * @param offset where in the page they start
 * @param passed the check that it passes, whatever the receiver says; null if it fails or is not whole
 */
record LoggedPage(
        List<ReceiverPage> lines,
        Bits bits,
        int offset,
        @Nullable PageCheck passed,
        OptionalLong slot) {
    /** Pages look alike if no more than one bit in so many differs. */
    private static final int BITS_PER_ERROR = 16;

    ReceiverPage first() {
        return lines.get(0);
    }

    int bitCount() {
        return bits.length();
    }

    boolean fits(Page ours) {
        return offset + bits.length() <= ours.bits().length();
    }

    /** Two good pages with different CRCs are two pages, however alike. */
    boolean looksLike(Page ours) {
        return fits(ours)
                && distance(ours) <= bits.length() / BITS_PER_ERROR
                && (passed == null || !ours.valid() || crc(bits, passed) == crc(ours.bits(), passed));
    }

    private static long crc(Bits page, PageCheck check) {
        return page.unsigned(check.offset(), check.width());
    }

    int distance(Page ours) {
        Bits all = ours.bits();
        return bits.distance(all.length() == bits.length() ? all : all.slice(offset, bits.length()));
    }
}
