package org.galnav.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.galnav.orbit.Records.NOON;

import java.util.List;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.orbit.Ecef;
import org.galnav.api.orbit.Geodetic;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.orbit.SatelliteState;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.record.ReducedEphemeris;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateTest {
    private final Orbits orbits = new OrekitOrbits();

    @ParameterizedTest(name = "GST week {0}, toe {1}, {2} s later")
    @CsvSource({
        "1087, 388800, 0",
        "1087, 388800, 14400",
        "1087, 388800, -3600.25",
        "1087, 388800, 900000",
        "1087, 604200, 660",
        "1088, 0, -600",
        "1088, 0, 0",
        "0, 0, 60",
        "1023, 604200, 3600",
        "1024, 0, 1",
        "4095, 604200, 1200",
        "4096, 600, -1200"
    })
    void followsTheIcdOnAnEccentricOrbitAndAcrossWeeks(int week, int toe, double elapsed) {
        Ephemeris record = Records.inav(GstTime.ofWeek(week, toe));
        SatelliteState state = orbits.state(record, record.orbit().toe().plusSeconds(elapsed));

        Ecef before = IcdAlgorithm.position(record.orbit(), elapsed - 0.05);
        Ecef after = IcdAlgorithm.position(record.orbit(), elapsed + 0.05);
        Ecef velocity =
                Earth.ecef(Earth.vector(after).subtract(Earth.vector(before)).scalarMultiply(10));
        assertThat(state.position().distance(IcdAlgorithm.position(record.orbit(), elapsed)))
                .isLessThan(1e-5);
        assertThat(state.velocity().distance(velocity)).isLessThan(1e-4);
        assertThat(state.clock()).isCloseTo(IcdAlgorithm.clock(record, elapsed), within(1e-15));
    }

    @Test
    void theClockCountsFromTocEvenInAnotherWeek() {
        GstTime toe = GstTime.ofWeek(1088, 0);
        Ephemeris usual = Records.inav(toe);
        Ephemeris record = new Ephemeris(
                usual.satellite(),
                usual.message(),
                1,
                usual.orbit(),
                Records.clock(toe.plusSeconds(-600)),
                usual.status(),
                usual.origin());

        assertThat(orbits.state(record, toe.plusSeconds(60)).clock())
                .isCloseTo(IcdAlgorithm.clock(record, 60), within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "5440, 1", "5440, -0.1", "NaN, 0", "1e200, 0", "-5440, 0"})
    void valuesThatAreNoOrbitGiveNoPosition(double sqrtA, double eccentricity) {
        Orbit orbit = new Orbit(
                NOON,
                new Orbit.Elements(sqrtA, eccentricity, 1, 0, 0, 0),
                new Orbit.Rates(0, 0, 0),
                Orbit.Harmonics.NONE);
        OrbitRecord record = new ReducedEphemeris(Records.E11, orbit, Records.clock(NOON), Records.sentAt(null));

        assertThat(orbits.constellation(List.of(record), RecordChoice.ANY).satellites())
                .isEmpty();
        assertThatThrownBy(() -> orbits.state(record, NOON))
                .isInstanceOf(GalnavException.class)
                .hasMessageContaining("E11");
    }

    @Test
    void geodeticCoordinatesAreOnTheEllipsoid() {
        Geodetic pole = orbits.geodetic(new Ecef(0, 0, 6_356_752.314 + 100));
        Geodetic equator = orbits.geodetic(new Ecef(0, -6_378_137, 0));

        assertThat(pole.latitudeDegrees()).isCloseTo(90, within(1e-9));
        assertThat(pole.heightMetres()).isCloseTo(100, within(1e-3));
        assertThat(equator.longitudeDegrees()).isCloseTo(-90, within(1e-9));
        assertThat(equator.heightMetres()).isCloseTo(0, within(1e-3));
    }
}
