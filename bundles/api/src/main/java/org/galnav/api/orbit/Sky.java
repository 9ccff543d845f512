package org.galnav.api.orbit;

import java.util.List;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** A constellation as seen from one site, above an elevation mask and without refraction. For one thread at a time. */
@ProviderType
public interface Sky {
    /** The site. */
    Geodetic site();

    /** The elevation mask. */
    double maskDegrees();

    /** What is above the mask at a time. */
    View view(GstTime time);

    /** A satellite's passes within a span, in order, with times good to 0.01 s. One of under a minute may be missed. */
    List<Pass> passes(Satellite satellite, TimeSpan span);

    /**
     * The sky at one time.
     *
     * @param time the instant
     * @param looks the satellites above the mask, in order
     * @param dop that of those among them that are not known to be unhealthy; null with fewer than four
     */
    record View(GstTime time, List<Look> looks, @Nullable Dop dop) {
        /** Copies the looks. */
        public View {
            looks = List.copyOf(looks);
        }

        /** How many of the satellites are not known to be unhealthy. */
        public int usable() {
            return (int) looks.stream()
                    .filter(look -> look.state().usability() != Usability.UNHEALTHY)
                    .count();
        }
    }

    /**
     * Where a satellite stands.
     *
     * @param state the satellite's state
     * @param azimuthDegrees clockwise from north, 0 to 360
     * @param elevationDegrees above the plane that touches the ellipsoid
     * @param rangeMetres the distance at that instant
     */
    record Look(SatelliteState state, double azimuthDegrees, double elevationDegrees, double rangeMetres) {}

    /**
     * The dilution of precision.
     *
     * @param gdop of position and time
     * @param pdop of position
     * @param hdop horizontal
     * @param vdop vertical
     * @param tdop of time
     */
    record Dop(double gdop, double pdop, double hdop, double vdop, double tdop) {}

    /**
     * One stay above the mask.
     *
     * @param first where it begins
     * @param peak where it is highest
     * @param last where it ends
     * @param rises false if the satellite was already up where the span or its records begin
     * @param sets false if it was still up where they end
     */
    record Pass(Look first, Look peak, Look last, boolean rises, boolean sets) {
        /** The satellite. */
        public Satellite satellite() {
            return first.state().satellite();
        }

        /** From the first look to the last. */
        public TimeSpan span() {
            return new TimeSpan(first.state().time(), last.state().time());
        }
    }
}
