package org.galnav.orbit;

import java.util.Collection;
import org.galnav.api.GstTime;
import org.galnav.api.orbit.Constellation;
import org.galnav.api.orbit.Ecef;
import org.galnav.api.orbit.Geodetic;
import org.galnav.api.orbit.OrbitSource;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.orbit.SatelliteState;
import org.galnav.api.orbit.Sky;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;
import org.osgi.service.component.annotations.Component;

/** The {@link Orbits} service. */
@Component
public final class OrekitOrbits implements Orbits {
    // Not a method reference, which would link the class and so load Orekit wherever the monitor is bound.
    private final Lazy<Earth> earth = new Lazy<>(() -> new Earth());

    @Override
    public Constellation constellation(Collection<? extends NavRecord> records, RecordChoice choice) {
        return choice.sources().contains(OrbitSource.HAS)
                ? new CorrectedConstellation(records, choice, earth.get())
                : new RecordConstellation(records, choice, earth.get());
    }

    @Override
    public boolean isOrbit(OrbitRecord record) {
        return Plausibility.isOrbit(record);
    }

    @Override
    public SatelliteState state(OrbitRecord record, GstTime time) {
        return earth.get().trajectory(record).at(time);
    }

    @Override
    public Sky sky(Constellation constellation, Geodetic site, double maskDegrees) {
        return new SiteSky(constellation, earth.get(), site, maskDegrees);
    }

    @Override
    public Geodetic geodetic(Ecef position) {
        return Earth.geodetic(earth.get().point(Earth.vector(position)));
    }
}
