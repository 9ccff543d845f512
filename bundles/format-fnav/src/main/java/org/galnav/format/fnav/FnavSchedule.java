package org.galnav.format.fnav;

import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.format.Broadcast;
import org.galnav.api.format.FrameLayout;
import org.galnav.galileo.AlmanacGroup;
import org.galnav.galileo.EphemerisAssembler;
import org.galnav.galileo.EphemerisCodec;
import org.galnav.galileo.Fields;
import org.galnav.galileo.SystemData;
import org.galnav.galileo.ValueMap;
import org.galnav.galileo.Values;

/** What F/NAV sends when: ICD 4.2.3. */
final class FnavSchedule {
    static final FrameLayout FRAME = new FrameLayout(5, 12, 0, false);

    private static final int PAGE_SECONDS = 10;

    private FnavSchedule() {}

    /** The type and data of the page that starts at a time. */
    static Bits data(Broadcast data, GstTime start) {
        int page = (int) start.secondsOfWeek() / PAGE_SECONDS;
        int subframe = page / FRAME.pagesPerSubframe();
        int type = page % FRAME.pagesPerSubframe() + 1;
        Values values;
        if (type <= EphemerisAssembler.PARTS) {
            values = EphemerisCodec.encode(data.ephemeris()).and(SystemData.encode(data, start));
        } else {
            // A frame has room for half of the almanacs. Odd and even satellites send opposite halves.
            type += subframe % 2;
            int half = data.ephemeris().satellite().svid() % 2;
            Values group = AlmanacGroup.encode(data, subframe / 2 + half * AlmanacGroup.COUNT / 2, start);
            values = group.and(FnavPages.splitOmega0(group));
        }
        return FnavPages.ALL
                .get(type - 1)
                .encode(new ValueMap().put(Fields.TYPE, type).and(values)::get);
    }
}
