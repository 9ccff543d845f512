package org.galnav.orbit;

import java.util.function.Function;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.galnav.api.orbit.SatelliteState;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.errors.OrekitException;
import org.orekit.errors.OrekitMessages;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.analytical.AbstractAnalyticalPropagator;
import org.orekit.propagation.analytical.gnss.data.GNSSConstants;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/** One satellite in the Earth-fixed frame, from record to record, over a span that its records cover. */
final class SatellitePropagator extends AbstractAnalyticalPropagator {
    private final Function<GstTime, SatelliteState> states;
    private final TimeSpan span;
    private final Earth earth;

    SatellitePropagator(Function<GstTime, SatelliteState> states, TimeSpan span, Earth earth) {
        super(new FrameAlignedProvider(earth.frame()));
        this.states = states;
        this.span = span;
        this.earth = earth;
        resetInitialState(new SpacecraftState(propagateOrbit(earth.date(span.from()))));
    }

    /** The search for an event may look a little beyond the span, where the satellite is held still. */
    SatelliteState state(AbsoluteDate date) {
        GstTime time = earth.time(date);
        if (span.contains(time)) {
            return states.apply(time);
        }
        return states.apply(time.isBefore(span.from()) ? span.from() : span.to());
    }

    @Override
    public Orbit propagateOrbit(AbsoluteDate date) {
        SatelliteState state = state(date);
        PVCoordinates motion = new PVCoordinates(Earth.vector(state.position()), Earth.vector(state.velocity()));
        return new CartesianOrbit(motion, earth.frame(), date, GNSSConstants.GALILEO_MU);
    }

    @Override
    protected double getMass(AbsoluteDate date) {
        return DEFAULT_MASS;
    }

    @Override
    protected void resetIntermediateState(SpacecraftState state, boolean forward) {
        throw new OrekitException(OrekitMessages.NON_RESETABLE_STATE);
    }
}
