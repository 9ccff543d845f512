package org.galnav.samples;

import org.galnav.api.GstTime;
import org.galnav.api.record.OrbitRecord;
import org.galnav.orbit.orekit.Propagators;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.frames.TopocentricFrame;
import org.orekit.models.earth.ReferenceEllipsoid;
import org.orekit.propagation.Propagator;
import org.orekit.propagation.events.ElevationDetector;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.IERSConventions;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

@Component(service = SetTimes.class)
public final class SetTimes {
    private final Propagators propagators;

    @Activate
    public SetTimes(@Reference Propagators propagators) {
        this.propagators = propagators;
    }

    /** When a satellite next sinks below the horizon, or the end of the search. */
    public AbsoluteDate nextSet(OrbitRecord record, GeodeticPoint site, GstTime from, GstTime to) {
        Frames frames = propagators.frames(); // or those of your own DataContext
        Frame itrf = frames.getITRF(IERSConventions.IERS_2010, true);
        Propagator propagator = propagators.propagator(record, frames);
        propagator.addEventDetector(
                new ElevationDetector(new TopocentricFrame(ReferenceEllipsoid.getWgs84(itrf), site, "site")));
        return propagator
                .propagate(propagators.date(from), propagators.date(to))
                .getDate();
    }
}
