package org.galnav.api.page;

/**
 * A change in the synchronisation of a symbol stream.
 *
 * @param kind what happened
 * @param index the first sync symbol of the first page in the new state; for a loss, the symbol after the last page
 * @param shift for a slip, the symbols inserted (positive) or lost (negative), modulo a page; otherwise 0
 */
public record SyncEvent(Kind kind, long index, int shift) {
    /** What can happen. A slip with a change of polarity gives a slip and then a flip. */
    public enum Kind {
        /** The page boundary was found. */
        LOCK,
        /** Pages stopped coming. */
        LOSS,
        /** The polarity reversed. */
        FLIP,
        /** The page boundary moved. */
        SLIP
    }
}
