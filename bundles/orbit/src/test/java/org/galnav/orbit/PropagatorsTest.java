package org.galnav.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.galnav.orbit.Records.NOON;

import org.galnav.api.GstTime;
import org.galnav.api.record.Ephemeris;
import org.galnav.orbit.orekit.Propagators;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.data.DataContext;
import org.orekit.frames.Frames;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.analytical.gnss.GNSSPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.GNSSDate;
import org.orekit.utils.IERSConventions;

class PropagatorsTest {
    private final Propagators propagators = new OrekitPropagators();

    @Test
    void aPropagatorIsDatedInGalileoTimeAndAgreesWithTheIcd() {
        Ephemeris record = Records.inav(NOON);
        Frames frames = propagators.frames();
        GNSSPropagator propagator = propagators.propagator(record, frames);

        SpacecraftState state = propagator.propagate(propagators.date(NOON.plusSeconds(1800)));

        assertThat(propagator.getInitialState().getDate())
                .isEqualTo(new AbsoluteDate(
                        "2020-06-25T11:59:42", propagators.timeScales().getUTC()));
        Vector3D position = state.getPosition(frames.getITRF(IERSConventions.IERS_2010, true));
        assertThat(Earth.ecef(position).distance(IcdAlgorithm.position(record.orbit(), 1800)))
                .isLessThan(1e-3);
        assertThat(state.getOrbit().getA())
                .isCloseTo(Math.pow(record.orbit().elements().sqrtA(), 2), within(5000.0));
    }

    @Test
    void orekitsGlobalStateIsLeftAlone() {
        DataContext context = DataContext.getDefault();
        DateComponents rollover = GNSSDate.getRolloverReference();

        for (int week : new int[] {0, 500, 1087, 4095}) {
            GstTime toe = GstTime.ofWeek(week, 600);
            propagators.propagator(Records.almanac(toe), propagators.frames()).propagate(propagators.date(toe));
            new OrekitOrbits().state(Records.inav(toe), toe);
        }

        assertThat(DataContext.getDefault()).isSameAs(context);
        assertThat(DataContext.getDefault().getDataProvidersManager().getProviders())
                .isEmpty();
        assertThat(GNSSDate.getRolloverReference()).isEqualTo(rollover).isNull();
    }
}
