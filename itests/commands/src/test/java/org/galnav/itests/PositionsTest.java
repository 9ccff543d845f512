package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.galnav.itests.Galnav.rows;
import static org.galnav.itests.Galnav.run;
import static org.galnav.itests.Galnav.succeed;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galnav.testing.SharedData;
import org.galnav.testing.logs.Log;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PositionsTest {
    private static final String DAY = "rinex/ESBC00DNK_2020177_EN.rnx";
    private static final String PRECISE = "sp3/GRG0MGXFIN_20201770000_01D_15M_ORB.SP3";
    private static final String FITTED = "giove/giove-b-fitted.rnx";
    private static final String LOG = "ubx/ubx_2024-02-02_e1b.ubx";

    @TempDir
    Path folder;

    @Test
    void theFittedGioveEphemerisGivesTheWholePublishedTableToAMillimetre() throws IOException {
        List<Double> errors = gioveErrors(FITTED, "--extrapolate");

        assertThat(errors).hasSize(15).allMatch(error -> error < 1e-3);
    }

    @Test
    void theBroadcastGioveEphemerisGivesTheTwoRowsThatItIsValidFor() throws IOException {
        assertThat(gioveErrors("giove/giove-b-broadcast.rnx", "--sat=E16"))
                .hasSize(2)
                .allMatch(error -> error < 1);
    }

    @Test
    void aDayOfBroadcastOrbitsIsWithinAMetreOfThePreciseOnesEccentricSatellitesIncluded() throws IOException {
        Path differences = folder.resolve("differences.csv");

        Map<String, Map<String, String>> table = bySatellite(
                succeed("positions", SharedData.path(DAY), "--compare", SharedData.path(PRECISE), "-o", differences)
                        .out());

        assertThat(table).hasSize(25);
        assertThat(Stream.of("all", "E14", "E18"))
                .allMatch(satellite -> number(table.get(satellite), "median_m") < 1.1);
        assertThat(rows(Files.readString(differences)))
                .hasSize(Integer.parseInt(table.get("all").get("epochs")))
                .filteredOn(row -> row.get("satellite").equals("E14"))
                .isNotEmpty()
                .allMatch(row -> row.get("healthy").equals("N"));
    }

    @Test
    void clocksAreWithinNanosecondsOfThePreciseOnes() throws IOException {
        Path ours = folder.resolve("first.SP3");
        succeed(
                "positions",
                SharedData.path(DAY),
                "--from=2111:345600",
                "--to=2111:345600",
                "--prefer=fnav",
                "--sat=1,3,5,9,15,24,31",
                "-o",
                ours);

        Map<String, Double> precise = firstClocks(SharedData.path(PRECISE));

        assertThat(firstClocks(ours))
                .hasSize(7)
                .allSatisfy((satellite, micros) -> assertThat(micros).isCloseTo(precise.get(satellite), within(0.003)));
    }

    @Test
    void ourSp3HoldsThePositionsThatWeCompute() {
        Path ours = folder.resolve("day.sp3");
        succeed("positions", Log.LONG.path(), "--step", 900, "-o", ours);

        assertThat(number(
                        bySatellite(succeed("positions", Log.LONG.path(), "--compare", ours)
                                        .out())
                                .get("all"),
                        "max_m"))
                .isLessThanOrEqualTo(0.001);
    }

    @ParameterizedTest
    @CsvSource({LOG + ", inav", "pages/cssrlib_2025-02-15_fnav.txt, fnav"})
    void almanacPositionsAreWithinFiveKilometresOfEphemerisPositions(String log, String source) {
        Map<String, Map<String, String>> almanac =
                rows(succeed("positions", SharedData.path(log), "--almanac").out()).stream()
                        .collect(Collectors.toMap(PositionsTest::key, row -> row));

        List<Map<String, String>> both = rows(
                        succeed("positions", SharedData.path(log)).out())
                .stream()
                .filter(row -> row.get("source").equals(source) && almanac.containsKey(key(row)))
                .toList();

        assertThat(almanac.values()).allMatch(row -> row.get("source").equals("almanac"));
        assertThat(both.stream().map(row -> row.get("satellite")).distinct()).hasSizeGreaterThan(5);
        assertThat(both)
                .map(row -> distance(row, almanac.get(key(row))))
                .allMatch(metres -> metres > 10 && metres < 5000);
    }

    @Test
    void reducedEphemeridesAreNearTheFullOnesAndOfUnknownHealth() {
        Path log = SharedData.path(LOG);
        Map<String, Map<String, String>> full = rows(succeed("positions", log).out()).stream()
                .collect(Collectors.toMap(PositionsTest::key, row -> row));

        assertThat(rows(succeed("positions", log, "--prefer", "reduced").out()))
                .filteredOn(row -> row.get("source").equals("reduced"))
                .hasSizeGreaterThan(50)
                .allMatch(row -> row.get("healthy").isEmpty() && distance(row, full.get(key(row))) < 300);
    }

    @Test
    void aYumaFileAloneGivesADay() {
        Path yuma = folder.resolve("week.alm");
        succeed("decode", Log.QUARTER.path(), "--yuma", yuma);

        assertThat(rows(succeed("positions", yuma, "--step", 3600, "--sat", "E11")
                        .out()))
                .hasSizeBetween(24, 25)
                .allMatch(row ->
                        row.get("source").equals("almanac") && row.get("time").startsWith("2025-04"));
    }

    @Test
    void withoutTimesALogGivesTheSpanOfItsPages() {
        assertThat(rows(succeed("positions", Log.LONG.path()).out()).stream()
                        .map(row -> row.get("time"))
                        .distinct())
                .hasSizeBetween(59, 61)
                .allMatch(time -> time.matches("2022-06-13T(12:..|13:00):00"));
    }

    @Test
    void aTimeInUtcIsShownInGstAndStepsMayBeFractions() {
        assertThat(rows(succeed(
                                "positions",
                                Log.SHORT.path(),
                                "--sat=E01",
                                "--from=2026-04-13T12:00:00Z",
                                "--to=2414:129618.2",
                                "--step=0.1")
                        .out()))
                .map(row -> row.get("time") + " " + row.get("tow"))
                .containsExactly(
                        "2026-04-13T12:00:18 129618",
                        "2026-04-13T12:00:18.1 129618.1",
                        "2026-04-13T12:00:18.2 129618.2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--from=2026-04-14 | 1 | the last until 2026-04-13T16:00:00, and --extrapolate",
                "--to=2026-04-12 | 1 | no record is valid at 2026-04-12T00:00:00 GST",
                "--sat=E09 | 1 | no ephemeris of E09",
                "--almanac | 1 | no almanac",
                "--step=0 | 2 | a step is from 0.001 s",
                "--step=NaN | 2 | a step is from 0.001 s",
                "--from=2026-04-14 --to=2026-04-13 | 2 | cannot end at",
                "--to=2046-01-01 --step=1 --extrapolate | 2 | over the limit of 200000000 rows",
                "--compare=absent.sp3 | 2 | absent.sp3: cannot read"
            })
    void whatCannotBeAnsweredGetsOneLineAndReplacesNoFile(String options, int status, String message)
            throws IOException {
        Path rinex = folder.resolve("noon.rnx");
        succeed("decode", Log.SHORT.path(), "--rinex", rinex);
        Path output = Files.writeString(folder.resolve("old.csv"), "old");

        Galnav.Result result =
                run(Stream.concat(Stream.of("positions", rinex, "-o", output), Stream.of(options.split(" ")))
                        .toArray());

        assertThat(result.err()).contains(message).hasLineCount(1);
        assertThat(result.status()).isEqualTo(status);
        assertThat(output).hasContent("old");
    }

    @Test
    void rowsStreamOutInAHeapThatCouldNotHoldThem() throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                        Galnav.HOME.resolve("bin/galnav").toString(),
                        "positions",
                        Log.QUARTER.path().toString(),
                        "--almanac",
                        "--from=2025-04-25T00:00:00",
                        "--to=2025-04-25T05:59:59",
                        "--step=1",
                        "--extrapolate")
                .redirectErrorStream(true);
        command.environment().put("GALNAV_OPTS", "-Xmx40m");

        Process process = command.start();

        try (BufferedReader out = process.inputReader()) {
            assertThat(out.lines().count()).isEqualTo(1 + 24 * 6 * 3600);
        }
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void decodeDoesNotLoadOrekit() throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                        Galnav.HOME.resolve("bin/galnav").toString(),
                        "decode",
                        Log.SHORT.path().toString())
                .redirectErrorStream(true);
        command.environment().put("GALNAV_OPTS", "-verbose:class");

        Process process = command.start();

        try (BufferedReader out = process.inputReader()) {
            assertThat(out.lines())
                    .anyMatch(line -> line.contains("DecodeCommand"))
                    .noneMatch(line -> line.contains(" org.orekit."));
        }
        assertThat(process.waitFor()).isZero();
    }

    private static List<Double> gioveErrors(String file, String option) throws IOException {
        List<Map<String, String>> table = rows(Files.readString(SharedData.path("giove/giove-b-positions.csv")));
        List<Map<String, String>> ours = rows(succeed(
                        "positions",
                        SharedData.path(file),
                        "--from=1553:399600",
                        "--to=1553:450000",
                        "--step=3600",
                        option)
                .out());
        return IntStream.range(0, ours.size())
                .mapToObj(row -> distance(ours.get(row), table.get(row)))
                .toList();
    }

    private static Map<String, Double> firstClocks(Path sp3) throws IOException {
        return Files.readAllLines(sp3).stream()
                .filter(line -> line.startsWith("PE"))
                .collect(Collectors.toMap(
                        line -> line.substring(1, 4),
                        line -> Double.valueOf(line.substring(46, 60)),
                        (first, later) -> first));
    }

    private static Map<String, Map<String, String>> bySatellite(String csv) {
        return rows(csv).stream().collect(Collectors.toMap(row -> row.get("satellite"), row -> row));
    }

    private static String key(Map<String, String> row) {
        return row.get("satellite") + row.get("time");
    }

    static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    static double distance(Map<String, String> one, Map<String, String> other) {
        return Math.sqrt(Stream.of("x_m", "y_m", "z_m")
                .mapToDouble(axis -> Math.pow(number(one, axis) - number(other, axis), 2))
                .sum());
    }
}
