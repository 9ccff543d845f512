package org.galnav.api.record;

import org.galnav.api.GstTime;

/**
 * A satellite clock's offset from GST, without the relativistic term.
 *
 * @param toc the reference time
 * @param af0 the bias, s
 * @param af1 the drift, s/s
 * @param af2 the drift rate, s/s²
 */
public record ClockModel(GstTime toc, double af0, double af1, double af2) {
    /** The offset at a time, s. */
    public double offsetAt(GstTime time) {
        double elapsed = time.secondsSince(toc);
        return af0 + (af1 + af2 * elapsed) * elapsed;
    }
}
