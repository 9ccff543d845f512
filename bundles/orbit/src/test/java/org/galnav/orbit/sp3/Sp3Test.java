package org.galnav.orbit.sp3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.galnav.orbit.Records.E11;
import static org.galnav.orbit.Records.NOON;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.LeapSeconds;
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
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.data.DataSource;
import org.orekit.files.sp3.SP3;
import org.orekit.files.sp3.SP3Parser;
import org.orekit.propagation.analytical.gnss.data.GNSSConstants;

class Sp3Test {
    private final Sp3Files files = new OrekitSp3Files();
    private final List<String> problems = new ArrayList<>();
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
                .hasMessageContaining("announces 5 epochs, but the file has 4");
        assertThatThrownBy(() -> compare(text.replace("E11", "G11"))).isInstanceOf(NoResultException.class);
        assertThatThrownBy(() -> compare("hello")).hasMessageContaining("not an SP3 file");
        assertThatThrownBy(() -> readOn(text.replace(" GAL ", " XYZ ")))
                .hasMessageStartingWith("p.sp3: line 13: the time system 'XYZ'");
        assertThatThrownBy(() -> readOn(text.replace("%c", "/*"))).hasMessageContaining("no %c line");
        String epoch = text.substring(text.lastIndexOf("*  "));
        assertThatThrownBy(() -> compare(text + epoch.repeat(200_000))).hasMessageContaining("over the limit");
    }

    @ParameterizedTest
    @CsvSource({"GPS, 0", "ccc, 0", "QZS, 0", "IRN, 0", "BDT, 14", "TAI, -19", "UTC, 19", "GLO, 19"})
    void everyTimeSystemBecomesGstByTheGivenLeapSeconds(String system, int seconds) throws IOException {
        String text = write(constellation, 0, 0, 900).replace(" GAL ", " " + system + " ");
        LeapSeconds leaps = LeapSeconds.BUILT_IN.with(LocalDate.of(2020, 1, 1), 19);

        assertThat(files.compare(constellation, "p.sp3", Mutations.bytes(text), leaps, problem -> {}))
                .map(difference -> difference.state().time())
                .containsExactly(NOON.plusSeconds(seconds));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(?m)^PE11.{42} | PE11      0.000000      0.000000      0.000000 | 4 |",
                "(?m)^PE11 | PG11 | 4 |",
                "5 ORBIT | 9 ORBIT | 5 | line 1: announces 9 epochs, but the file has 5",
                "5 ORBIT | 2 ORBIT | 5 | line 1: announces 2 epochs, but the file has 5",
                "(?m)^PE11. | PE11x | 4 | line 24: not a valid SP3 line",
                "25 12 15 | 31 12 15 | 4 | line 25: the date does not exist",
                ".* 12 15 .* | '' | 4 | line 26: the line that begins this epoch is missing",
                ".* 12 15 .* | 2020 | 4 | line 25: not a valid SP3 line; the rest of its epoch is left out"
            })
    void whatIsAbsentStaleOrDamagedCostsNoOtherEpoch(String good, String bad, int epochs, String problem)
            throws IOException {
        assertThat(readOn(write(constellation, 0, 3600, 900).replaceFirst(good, bad)))
                .hasSize(epochs)
                .allMatch(difference -> difference.distance() < 1e-3);
        assertThat(problems.stream().findFirst())
                .isEqualTo(Optional.ofNullable(problem).map(text -> "p.sp3: " + text));
    }

    @Test
    void joinedFilesKeepTheirOwnTimeSystems() throws IOException {
        String text = write(constellation, 0, 0, 900);

        assertThat(compare(text.replace(" GAL ", " UTC ") + text))
                .map(difference -> difference.state().time())
                .containsExactly(NOON, NOON.plusSeconds(18));
    }

    @Test
    void aRealFileGivesWhatOrekitsParserGives() throws IOException {
        String text = Files.readString(SharedData.path("sp3/GRG0MGXFIN_20201770000_01D_15M_ORB.SP3"));
        Earth earth = new Earth();
        SP3 expected = new SP3Parser(GNSSConstants.GALILEO_MU, 7, name -> earth.frame(), earth.timeScales())
                .parse(new DataSource("real", () -> Mutations.bytes(text.replace("TRACK", "ORBIT"))));

        assertThat(Sp3Input.read("real", Mutations.bytes(text), LeapSeconds.BUILT_IN, problem -> {}))
                .hasSize(24 * 96)
                .allMatch(point ->
                        expected
                                .getEphemeris(point.satellite().toString())
                                .getSegments()
                                .get(0)
                                .getCoordinates()
                                .stream()
                                .anyMatch(other -> earth.time(other.getDate()).equals(point.time())
                                        && other.getPosition().distance(point.position()) < 1e-6));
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
                assertThat(files.compare(constellation, "p.sp3", text, LeapSeconds.BUILT_IN, problem -> {}))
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

    private List<Sp3Files.Difference> readOn(String text) throws IOException {
        return files.compare(
                constellation,
                "p.sp3",
                Mutations.bytes(text),
                LeapSeconds.BUILT_IN,
                problem -> problems.add(problem.toString()));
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
