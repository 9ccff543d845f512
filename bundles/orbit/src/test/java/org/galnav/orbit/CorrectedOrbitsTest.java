package org.galnav.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.galnav.orbit.Records.E11;
import static org.galnav.orbit.Records.NOON;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.galnav.api.correction.CorrectedSatellite;
import org.galnav.api.correction.Correction;
import org.galnav.api.correction.HasMessage;
import org.galnav.api.correction.HasOffer;
import org.galnav.api.orbit.Constellation;
import org.galnav.api.orbit.OrbitSource;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.orbit.SatelliteState;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.orbit.orekit.Propagators;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.frames.Frame;
import org.orekit.propagation.Propagator;
import org.orekit.utils.IERSConventions;

class CorrectedOrbitsTest {
    private static final GstTime SENT = NOON.plusSeconds(700);
    private static final RecordChoice FALLBACK = RecordChoice.EPHEMERIS.preferring(OrbitSource.HAS);

    private final Orbits orbits = new OrekitOrbits();
    private final Ephemeris named = Records.inav(NOON);
    private final HasMessage message =
            Corrections.message(SENT, List.of(Corrections.orbit(E11, 1, 1, 2, 3), Corrections.clock(E11, 0.5)));

    @Test
    void correctionsAreAddedToTheSetThatTheyNameEvenIfThereIsANewerOne() {
        SatelliteState corrected = orbits.constellation(
                        List.of(named, newer(Records.INAV_GOOD), message), RecordChoice.HAS)
                .state(E11, SENT)
                .orElseThrow();

        Vector3D position = Earth.vector(IcdAlgorithm.position(named.orbit(), 700));
        Vector3D ahead = Earth.vector(IcdAlgorithm.position(named.orbit(), 700.5))
                .subtract(Earth.vector(IcdAlgorithm.position(named.orbit(), 699.5)))
                .normalize();
        Vector3D up = position.subtract(position.dotProduct(ahead), ahead).normalize();
        Vector3D shift = Earth.vector(corrected.position()).subtract(position);
        assertThat(shift.dotProduct(up)).isCloseTo(1, within(1e-4));
        assertThat(shift.dotProduct(ahead)).isCloseTo(2, within(1e-4));
        assertThat(shift.dotProduct(up.crossProduct(ahead))).isCloseTo(3, within(1e-4));
        assertThat((corrected.clock() - IcdAlgorithm.clock(named, 700)) * 299_792_458)
                .isCloseTo(0.5, within(1e-4));
        assertThat(corrected.source()).hasToString("has");
    }

    @Test
    void withoutAValidCorrectionThereIsAReasonAndOnlyTheFallbackHasAState() {
        GstTime late = SENT.plusSeconds(61);
        Constellation strict = orbits.constellation(List.of(named, message), RecordChoice.HAS);
        assertThat(strict.state(E11, late)).isEmpty();
        assertThat(strict.whyUncorrected(E11, late)).contains(HasOffer.Lack.NO_CLOCK);
        assertThat(strict.coverage(E11, new TimeSpan(NOON, late)))
                .containsExactly(new TimeSpan(SENT, SENT.plusSeconds(60)));
        assertThat(Stream.of(SENT, late)
                        .map(time -> orbits.constellation(List.of(named, message), FALLBACK)
                                .state(E11, time)
                                .orElseThrow()
                                .source()))
                .containsExactly(OrbitSource.HAS, OrbitSource.INAV);
        assertThat(orbits.constellation(
                                List.of(Records.fnav(NOON), newer(Records.INAV_GOOD), message), RecordChoice.HAS)
                        .whyUncorrected(E11, SENT))
                .contains(HasOffer.Lack.NO_SET);
    }

    @Test
    void aWarningInANewerSetEndsTheCorrectedOrbit() {
        Constellation constellation =
                orbits.constellation(List.of(named, newer(Records.INAV_OUT), message), RecordChoice.HAS);
        assertThat(constellation.whyUncorrected(E11, SENT)).contains(HasOffer.Lack.UNHEALTHY);
    }

    @Test
    void coverageEndsWithTheSetBetweenTwoMessages() {
        GstTime expiry = NOON.plusSeconds(4 * 3600);
        HasMessage last = Corrections.message(expiry.plusSeconds(-20), message.corrections());
        assertThat(orbits.constellation(List.of(named, last), RecordChoice.HAS)
                        .coverage(E11, new TimeSpan(NOON, expiry.plusSeconds(100))))
                .containsExactly(new TimeSpan(expiry.plusSeconds(-20), expiry));
    }

    @Test
    void doNotUseBarsTheFallbackToo() {
        HasMessage barred = Corrections.message(
                SENT, List.of(new Correction.Clock(CorrectedSatellite.of(E11), 60, OptionalDouble.empty(), true)));
        assertThat(orbits.constellation(List.of(named, barred), FALLBACK).state(E11, SENT))
                .isEmpty();
    }

    @Test
    void aHostsPropagatorFollowsTheCorrectionsAndNeverDropsThem() {
        Propagators propagators = new OrekitPropagators();
        Constellation constellation = orbits.constellation(List.of(named, message), RecordChoice.HAS);
        SatelliteState expected = constellation.state(E11, SENT.plusSeconds(30)).orElseThrow();
        Frame fixed = propagators.frames().getITRF(IERSConventions.IERS_2010, true);

        Propagator propagator = propagators.propagator(constellation, E11, SENT, propagators.frames());

        var motion = propagator.propagate(propagators.date(expected.time())).getPVCoordinates(fixed);
        assertThat(Earth.ecef(motion.getPosition()).distance(expected.position()))
                .isLessThan(1e-4);
        assertThat(Earth.ecef(motion.getVelocity()).distance(expected.velocity()))
                .isLessThan(1e-6);
        assertThatThrownBy(() -> propagator.propagate(propagators.date(SENT.plusSeconds(61))))
                .hasMessageEndingWith("no valid clock correction");
        assertThatThrownBy(() -> propagators.propagator(expected.record(), propagators.frames()))
                .hasMessageContaining("cannot hold corrections");
    }

    private static Ephemeris newer(Health health) {
        GstTime toe = NOON.plusSeconds(600);
        Ephemeris set = Records.ephemeris(Ephemeris.Message.INAV, toe, health, Records.USUAL, toe);
        return new Ephemeris(E11, set.message(), 2, set.orbit(), set.clock(), set.status(), set.origin());
    }
}
