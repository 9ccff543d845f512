package org.galnav.orbit.sp3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.galnav.orbit.Records.E11;
import static org.galnav.orbit.Records.NOON;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.NoResultException;
import org.galnav.api.TimeSpan;
import org.galnav.api.orbit.Constellation;
import org.galnav.api.orbit.Epochs;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.orbit.Sp3Files;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.record.ReducedEphemeris;
import org.galnav.orbit.Earth;
import org.galnav.orbit.IcdAlgorithm;
import org.galnav.orbit.Mutations;
import org.galnav.orbit.OrekitOrbits;
import org.galnav.orbit.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.data.DataSource;
import org.orekit.files.sp3.SP3;
import org.orekit.files.sp3.SP3Parser;
import org.orekit.propagation.analytical.gnss.data.GNSSConstants;

class Sp3Test {
    private final Sp3Files files = new OrekitSp3Files();
    private final Ephemeris record = Records.inav(NOON);
    private final Constellation constellation = constellation(record);

    @Test
    void orekitReadsBackPositionsAndClocksAcrossGaps() throws IOException {
        Ephemeris later = Records.nominal(36, NOON.plusSeconds(36_000), record.message(), record.status());
        String text = write(constellation(record, later), -7200, 43_200, 900);
        Earth earth = new Earth();

        SP3 read = new SP3Parser(GNSSConstants.GALILEO_MU, 7, name -> earth.frame(), earth.timeScales())
                .parse(new DataSource("ours", () -> Mutations.bytes(text)));

        assertThat(read.getHeader().getVersion()).isEqualTo('d');
        assertThat(read.getHeader().getSatIds()).containsExactly("E11", "E36");
        assertThat(earth.time(read.getHeader().getEpoch())).isEqualTo(NOON.plusSeconds(-3600));
        assertThat(read.getHeader().getModifiedJulianDay()).isEqualTo(59_025);
        assertThat(read.getEphemeris("E11").getSegments().get(0).getCoordinates())
                .hasSize(21)
                .allSatisfy(point -> {
                    GstTime time = earth.time(point.getDate());
                    assertThat(Earth.ecef(point.getPosition())
                                    .distance(IcdAlgorithm.position(record.orbit(), time.secondsSince(NOON))))
                            .isLessThan(1e-3);
                    assertThat(point.getClockCorrection())
                            .isCloseTo(record.clock().offsetAt(time), within(1e-12));
                });
        assertThat(text.lines())
                .allMatch(line -> line.length() <= 60)
                .contains("PE36      0.000000      0.000000      0.000000 999999.999999");
    }

    @ParameterizedTest
    @CsvSource({"1e-3, 0, 0, 10.88, 0, 0", "0, 1e-7, 0, 0, 2.96, 0", "0, 0, 1e-7, 0, 0, 2.96"})
    void differencesAreBroadcastMinusPreciseInTheOrbitsOwnDirections(
            double sqrtA, double m0, double i0, double radial, double along, double cross) throws IOException {
        String precise = write(constellation(circular(0, 0, 0)), 0, 0, 900);

        List<Sp3Files.Difference> differences =
                files.compare(constellation(circular(sqrtA, m0, i0)), "p.sp3", Mutations.bytes(precise));

        assertThat(differences)
                .singleElement()
                .satisfies(difference -> assertThat(
                                new double[] {difference.radial(), difference.alongTrack(), difference.crossTrack()})
                        .containsExactly(new double[] {radial, along, cross}, within(0.01)));
    }

    @Test
    void titlesBlankLinesAndLetterCaseChangeNothing() throws IOException {
        String text = write(constellation, 0, 3600, 900);
        String untidy = "Orbits\n" + text.toLowerCase(Locale.ROOT).replace("\n", "\r\n\r\n");

        assertThat(compare(untidy)).hasSize(5).isEqualTo(compare(text));
    }

    @Test
    void damageIsNamed() throws IOException {
        String text = write(constellation, 0, 3600, 900);

        assertThatThrownBy(() -> compare("\n" + text.replaceFirst("PE11 ", "PE11x")))
                .hasMessage("p.sp3: line 25: not a valid SP3 line");
        assertThatThrownBy(() -> compare(text.substring(0, text.lastIndexOf("*  "))))
                .hasMessageContaining("has 4 epochs");
        assertThatThrownBy(() -> compare(text.replace("E11", "G11"))).isInstanceOf(NoResultException.class);
        assertThatThrownBy(() -> compare("hello")).hasMessageContaining("not an SP3 file");
        assertThatThrownBy(() -> compare(text + "VE11\n".repeat(200_000))).hasMessageContaining("over the limit");
    }

    @Test
    void whatSp3HasNoColumnsForIsRefused() {
        assertThatThrownBy(() -> write(constellation, 0, 20_000, 0.001)).hasMessageContaining("at most 9999999 epochs");
        assertThatThrownBy(() -> write(constellation, 0, 0, 100_000)).hasMessageContaining("99999 s apart");
    }

    @Test
    void fuzzedFilesGiveFiniteDifferencesOrOurOwnOneLineError() throws IOException {
        int read = 0;
        for (InputStream text : (Iterable<InputStream>) Mutations.of(write(constellation, 0, 14_400, 300))::iterator) {
            try {
                assertThat(files.compare(constellation, "p.sp3", text))
                        .allMatch(difference -> Double.isFinite(difference.distance()));
                read++;
            } catch (GalnavException e) {
                assertThat(e.getMessage()).startsWith("p.sp3: ").hasLineCount(1);
            }
        }
        assertThat(read).isPositive();
    }

    private List<Sp3Files.Difference> compare(String text) throws IOException {
        return files.compare(constellation, "p.sp3", Mutations.bytes(text));
    }

    private String write(Constellation source, int from, int to, double step) throws IOException {
        StringWriter out = new StringWriter();
        files.write(source, new Epochs(new TimeSpan(NOON.plusSeconds(from), NOON.plusSeconds(to)), step), out);
        return out.toString();
    }

    /** A satellite at its most northerly point, with small changes to its elements. */
    private static OrbitRecord circular(double sqrtA, double m0, double i0) {
        Orbit.Elements elements = new Orbit.Elements(5440.6 + sqrtA, 0, 0.98 + i0, 1, 0, Math.PI / 2 + m0);
        return new ReducedEphemeris(
                E11,
                new Orbit(NOON, elements, new Orbit.Rates(0, 0, 0), Orbit.Harmonics.NONE),
                Records.clock(NOON),
                Records.sentAt(null));
    }

    private static Constellation constellation(OrbitRecord... records) {
        return new OrekitOrbits().constellation(List.of(records), RecordChoice.EPHEMERIS);
    }
}
