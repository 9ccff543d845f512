package org.galnav.orbit;

import org.galnav.api.GstTime;
import org.galnav.api.NoResultException;
import org.galnav.api.Satellite;
import org.galnav.api.orbit.Constellation;
import org.galnav.api.orbit.SatelliteState;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.errors.OrekitException;
import org.orekit.errors.OrekitMessages;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.analytical.AbstractAnalyticalPropagator;
import org.orekit.propagation.analytical.gnss.data.GNSSConstants;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinates;

/** One satellite of a constellation in a host's inertial frame. It refuses a time at which there is no state. */
final class HostPropagator extends AbstractAnalyticalPropagator {
    private final Constellation constellation;
    private final Satellite satellite;
    private final Frame fixed;
    private final Frame inertial;
    private final Earth earth;

    HostPropagator(Constellation constellation, Satellite satellite, GstTime start, Frames frames, Earth earth) {
        super(new FrameAlignedProvider(frames.getEME2000()));
        this.constellation = constellation;
        this.satellite = satellite;
        this.earth = earth;
        fixed = frames.getITRF(IERSConventions.IERS_2010, true);
        inertial = frames.getEME2000();
        resetInitialState(new SpacecraftState(propagateOrbit(earth.date(start))));
    }

    @Override
    public Orbit propagateOrbit(AbsoluteDate date) {
        GstTime time = earth.time(date);
        SatelliteState state = constellation
                .state(satellite, time)
                .orElseThrow(() -> new NoResultException(satellite + " has no state at " + time
                        + constellation
                                .whyUncorrected(satellite, time)
                                .map(lack -> ": " + lack)
                                .orElse("")));
        PVCoordinates motion = fixed.getKinematicTransformTo(inertial, date)
                .transformOnlyPV(new PVCoordinates(Earth.vector(state.position()), Earth.vector(state.velocity())));
        return new CartesianOrbit(motion, inertial, date, GNSSConstants.GALILEO_MU);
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
