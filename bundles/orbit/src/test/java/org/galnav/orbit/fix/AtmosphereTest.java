package org.galnav.orbit.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.galnav.orbit.Records.NOON;

import java.util.List;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.orbit.Constellation;
import org.galnav.api.orbit.Geodetic;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.state.NavigationState;
import org.galnav.orbit.Earth;
import org.galnav.orbit.OrekitOrbits;
import org.galnav.orbit.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.models.earth.ionosphere.nequick.NeQuickGalileo;
import org.orekit.time.TimeScale;

class AtmosphereTest {
    private static final double METRES_PER_TECU = 0.162372;
    private static final GeodeticPoint EQUATOR = new GeodeticPoint(0.09, -0.92, 0);

    private final Earth earth = new Earth();
    private final TimeScale utc = earth.timeScales().getUTC();

    @Test
    void theIonisationLevelIsTheReceiversAlongTheWholeRay() {
        GeodeticPoint satellite = new GeodeticPoint(0.85, -0.2, 23_222_000);
        double modip = new NeQuickGalileo(new double[3], utc) {
            double at(GeodeticPoint point) {
                return computeMODIP(point.getLatitude(), point.getLongitude());
            }
        }.at(EQUATOR);
        double constant = new NeQuickGalileo(new double[] {20 + 0.1 * modip + 0.025 * modip * modip, 0, 0}, utc)
                .stec(earth.date(NOON), EQUATOR, satellite);

        assertThat(new NeQuickG(utc).electrons(coefficients(20, null), earth.date(NOON), EQUATOR, satellite))
                .isCloseTo(constant, within(1e-6));
    }

    @Test
    void interpolatedDelaysStayNearTracedOnesAlsoAfterTheReceiverMoves() {
        Ionosphere active = coefficients(150, NOON);
        IonosphereDelays delays = new IonosphereDelays(NavigationState.of(List.of(active)), earth);
        NeQuickG direct = new NeQuickG(utc);
        Orbits orbits = new OrekitOrbits();
        Constellation constellation =
                orbits.constellation(Scene.records(Ephemeris.Message.INAV), RecordChoice.EPHEMERIS);
        GstTime midway = NOON.plusSeconds(900);

        for (Geodetic place : List.of(new Geodetic(5, -53, 0), new Geodetic(50, 10, 0))) {
            assertThat(orbits.sky(constellation, place, 10).view(midway).looks())
                    .isNotEmpty()
                    .allSatisfy(look -> {
                        GeodeticPoint site = Earth.point(place);
                        double traced = METRES_PER_TECU
                                * direct.electrons(
                                        active,
                                        earth.date(midway),
                                        site,
                                        earth.point(Earth.vector(look.state().position())));
                        assertThat(delays.delay(
                                        earth.trajectory(look.state().record()),
                                        earth.shape().transform(site),
                                        midway))
                                .isCloseTo(traced, within(traced / 100));
                    });
        }
    }

    @Test
    void coefficientsAreThoseSentLastAndNeverFromAnotherWeek() {
        Ionosphere early = coefficients(50, NOON);
        Ionosphere late = coefficients(60, NOON.plusSeconds(3600));
        IonosphereDelays delays = new IonosphereDelays(NavigationState.of(List.of(late, early)), earth);

        assertThat(Stream.of(-60, 3599, 3600, 604_800)
                        .map(seconds ->
                                delays.coefficients(NOON.plusSeconds(seconds)).orElse(null)))
                .containsExactly(early, early, late, null);
    }

    @ParameterizedTest
    @CsvSource({"0, 90, 2.42", "0, 10, 13.5", "3000, 90, 1.62", "-400, 90, 2.59", "50000, 10, 0"})
    void theTroposphereThinsWithHeight(double height, double elevationDegrees, double metres) {
        double delay = new Troposphere(earth)
                .delay(new GeodeticPoint(0.8, 0, height), Math.toRadians(elevationDegrees), earth.date(NOON));

        assertThat(delay).isCloseTo(metres, within(metres / 50));
    }

    private static Ionosphere coefficients(double ai0, GstTime sent) {
        return new Ionosphere(ai0, 0.1, 0.025, 0, Records.sentAt(sent));
    }
}
