package org.galnav.format.inav;

import org.galnav.api.Signal;
import org.galnav.api.format.ParseContext;
import org.galnav.api.page.Page;
import org.galnav.galileo.AlmanacGroup;
import org.galnav.galileo.AlmanacSlot;
import org.galnav.galileo.Word;

/** Words 7 to 10. Each but the first completes the almanac that the word before it began. */
final class AlmanacWords {
    private static final int FIRST_TYPE = 7;
    private static final int LAST_TYPE = 10;

    /** The word before comes 2 or 28 s earlier, and that of the previous group at least 62 s. */
    private static final double ADJACENT_SECONDS = 55;

    private AlmanacWords() {}

    static void parse(Page page, Word word, ParseContext context) {
        int place = word.type() - FIRST_TYPE;
        int slots = InavSlots.ALMANAC + (Signal.E5B.equals(page.channel().signal()) ? AlmanacSlot.ALL.size() : 0);
        if (word.type() < LAST_TYPE) {
            context.keep(slots + place, page);
        }
        if (place == 0) {
            return;
        }
        AlmanacGroup.before(slots + place - 1, InavWords::word, page, ADJACENT_SECONDS, context)
                .ifPresentOrElse(
                        before -> AlmanacSlot.ALL.get(place - 1).parse(word.and(before), page, context),
                        () -> context.skipped("part of an almanac whose other part is missing"));
    }
}
