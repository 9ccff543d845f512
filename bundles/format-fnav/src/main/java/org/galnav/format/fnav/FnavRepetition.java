package org.galnav.format.fnav;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.galnav.api.format.Framing;
import org.galnav.api.format.PageCheck;
import org.galnav.api.format.Repetition;
import org.galnav.api.format.Repetition.Content;
import org.galnav.api.format.Repetition.Pattern;
import org.galnav.coding.Field;
import org.galnav.coding.Layout;
import org.galnav.galileo.Fields;

/** What repeats in F/NAV: all the data of pages 1 to 4, once their time is taken out. */
final class FnavRepetition {
    /** How far back a repeat is looked for, s. That is two of the usual sets, since pages come so seldom. */
    private static final int SECONDS = 1200;

    private FnavRepetition() {}

    static Repetition of(Framing framing) {
        int pageSeconds = (int) framing.pageSeconds();
        int pages = FnavSchedule.FRAME.pagesPerSubframe();
        List<Repetition.Slot> slots = new ArrayList<>();
        for (int type = 1; type <= pages; type++) {
            List<Content> contents = type < pages
                    ? List.of(content(type, framing))
                    : List.of(content(type, framing), content(type + 1, framing));
            slots.add(new Repetition.Slot((type - 1) * pageSeconds, contents, List.of()));
        }
        return new Repetition(pages * pageSeconds, slots);
    }

    private static Content content(int type, Framing framing) {
        Layout layout = FnavPages.ALL.get(type - 1);
        Pattern mark = Pattern.empty(framing.pageBits()).with(0, Fields.TYPE.width(), type);
        boolean repeats = layout.has(Fields.TOW);
        return new Content(
                "page " + type,
                mark,
                repeats ? FnavPages.DATA_BITS : 0,
                SECONDS,
                places(layout, Fields.TOW),
                places(layout, Fields.E5A_HS, Fields.E5A_DVS));
    }

    private static List<PageCheck.Range> places(Layout layout, Field... fields) {
        return Stream.of(fields)
                .filter(layout::has)
                .map(field -> new PageCheck.Range(layout.offset(field), field.width()))
                .toList();
    }
}
