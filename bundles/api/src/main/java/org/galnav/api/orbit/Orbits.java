package org.galnav.api.orbit;

import java.util.Collection;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;
import org.osgi.annotation.versioning.ProviderType;

/** Satellite positions, velocities and clocks by the ICD's algorithm. */
@ProviderType
public interface Orbits {
    /** The satellites of the orbit records among some records. Records that are not {@link #isOrbit} are left out. */
    Constellation constellation(Collection<? extends NavRecord> records, RecordChoice choice);

    /** Whether a record's values describe an orbit around the Earth since 1999, which a damaged file's may not. */
    boolean isOrbit(OrbitRecord record);

    /**
     * The state from one record, whether or not it is valid at that time.
     *
     * @throws GalnavException if the record is not {@link #isOrbit}
     */
    SatelliteState state(OrbitRecord record, GstTime time);

    /** A constellation as seen from a site, above an elevation in degrees. */
    Sky sky(Constellation constellation, Geodetic site, double maskDegrees);

    /** The latitude, longitude and height of a position. */
    Geodetic geodetic(Ecef position);
}
