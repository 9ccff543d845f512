package org.galnav.api.record;

import java.time.LocalDate;
import org.galnav.api.GstTime;

/**
 * The coefficients of NeQuick-G's effective ionisation level.
 *
 * @param ai0 sfu
 * @param ai1 sfu/degree
 * @param ai2 sfu/degree²
 * @param stormFlags five disturbance flags, with region 1 in bit 4 and region 5 in bit 0
 * @param origin where it came from
 */
public record Ionosphere(double ai0, double ai1, double ai2, int stormFlags, Origin origin) implements NavRecord {
    /** The values have no reference time, so they count anew on each GST day. */
    @Override
    public Object key() {
        GstTime time = origin.time();
        return new Key(
                ai0,
                ai1,
                ai2,
                stormFlags,
                time == null ? LocalDate.MIN : time.toCalendar().toLocalDate());
    }
}
