package org.galnav.orbit.orekit;

import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.orbit.Constellation;
import org.galnav.api.record.OrbitRecord;
import org.orekit.frames.Frames;
import org.orekit.propagation.Propagator;
import org.orekit.propagation.analytical.gnss.GNSSPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScales;
import org.osgi.annotation.versioning.ProviderType;

/** Orekit propagators for navigation records. Nothing here reads or changes Orekit's default data context. */
@ProviderType
public interface Propagators {
    /**
     * A new propagator in the EME2000 and ITRF of the host's own frames. It does not check the record's validity.
     *
     * @throws GalnavException if the record describes no orbit, or has corrections, which such a propagator cannot hold
     */
    GNSSPropagator propagator(OrbitRecord record, Frames frames);

    /**
     * A new propagator that follows a satellite from record to record, in the EME2000 of the host's frames. This is the way to
     * corrected orbits. At a time without a state it throws, with the reason.
     *
     * @param start the time of its initial state
     * @throws GalnavException if there is no state then
     */
    default Propagator propagator(Constellation constellation, Satellite satellite, GstTime start, Frames frames) {
        throw new GalnavException("this service cannot follow a constellation");
    }

    /**
     * Frames that need no {@code orekit-data}: built-in leap seconds, no Earth orientation data and no ICRF. Earth-fixed
     * results are exact in them; inertial ones are turned by UT1 − UTC, up to 2 km at a Galileo satellite.
     */
    Frames frames();

    /** The time scales behind {@link #frames()}. */
    TimeScales timeScales();

    /** The same instant as an Orekit date. */
    AbsoluteDate date(GstTime time);
}
