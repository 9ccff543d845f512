package org.galnav.orbit;

import java.util.ArrayList;
import java.util.List;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.orbit.Constellation;
import org.galnav.api.orbit.Geodetic;
import org.galnav.api.orbit.SatelliteState;
import org.galnav.api.orbit.Sky;
import org.galnav.api.orbit.Usability;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.jspecify.annotations.Nullable;
import org.orekit.frames.TopocentricFrame;
import org.orekit.gnss.DOP;
import org.orekit.gnss.DOPComputer;
import org.orekit.propagation.Propagator;
import org.orekit.propagation.events.ElevationDetector;
import org.orekit.propagation.events.ElevationExtremumDetector;
import org.orekit.propagation.events.handlers.RecordAndContinue;
import org.orekit.utils.TrackingCoordinates;

/** The sky over a site, through Orekit's topocentric frame, event detectors and DOP. */
final class SiteSky implements Sky {
    private static final double CROSSING_CHECK_SECONDS = 60;
    private static final double PEAK_CHECK_SECONDS = 600;
    private static final double ACCURACY_SECONDS = 1e-3;
    private static final double SINGULAR_DOP = 1e5;

    private final Constellation constellation;
    private final Earth earth;
    private final TopocentricFrame site;
    private final double maskDegrees;
    private final DOPComputer dopComputer;

    SiteSky(Constellation constellation, Earth earth, Geodetic place, double maskDegrees) {
        this.constellation = constellation;
        this.earth = earth;
        this.maskDegrees = maskDegrees;
        site = new TopocentricFrame(earth.shape(), Earth.point(place), "site");
        dopComputer = DOPComputer.create(earth.shape(), site.getPoint()).withMinElevation(Math.toRadians(maskDegrees));
    }

    @Override
    public Geodetic site() {
        return Earth.geodetic(site.getPoint());
    }

    @Override
    public double maskDegrees() {
        return maskDegrees;
    }

    @Override
    public View view(GstTime time) {
        List<Look> looks = constellation.states(time).stream()
                .map(this::look)
                .filter(this::isUp)
                .toList();
        return new View(time, looks, dop(time, looks));
    }

    @Override
    public List<Pass> passes(Satellite satellite, TimeSpan span) {
        List<Pass> passes = new ArrayList<>();
        for (TimeSpan covered : constellation.coverage(satellite, span)) {
            passes.addAll(passes(
                    new SatellitePropagator(
                            time -> constellation.state(satellite, time).orElseThrow(), covered, earth),
                    covered));
        }
        return passes;
    }

    private List<Pass> passes(SatellitePropagator propagator, TimeSpan span) {
        RecordAndContinue events = new RecordAndContinue();
        ElevationDetector mask = new ElevationDetector(CROSSING_CHECK_SECONDS, ACCURACY_SECONDS, site)
                .withConstantElevation(Math.toRadians(maskDegrees))
                .withHandler(events);
        propagator.addEventDetector(mask);
        propagator.addEventDetector(
                new ElevationExtremumDetector(PEAK_CHECK_SECONDS, ACCURACY_SECONDS, site).withHandler(events));
        propagator.propagate(earth.date(span.to()));

        List<Pass> passes = new ArrayList<>();
        Look start = look(propagator.state(earth.date(span.from())));
        Pass open = isUp(start) ? new Pass(start, start, start, false, false) : null;
        for (RecordAndContinue.Event event : events.getEvents()) {
            Look look = look(propagator.state(event.getState().getDate()));
            boolean crossing = event.getDetector() instanceof ElevationDetector;
            if (open == null) {
                open = crossing && event.isIncreasing() ? new Pass(look, look, look, true, false) : null;
            } else if (crossing && !event.isIncreasing()) {
                passes.add(extend(open, look, true));
                open = null;
            } else {
                open = extend(open, look, false);
            }
        }
        if (open != null) {
            passes.add(extend(open, look(propagator.state(earth.date(span.to()))), false));
        }
        return passes;
    }

    private static Pass extend(Pass pass, Look next, boolean sets) {
        Look peak = next.elevationDegrees() > pass.peak().elevationDegrees() ? next : pass.peak();
        return new Pass(pass.first(), peak, next, pass.rises(), sets);
    }

    private @Nullable Dop dop(GstTime time, List<Look> looks) {
        List<Propagator> usable = looks.stream()
                .map(Look::state)
                .filter(state -> state.usability() != Usability.UNHEALTHY)
                .<Propagator>map(state -> new SatellitePropagator(any -> state, TimeSpan.at(time), earth))
                .toList();
        if (usable.size() < 4) {
            return null;
        }
        try {
            DOP dop = dopComputer.compute(earth.date(time), usable);
            return !(dop.getGdop() < SINGULAR_DOP)
                    ? null
                    : new Dop(dop.getGdop(), dop.getPdop(), dop.getHdop(), dop.getVdop(), dop.getTdop());
        } catch (MathIllegalArgumentException singularGeometry) {
            return null;
        }
    }

    private Look look(SatelliteState state) {
        TrackingCoordinates seen =
                site.getTrackingCoordinates(Earth.vector(state.position()), earth.frame(), earth.date(state.time()));
        return new Look(state, Math.toDegrees(seen.getAzimuth()), Math.toDegrees(seen.getElevation()), seen.getRange());
    }

    private boolean isUp(Look look) {
        return look.elevationDegrees() > maskDegrees;
    }
}
