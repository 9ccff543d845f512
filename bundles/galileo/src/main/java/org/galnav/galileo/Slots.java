package org.galnav.galileo;

import org.galnav.api.format.ParseContext;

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
    static final int IONOSPHERE = STATUS + 1;
    static final int UTC = IONOSPHERE + 1;
    static final int GGTO = UTC + 1;

    /** The first slot that a format may use for itself. */
    public static final int FREE = GGTO + 1;

    private Slots() {}
}
