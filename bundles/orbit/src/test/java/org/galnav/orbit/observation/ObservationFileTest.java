package org.galnav.orbit.observation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.LeapSeconds;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.orbit.Observation;
import org.galnav.api.pipeline.Problem;
import org.galnav.orbit.Earth;
import org.galnav.orbit.Mutations;
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.data.DataSource;
import org.orekit.files.rinex.observation.RinexObservationParser;
import org.orekit.gnss.PredefinedObservationType;

class ObservationFileTest {
    private static final String VERSION_3 = """
                 3.04           OBSERVATION DATA    M                   RINEX VERSION / TYPE
            G    2 C1C L1C                                              SYS / # / OBS TYPES
            E    4 C1A C1C C1X C7Q                                      SYS / # / OBS TYPES
              2020     6    25     0     0    0.0000000     GPS         TIME OF FIRST OBS
                                                                        END OF HEADER
            > 2020 06 25 00 00  0.0000000  0  3
            G05  20000000.000 6 100000000.000 6
            E01  11111111.111 6  27616185.992 6  27616186.500 6  27616184.997 6
            E36                                  23730317.923           0.000
            > 2020 06 25 00 00 15.0000000  4  1
            E    1 C5Q                                                  SYS / # / OBS TYPES
            > 2020 06 25 00 00 20.0000000  6  1
            E01         1.000
            > 2020 06 25 00 00 30.5000000  1  1
            E 1  27616000.125 6
            """;
    private static final String VERSION_2 = """
                 2.11           OBSERVATION DATA    M (MIXED)           RINEX VERSION / TYPE
                 6    L1    C1    L2    P2    L5    C5                  # / TYPES OF OBSERV
                                                                        END OF HEADER
             20  6 25  0  0  0.0000000  0 13G01G02G03G04G05G06G07G08G09G10G11E01
                                            E36
            """ + "                  20000000.000\n\n".repeat(11) + """
             145124050.10606  27616185.992 6
              27616184.819 5

              23730316.788 7
                                        4  1
            a remark                                                    COMMENT
             20  6 25  0  0 30.0000000  0  1E01
                              27616000.125
            """;
    private static final GstTime START = GstTime.ofGpsWeek(2111, 345_600);

    private final List<Problem> problems = new ArrayList<>();

    @Test
    void version3GivesTheFirstOpenCodeOfEachSignalAndFollowsEvents() throws IOException {
        assertThat(read(VERSION_3))
                .containsExactly(
                        new Observation(
                                START,
                                List.of(
                                        range(1, Signal.E1B, 27616185.992),
                                        range(1, Signal.E5B, 27616184.997),
                                        range(36, Signal.E1B, 23730317.923))),
                        new Observation(START.plusSeconds(30.5), List.of(range(1, Signal.E5A, 27616000.125))));
        assertThat(problems).isEmpty();
    }

    @Test
    void version2CountsBlankLinesAndContinuedLists() throws IOException {
        assertThat(read(VERSION_2))
                .containsExactly(
                        new Observation(
                                START,
                                List.of(
                                        range(1, Signal.E1B, 27616185.992),
                                        range(1, Signal.E5A, 27616184.819),
                                        range(36, Signal.E5A, 23730316.788))),
                        new Observation(START.plusSeconds(30), List.of(range(1, Signal.E1B, 27616000.125))));
        assertThat(problems).isEmpty();
    }

    @Test
    void aRealFileGivesWhatOrekitsParserGives() throws IOException {
        Path file = SharedData.path("rinex/ESBC00DNK_2020177_EO.rnx");
        Earth earth = new Earth();
        Map<String, Signal> signals = Map.of("C1C", Signal.E1B, "C5Q", Signal.E5A, "C7Q", Signal.E5B);
        Map<GstTime, List<Observation.Range>> expected = new TreeMap<>();
        new RinexObservationParser(
                        PredefinedObservationType::valueOf, (system, scales) -> scales.getGPS(), earth.timeScales())
                .parse(new DataSource(file.toFile()))
                .getObservationDataSets()
                .forEach(set -> set.getObservationData().stream()
                        .filter(value ->
                                signals.containsKey(value.getObservationType().getName())
                                        && !Double.isNaN(value.getValue()))
                        .forEach(value -> expected.computeIfAbsent(earth.time(set.getDate()), time -> new ArrayList<>())
                                .add(range(
                                        set.getSatellite().getPRN(),
                                        signals.get(value.getObservationType().getName()),
                                        value.getValue()))));

        assertThat(read(Files.readString(file)))
                .hasSize(240)
                .allSatisfy(epoch -> assertThat(epoch.ranges()).isEqualTo(expected.get(epoch.time())));
    }

    @ParameterizedTest
    @CsvSource({"GAL, 0", "GLO, 18", "UTC, 18", "BDT, 14", "TAI, -19"})
    void otherTimeSystemsBecomeGst(String system, int seconds) throws IOException {
        assertThat(read(VERSION_3.replace("GPS", system)).get(0).time()).isEqualTo(START.plusSeconds(seconds));
    }

