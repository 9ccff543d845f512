package org.galnav.orbit.orekit;

import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.record.OrbitRecord;
import org.orekit.frames.Frames;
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
     * @throws GalnavException if the record describes no orbit
     */
    GNSSPropagator propagator(OrbitRecord record, Frames frames);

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
