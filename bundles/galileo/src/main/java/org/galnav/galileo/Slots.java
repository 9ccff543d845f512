package org.galnav.galileo;

import org.galnav.api.Signal;
import org.galnav.api.format.ParseContext;
import org.galnav.api.page.Page;

/** How the shared parsers divide a satellite's {@link ParseContext} slots. */
public final class Slots {
    /** Sets that are collected side by side, told apart by the low bits of IODnav: signals change sets at their own times. */
    static final int GENERATIONS = 8;

    /** The four parts of each generation's set. */
    static final int PARTS = 0;

    /** For each generation, the status page that its set was last published with. */
    static final int PUBLISHED_WITH = PARTS + EphemerisAssembler.PARTS * GENERATIONS;

    /** The last part to complete a set. */
    static final int CURRENT_SET = PUBLISHED_WITH + GENERATIONS;

    static final int STATUS = CURRENT_SET + 1;
    /** The latest part on each signal. */
    static final int BEING_SENT = STATUS + 1;

    /** The first slot that a format may use for itself. Formats have this number compiled in, so it never changes. */
    public static final int FREE = 45;

    // The last slots are not free either.
    static final int STATUS_STRETCH = ParseContext.SLOTS - Stretch.SLOTS;
    static final int IONOSPHERE = STATUS_STRETCH - Stretch.SLOTS;
    static final int UTC = IONOSPHERE - Stretch.SLOTS;
    static final int GGTO = UTC - Stretch.SLOTS;

    private Slots() {}

    /** 0 or 1, for what is kept apart by signal. */
    static int signal(Page page) {
        return Signal.E5B.equals(page.channel().signal()) ? 1 : 0;
    }
}
