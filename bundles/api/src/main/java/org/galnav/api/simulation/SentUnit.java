package org.galnav.api.simulation;

import java.nio.FloatBuffer;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.format.Broadcast;

/**
 * One unit of a transmitted stream: half a page of I/NAV, or a page of F/NAV.
 *
 * @param data what its page was made from
 * @param start when its first sync symbol was sent
 * @param bits its bits with their tail
 * @param symbols what arrives of it, read-only: +1 for logic 0 and −1 for logic 1, plus noise
 * @param symbolErrors how many of its coded symbols the noise gave the wrong sign
 * @param intact false if a fault or an end of the transmission cuts its page
 */
public record SentUnit(
        Broadcast data, GstTime start, Bits bits, FloatBuffer symbols, int symbolErrors, boolean intact) {

    /** A view of the symbols with a position of its own. */
    @Override
    public FloatBuffer symbols() {
        return symbols.asReadOnlyBuffer();
    }
}
