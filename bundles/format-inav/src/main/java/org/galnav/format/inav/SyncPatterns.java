package org.galnav.format.inav;

import java.util.Objects;
import org.galnav.api.GstTime;
import org.galnav.api.format.ParseContext;
import org.galnav.api.page.Page;
import org.galnav.api.record.Origin;
import org.galnav.api.record.SecondarySync;
import org.galnav.galileo.PageTimes;

/** The secondary synchronisation patterns, which tell an E1-B page's time modulo six seconds: ICD 5.1.9.5. */
final class SyncPatterns {
    /** What E5b, and older satellites on E1-B, send in their place. */
    static final int NONE = 0xFD;

    private static final int[] PATTERNS = {0x04, 0x2B, 0x2F};
    private static final double REPEAT_SECONDS = 3600;

    private SyncPatterns() {}

    static int at(GstTime start) {
        return PATTERNS[index(start)];
    }

    /** Takes an E1-B page whose start is known exactly. The pattern lies outside the CRC, so a wrong one proves nothing, and a combined page may only expect it. */
    static void parse(Page page, GstTime start, ParseContext context) {
        int index = index(start);
        Page last = context.recall(InavSlots.SSP + index);
        boolean due = last == null || !PageTimes.within(REPEAT_SECONDS, last, page);
        if (due && !page.combined() && page.bits().unsigned(InavPage.SSP, InavPage.SSP_BITS) == PATTERNS[index]) {
            context.keep(InavSlots.SSP + index, page);
            context.publish(
                    new SecondarySync(Objects.requireNonNull(page.channel().satellite()), index + 1, Origin.of(page)));
        }
    }

    private static int index(GstTime start) {
        return (int) start.secondsOfWeek() / InavSchedule.PAGE_SECONDS % PATTERNS.length;
    }
}
