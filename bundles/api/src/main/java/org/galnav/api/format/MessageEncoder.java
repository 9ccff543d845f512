package org.galnav.api.format;

import org.galnav.api.Bits;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.osgi.annotation.versioning.ConsumerType;

/** Turns navigation data into the pages that a satellite sends. A format that can do so registers this as well. */
@ConsumerType
public interface MessageEncoder extends MessageFormat {
    /**
     * The page, with its CRC and tails, that the schedule puts at a time.
     *
     * @param start the start of a page: {@link FrameLayout#startSecond()} plus a whole number of pages into a week
     * @throws GalnavException if a value of the ephemeris does not fit its field
     */
    Bits encode(Broadcast data, Signal signal, GstTime start);
}
