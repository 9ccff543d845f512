package org.galnav.api.orbit;

import java.util.List;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;

/** What one epoch of observations gave. */
public sealed interface Solution {
    /** The epoch, by the receiver's clock. */
    GstTime time();

    /**
     * The position of the antenna.
     *
     * @param time the epoch
     * @param position m
     * @param place the same on the ellipsoid
     * @param clockOffset the receiver's clock minus GST, s
     * @param pdop of the satellites used
     * @param ionosphere how the ionosphere was dealt with
     * @param used the satellites used, in order; with only four, a faulty range cannot be noticed
     * @param rejected the satellites whose ranges did not fit the others, in order
     */
    record Fix(
            GstTime time,
            Ecef position,
            Geodetic place,
            double clockOffset,
            double pdop,
            IonosphereCorrection ionosphere,
            List<Satellite> used,
            List<Satellite> rejected)
            implements Solution {
        /** Copies the satellites. */
        public Fix {
            used = List.copyOf(used);
            rejected = List.copyOf(rejected);
        }
    }

    /**
     * An epoch without a position.
     *
     * @param time the epoch
     * @param reason why, in one line for the user
     */
    record NoFix(GstTime time, String reason) implements Solution {}
}
