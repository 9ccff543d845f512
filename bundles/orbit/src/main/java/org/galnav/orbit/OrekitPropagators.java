package org.galnav.orbit;

import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.correction.CorrectedEphemeris;
import org.galnav.api.orbit.Constellation;
import org.galnav.api.record.OrbitRecord;
import org.galnav.orbit.orekit.Propagators;
import org.orekit.frames.Frames;
import org.orekit.propagation.Propagator;
import org.orekit.propagation.analytical.gnss.GNSSPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScales;
import org.osgi.service.component.annotations.Component;

/** The {@link Propagators} service. */
@Component
public final class OrekitPropagators implements Propagators {
    private final Earth earth = new Earth();
    private final Frames frames = Frames.of(earth.timeScales(), Earth.NO_ICRF);

    @Override
    public GNSSPropagator propagator(OrbitRecord record, Frames hostFrames) {
        if (record instanceof CorrectedEphemeris) {
            throw new GalnavException(
                    "a GNSSPropagator cannot hold corrections; ask for the constellation's propagator");
        }
        return Messages.of(record, earth.timeScales()).getPropagator(hostFrames);
    }

    @Override
    public Propagator propagator(Constellation constellation, Satellite satellite, GstTime start, Frames hostFrames) {
        return new HostPropagator(constellation, satellite, start, hostFrames, earth);
    }

    @Override
    public Frames frames() {
        return frames;
    }

    @Override
    public TimeScales timeScales() {
        return earth.timeScales();
    }

    @Override
    public AbsoluteDate date(GstTime time) {
        return earth.date(time);
    }
}
