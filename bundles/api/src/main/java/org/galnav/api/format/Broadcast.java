package org.galnav.api.format;

import java.util.Map;
import org.galnav.api.Satellite;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.TimeOffset;
import org.jspecify.annotations.Nullable;

/**
 * What one satellite has to send at one time.
 *
 * @param ephemeris its own orbit, clock and status
 * @param almanacs the constellation. Those that share a page are moved to one reference time, and those that do not
 *     fit the message's fields are left out
 * @param ionosphere null to send zeros
 * @param utc GST − UTC without the leap seconds; null to send zeros
 * @param gps the GGTO; null to send "not available"
 * @param leapSeconds null to send the built-in value
 */
public record Broadcast(
        Ephemeris ephemeris,
        Map<Satellite, Almanac> almanacs,
        @Nullable Ionosphere ionosphere,
        @Nullable TimeOffset utc,
        @Nullable TimeOffset gps,
        @Nullable LeapSecondNotice leapSeconds) {
    /** Copies the almanacs. */
    public Broadcast {
        almanacs = Map.copyOf(almanacs);
    }
}
