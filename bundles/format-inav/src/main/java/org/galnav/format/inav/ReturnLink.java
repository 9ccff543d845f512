package org.galnav.format.inav;

import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.format.ParseContext;
import org.galnav.api.page.Page;
import org.galnav.api.record.Origin;
import org.galnav.api.record.ReturnLinkMessage;
import org.galnav.galileo.PageTimes;

/** Search-and-rescue messages, which take four or eight consecutive E1-B pages: ICD 4.3.8 and 5.3. */
final class ReturnLink {
    /** The field of a page with no message: a start that nothing follows. */
    static final int IDLE = 0x2AAAAA;

    private static final int START = InavPage.SAR;
    private static final int LONG = InavPage.SAR + 1;
    private static final int DATA = InavPage.SAR + 2;
    private static final int DATA_BITS = InavPage.SAR_BITS - 2;
    private static final int SHORT_PARTS = 4;
    private static final int LONG_PARTS = 8;
    private static final int BEACON_BITS = 60;
    private static final int CODE_BITS = 4;

    private ReturnLink() {}

    /** Takes an E1-B page whose start is known exactly. Pages are filed by time, so a second copy of a channel does no harm. */
    static void parse(Page page, GstTime start, ParseContext context) {
        context.keep(slot(start), page);
        if (page.bits().get(START)) {
            return;
        }
        boolean isLong = page.bits().get(LONG);
        int parts = isLong ? LONG_PARTS : SHORT_PARTS;
        Bits.Builder message = Bits.builder(parts * DATA_BITS);
        Page first = page;
        for (int part = 0; part < parts; part++) {
            GstTime time = start.plusSeconds((part + 1 - parts) * InavSchedule.PAGE_SECONDS);
            Page held = context.recall(slot(time));
            if (held == null
                    || !PageTimes.latest(held).equals(time)
                    || held.bits().get(START) != (part == 0)
                    || held.bits().get(LONG) != isLong) {
                return;
            }
            first = part == 0 ? held : first;
            message.put(part * DATA_BITS, DATA_BITS, held.bits().unsigned(DATA, DATA_BITS));
        }
        publish(message.build(), Origin.of(first), context);
    }

    private static void publish(Bits message, Origin origin, ParseContext context) {
        if (message.distance(Bits.builder(message.length()).build()) % 2 != 0) {
            context.skipped("return-link message with odd parity");
            return;
        }
        int parameters = BEACON_BITS + CODE_BITS;
        context.publish(new ReturnLinkMessage(
                message.slice(0, BEACON_BITS),
                (int) message.unsigned(BEACON_BITS, CODE_BITS),
                message.slice(parameters, message.length() - parameters),
                origin));
    }

    private static int slot(GstTime start) {
        return InavSlots.SAR + (int) start.secondsOfWeek() / InavSchedule.PAGE_SECONDS % InavSlots.SAR_PAGES;
    }
}
