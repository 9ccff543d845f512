package org.galnav.api.simulation;

import java.util.List;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.format.Broadcast;
import org.galnav.api.record.Ephemeris;
import org.osgi.annotation.versioning.ConsumerType;

/** What each satellite has to send as time goes by. */
@ConsumerType
public interface BroadcastPlan {
    /** The satellites that can send, in order; at least one. */
    List<Satellite> satellites();

    /** Where a transmission begins if the user names no time. */
    GstTime start();

    /**
     * The data for one sub-frame. Almanacs must change only from one frame to the next.
     *
     * @param message the ephemeris to prefer
     * @param frame the start of the frame
     * @param subframe the sub-frame within it
     * @throws GalnavException if the satellite has nothing to send then
     */
    Broadcast at(Satellite satellite, Ephemeris.Message message, GstTime frame, TimeSpan subframe);
}
