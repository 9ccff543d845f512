package org.galnav.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.galnav.orbit.Records.NOON;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.orbit.Epochs;
import org.galnav.api.orbit.Geodetic;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.orbit.Sky;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.record.ReducedEphemeris;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class SkyTest {
    private static final Geodetic SITE = new Geodetic(-33.9, 18.4, 0);
    private static final Vector3D ZENITH = new Vector3D(Math.toRadians(18.4), Math.toRadians(-33.9));
    private static final Vector3D EAST = Vector3D.PLUS_K.crossProduct(ZENITH).normalize();
    private static final Vector3D NORTH = ZENITH.crossProduct(EAST);
    private static final TimeSpan DAY = new TimeSpan(NOON, NOON.plusSeconds(86_400));

    private final Orbits orbits = new OrekitOrbits();

    @Test
    void looksAndDopAgreeWithPlainGeometry() {
        Sky.View view = sky(nominal(Records.INAV_GOOD)).view(NOON.plusSeconds(5000));

        List<double[]> rows = new ArrayList<>();
        for (Sky.Look look : view.looks()) {
            Vector3D line = line(look.state().record(), view.time());
            assertThat(look.elevationDegrees()).isCloseTo(Math.toDegrees(line.getDelta()), within(1e-7));
            assertThat(look.azimuthDegrees()).isCloseTo((Math.toDegrees(line.getAlpha()) + 360) % 360, within(1e-7));
            assertThat(look.rangeMetres()).isCloseTo(line.getNorm(), within(1e-2));
            Vector3D unit = line.normalize();
            rows.add(new double[] {unit.getX(), unit.getY(), unit.getZ(), 1});
        }
        RealMatrix geometry = MatrixUtils.createRealMatrix(rows.toArray(double[][]::new));
        RealMatrix cofactors = MatrixUtils.inverse(geometry.transposeMultiply(geometry));
        assertThat(view.looks()).hasSizeBetween(6, 10);
        assertThat(view.dop().gdop()).isCloseTo(Math.sqrt(cofactors.getTrace()), within(1e-6));
        assertThat(view.dop().vdop()).isCloseTo(Math.sqrt(cofactors.getEntry(2, 2)), within(1e-6));
    }

    @Test
    void passesAreWhatASearchSecondBySecondFinds() {
        OrbitRecord eccentric = Records.almanac(NOON);
        List<Sky.Pass> passes = sky(List.of(eccentric)).passes(Records.E11, DAY);

        assertThat(passes).anyMatch(pass -> pass.rises() && pass.sets());
        for (GstTime time : new Epochs(DAY, 1)) {
            double elevation = Math.toDegrees(line(eccentric, time).getDelta());
            Optional<Sky.Pass> pass = passes.stream()
                    .filter(candidate -> candidate.span().contains(time))
                    .findAny();
            assertThat(pass.isPresent() == elevation > 10
                            && pass.stream()
                                    .allMatch(up -> elevation < up.peak().elevationDegrees() + 1e-6))
                    .isTrue();
        }
    }

    @Test
    void aPassEndsWithoutSettingWhereTheRecordsRunOut() {
        List<Ephemeris> records = nominal(Records.INAV_GOOD);
        Sky sky = sky(records);
        GstTime end = NOON.plusSeconds(4 * 3600);

        List<Sky.Pass> cut = records.stream()
                .flatMap(record -> sky.passes(record.satellite(), DAY).stream())
                .filter(pass -> !pass.sets())
                .toList();

        assertThat(cut)
                .hasSameSizeAs(sky.view(end).looks())
                .isNotEmpty()
                .allMatch(pass -> pass.span().to().equals(end));
    }

    @Test
    void unhealthySatellitesAreShownAndGiveNoDop() {
        Sky.View view = sky(nominal(Records.INAV_OUT)).view(NOON);

        assertThat(view.looks()).hasSizeGreaterThan(4);
        assertThat(view.usable()).isZero();
        assertThat(view.dop()).isNull();
    }

    @Test
    void satellitesInOnePlaceGiveNoDop() {
        OrbitRecord up = sky(nominal(Records.INAV_GOOD))
                .view(NOON)
                .looks()
                .get(0)
                .state()
                .record();
        List<ReducedEphemeris> copies = IntStream.rangeClosed(1, 5)
                .mapToObj(svid -> new ReducedEphemeris(new Satellite(svid), up.orbit(), up.clock(), up.origin()))
                .toList();

        assertThat(sky(copies).view(NOON).dop()).isNull();
    }

    private Sky sky(List<? extends OrbitRecord> records) {
        return orbits.sky(orbits.constellation(records, RecordChoice.ANY), SITE, 10);
    }

    private static List<Ephemeris> nominal(Health health) {
        return Records.nominal(
                Ephemeris.Message.INAV,
                new Ephemeris.Status(Records.USUAL, health, OptionalDouble.empty(), OptionalDouble.empty()));
    }

    /** From the site to the satellite: north, east, up. */
    private static Vector3D line(OrbitRecord record, GstTime time) {
        double squaredEccentricity = 6.69437999014e-3;
        double normal = 6_378_137 / Math.sqrt(1 - squaredEccentricity * ZENITH.getZ() * ZENITH.getZ());
        Vector3D site = new Vector3D(normal, ZENITH, -normal * squaredEccentricity * ZENITH.getZ(), Vector3D.PLUS_K);
        Vector3D line = Earth.vector(IcdAlgorithm.position(record.orbit(), time.secondsSince(NOON)))
                .subtract(site);
        return new Vector3D(line.dotProduct(NORTH), line.dotProduct(EAST), line.dotProduct(ZENITH));
    }
}
