package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.galnav.itests.Galnav.rows;
import static org.galnav.itests.Galnav.run;
import static org.galnav.itests.Galnav.succeed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.testing.Browser;
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HasTest {
    private static final double LIGHT = 299_792_458;
    private static final double EARTH_RATE = 7.2921151467e-5;

    /** Above the receiver that made the log, and above the troposphere. */
    private static final double[] BALLOON = {-3_986_900, 3_402_400, 3_691_800};

    @TempDir
    Path folder;

    @Test
    void transmittedSymbolsComeBackAsCorrectionsInTestMode() throws IOException {
        Path symbols = folder.resolve("e6.i8");
        succeed("transmit", "--signal", "e6b", "--duration", 30, "--ebn0", 5, "-o", symbols);

        succeed("decode", symbols, "--corrections", folder.resolve("c.csv"));

        assertThat(rows(Files.readString(folder.resolve("c.csv"))))
                .hasSize(3 * 36)
                .last()
                .satisfies(row -> assertThat(row)
                        .containsAllEntriesOf(Map.of(
                                "tow",
                                "",
                                "toh",
                                "20",
                                "satellite",
                                "E36",
                                "kind",
                                "clock",
                                "clock_m",
                                "0.0000",
                                "status",
                                "test",
                                "checked",
                                "Y")));
        JsonNode message = new ObjectMapper()
                .readTree(succeed("decode", symbols, "--json").out())
                .at("/records/has_message/1");
        assertThat(message.get("time_of_hour").asInt()).isEqualTo(10);
        assertThat(message.get("reference").isNull()).isTrue();
        assertThat(message.at("/corrections/0/kind").asText()
                        + message.at("/corrections/0/satellite").asText())
                .isEqualTo("clockE01");
    }

    @Test
    void theReportDrawsTheCorrections() throws IOException, InterruptedException {
        Path report = folder.resolve("report.html");
        succeed("decode", SharedData.path("sbf/sbf_2023-08-19_cnav.sbf"), "--report", report);

        Browser page = Browser.open(report);

        assertThat(page.console()).isEmpty();
        assertThat(page.drawn().get("corrections")).isPositive();
        assertThat(page.dom()).contains("<td>G02</td>");
    }

    @Test
    void whatIsMissingIsNamed() {
        Path symbols = folder.resolve("e1.i8");
        succeed("transmit", "--signal", "e1b", "--duration", 60, "-o", symbols);
        Map.of(
                        List.of("decode", symbols, "--corrections", folder.resolve("c.csv")), "holds no HAS correction",
                        List.of("positions", symbols, "--has"), "holds no HAS message",
                        List.of("positions", symbols, "--fallback"), "--fallback needs --has",
                        List.of("positions", symbols, "--antex", symbols), "--antex needs --compare",
                        List.of("positions", symbols, "--prefer", "has"), "use positions --has")
                .forEach((words, cause) -> {
                    Galnav.Result result = run(words.toArray());
                    assertThat(result.status()).isNotZero();
                    assertThat(result.err()).contains(cause);
                });
        assertThat(folder.resolve("c.csv")).doesNotExist();
        Galnav.Result fallback = succeed("positions", symbols, "--has", "--fallback", "--step", 10);
        assertThat(rows(fallback.out()))
                .isNotEmpty()
                .allMatch(row -> row.get("source").equals("inav"));
        assertThat(fallback.err()).contains("without HAS, no valid clock correction: E01");
    }

    @Test
    void positionsAndClocksAreCssrlibsAndBeatTheBroadcastOnes() throws IOException {
        Path table = folder.resolve("has.csv");
        Map<String, String> corrected = compare(table, "--has");
        Map<String, Map<String, String>> ours = byPoint(table);
        Path sp3 = folder.resolve("has.sp3");
        succeed("positions", log(), sets(), "--has", "--step", 300, "-o", sp3);
        compare(table, "--sat", "E07,E08,E13,E21,E26,E31");
        Map<String, Map<String, String>> broadcast = byPoint(table);

        // Unlike the CSV's, these are without the relativistic term, as the truth's are.
        Deque<Double> clocks = Files.readAllLines(sp3).stream()
                .filter(line -> line.startsWith("PE") && !line.endsWith("999999.999999"))
                .map(line -> Double.valueOf(line.substring(46)))
                .collect(Collectors.toCollection(ArrayDeque::new));
        double[] squares = new double[2];
        for (Map<String, String> truth : truth().stream()
                .sorted(Comparator.comparing(row -> row.get("tow") + row.get("sat")))
                .toList()) {
            Map<String, String> row = ours.remove(truth.get("tow") + truth.get("sat"));
            for (String axis : List.of("x", "y", "z")) {
                assertThat(number(row, axis + "_m")).isCloseTo(number(truth, "has_" + axis), within(1e-3));
            }
            assertThat(clocks.remove() * 1e-6 * LIGHT).isCloseTo(number(truth, "has_clock_m"), within(1e-3));
            Map<String, String> plain = broadcast.get(truth.get("tow") + truth.get("sat"));
            squares[0] += Stream.of("radial_m", "along_m", "cross_m")
                    .mapToDouble(part -> Math.pow(number(plain, part), 2))
                    .sum();
            squares[1] += Math.pow(number(plain, "clock_difference_m"), 2);
        }
        assertThat(ours).isEmpty();
        assertThat(number(corrected, "rms_m")).isLessThan(0.1).isLessThan(Math.sqrt(squares[0] / 47) / 2);
        assertThat(number(corrected, "clock_rms_m"))
                .isCloseTo(0.064, within(0.001))
                .isLessThan(Math.sqrt(squares[1] / 47));
        assertThat(corrected).containsEntry("antenna_model", "IGS14_2178");
    }

    /** No observations of that hour are at hand, so the ranges are made from the precise orbits and clocks, without noise. */
    @Test
    void aFixGainsWhatTheOrbitsAndClocksGain() throws IOException {
        Path table = folder.resolve("has.csv");
        compare(table, "--has");
        Map<String, Map<String, String>> states = byPoint(table);
        StringBuilder rinex = new StringBuilder(String.format(
                "%-60sRINEX VERSION / TYPE\n%-60sSYS / # / OBS TYPES\n%-60sEND OF HEADER\n",
                "     3.04           OBSERVATION DATA    E", "E    2 C1C C5Q", ""));
        truth().stream()
                .collect(Collectors.groupingBy(row -> (int) number(row, "tow"), TreeMap::new, Collectors.toList()))
                .forEach((tow, epoch) -> {
                    rinex.append(String.format(
                            Locale.ROOT, "> 2023 07 08 04 %02d  0.0000000  0%3d\n", tow % 3600 / 60, epoch.size()));
                    for (Map<String, String> truth : epoch) {
                        double range = range(truth, states.get(tow + truth.get("sat")));
                        rinex.append(String.format(Locale.ROOT, "%s%14.3f  %14.3f\n", truth.get("sat"), range, range));
                    }
                });
        Path observations = Files.writeString(folder.resolve("balloon.obs"), rinex);

        List<Map<String, String>> plain =
                rows(succeed("locate", observations, log(), sets(), "--mask", 0).out());
        List<Map<String, String>> corrected = rows(succeed("locate", observations, log(), sets(), "--mask", 0, "--has")
                .out());

        assertThat(corrected).hasSameSizeAs(plain).hasSizeGreaterThan(8);
        assertThat(rms(corrected)).isLessThan(rms(plain) / 3);
    }

    private Map<String, String> compare(Path table, Object... options) {
        Stream<Object> common = Stream.of(
                "positions",
                log(),
                sets(),
                "--from",
                "2269:533100",
                "--to",
                "2269:536100",
                "-o",
                table,
                "--compare",
                sample("COD0MGXFIN_20231890000_01D_05M_ORB.SP3.gz"),
                "--antex",
                sample("igs14_galileo.atx.gz"));
        List<Map<String, String>> statistics = rows(
                succeed(Stream.concat(common, Stream.of(options)).toArray()).out());
        return statistics.get(statistics.size() - 1);
    }

    /** From the precise position and clock, with our velocity and the relativistic term that goes with it. */
    private static double range(Map<String, String> truth, Map<String, String> state) {
        double distance = 0;
        for (int round = 0; round < 4; round++) {
            double travel = distance / LIGHT;
            double[] at = Stream.of("x", "y", "z")
                    .mapToDouble(axis -> number(truth, "sp3_apc_" + axis) - travel * number(state, "v" + axis + "_mps"))
                    .toArray();
            double turn = EARTH_RATE * travel;
            distance = distance(at[0] + turn * at[1], at[1] - turn * at[0], at[2]);
        }
        return distance
                - number(truth, "sp3_clock_m")
                - (number(state, "clock_s") * LIGHT - number(truth, "has_clock_m"));
    }

    private static double rms(List<Map<String, String>> fixes) {
        return Math.sqrt(fixes.stream()
                .mapToDouble(fix -> Math.pow(distance(number(fix, "x_m"), number(fix, "y_m"), number(fix, "z_m")), 2))
                .average()
                .orElseThrow());
    }

    private static double distance(double x, double y, double z) {
        return Math.hypot(Math.hypot(x - BALLOON[0], y - BALLOON[1]), z - BALLOON[2]);
    }

    private static Map<String, Map<String, String>> byPoint(Path table) throws IOException {
        return rows(Files.readString(table)).stream()
                .collect(Collectors.toMap(row -> row.get("tow") + row.get("satellite"), row -> row));
    }

    private static List<Map<String, String>> truth() throws IOException {
        return rows(Files.readString(sample("truth/cssrlib_2023-07-08_applied.csv")));
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private static Path log() {
        return sample("cssrlib_2023-07-08_e6.txt.gz");
    }

    private static Path sets() {
        return sample("SEPT1890.23P");
    }

    private static Path sample(String name) {
        return SharedData.path("../samples/has/" + name);
    }
}
