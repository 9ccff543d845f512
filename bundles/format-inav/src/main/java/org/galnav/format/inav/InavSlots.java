package org.galnav.format.inav;

import org.galnav.galileo.Slots;

/** How I/NAV divides the slots that the shared parsers leave it. */
final class InavSlots {
    /** Words 7 to 9 of E1-B, then of E5b: the two signals send different almanacs. */
    static final int ALMANAC = Slots.FREE;

    /** Words 17 to 20. */
    static final int PARITY = ALMANAC + 2 * 3;

    /** The latest of words 1 to 4. */
    static final int LATEST_PART = PARITY + 4;

    static final int REDUCED = LATEST_PART + 1;

    /** The three secondary synchronisation patterns. */
    static final int SSP = REDUCED + 1;

    /** The latest E1-B pages, by their time. */
    static final int SAR = SSP + 3;

    static final int SAR_PAGES = 32;

    private InavSlots() {}
}