    @Test
    void utcFollowsTheGivenLeapSecondsThroughAnInsertedSecond() throws IOException {
        String text = VERSION_3.replace("GPS", "GLO").replace("25 00 00  0.0", "24 23 59 60.0");

        assertThat(read(text, LeapSeconds.BUILT_IN.with(LocalDate.of(2020, 6, 25), 19)))
                .map(Observation::time)
                .containsExactly(START.plusSeconds(18), START.plusSeconds(49.5));
    }

    @Test
    void aScaleFactorIsTakenOut() throws IOException {
        String scaled = VERSION_3
                .replace("  2020     6", "%-60sSYS / SCALE FACTOR\n  2020     6".formatted("E   10   1 C7Q"))
                .replace(" 27616184.997", "276161849.970");

        assertThat(read(scaled).get(0).ranges().get(1).metres()).isCloseTo(27616184.997, within(1e-6));
    }

    @Test
    void untidyAndJoinedFilesReadAsCleanOnes() throws IOException {
        List<Observation> both = Stream.concat(read(VERSION_3).stream(), read(VERSION_2).stream())
                .toList();

        assertThat(read("Site 7\n" + VERSION_3.toLowerCase(Locale.ROOT).replace("\n", "\r\n\r\n") + VERSION_2))
                .isEqualTo(both);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "27616185.992 | 27616x85.992 | 2 | line 8: the pseudorange '27616X85.992' is not a number",
                "GPS | XYZ | 2 | line 4: the time system 'XYZ' is not GPS, GAL, GLO, BDT, QZS, IRN, TAI or UTC",
                "E36 | E37 | 2 | line 9: the satellite '37' is not a whole number from 1 to 36",
                "06 25 00 00  0 | 06 31 00 00  0 | 1 | line 6: the date does not exist",
                "0  3 | 0  2 | 2 | line 9: the line that begins this epoch is missing or damaged",
                "000.125 6 | 0 | 2 | line 15: the line ends within a pseudorange"
            })
    void damageIsReportedWithItsLineAndTheRestIsRead(String good, String bad, int epochs, String problem)
            throws IOException {
        assertThat(read(VERSION_3.replace(good, bad))).hasSize(epochs);
        assertThat(problems).map(Problem::toString).containsExactly("o.rnx: " + problem);
    }

    @ParameterizedTest
    @CsvSource({
        "RINEX VERSION / TYPE, CRINEX VERS   / TYPE, Hatanaka",
        "OBSERVATION DATA, N: GNSS NAV DATA, holds no observations",
        "RINEX VERSION, SOMETHING ELSE, not a RINEX observation file",
        "END OF HEADER, COMMENT, ends before END OF HEADER",
        "E    4, R    4, no Galileo pseudorange"
    })
    void otherKindsOfFileAreRefusedByName(String good, String bad, String message) {
        assertThatThrownBy(() -> read(VERSION_3.replace(good, bad)))
                .isInstanceOf(GalnavException.class)
                .hasMessageContaining(message);
    }

    @Test
    void observationsAreToldFromOtherFilesByTheirHead() {
        assertThat(Stream.of(
                                "Site 7\n" + VERSION_3,
                                VERSION_2,
                                VERSION_3.replace("OBSERVATION DATA", "N: GNSS NAV DATA"),
                                "")
                        .map(text -> ObservationFile.begins(text.getBytes(StandardCharsets.UTF_8))))
                .containsExactly(true, true, false, false);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void fuzzedFilesGiveEpochsOrOurOwnError(int version) throws IOException {
        List<Observation> epochs = new ArrayList<>();
        for (InputStream text : (Iterable<InputStream>) Mutations.of(version == 2 ? VERSION_2 : VERSION_3)::iterator) {
            try {
                epochs.subList(Math.min(1, epochs.size()), epochs.size()).clear();
                ObservationFile.read(
                        "o.rnx",
                        text,
                        LeapSeconds.BUILT_IN,
                        epochs::add,
                        problem -> assertThat(problem.place()).startsWith("line "));
            } catch (GalnavException e) {
                assertThat(e.getMessage()).startsWith("o.rnx: ");
            }
        }
        assertThat(epochs).isNotEmpty();
    }

    private List<Observation> read(String text) throws IOException {
        return read(text, LeapSeconds.BUILT_IN);
    }

    private List<Observation> read(String text, LeapSeconds leaps) throws IOException {
        List<Observation> epochs = new ArrayList<>();
        ObservationFile.read("o.rnx", Mutations.bytes(text), leaps, epochs::add, problems::add);
        return epochs;
    }

    private static Observation.Range range(int svid, Signal signal, double metres) {
        return new Observation.Range(new Satellite(svid), signal, metres);
    }
}
