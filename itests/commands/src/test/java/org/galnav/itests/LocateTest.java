package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.galnav.itests.Galnav.rows;
import static org.galnav.itests.Galnav.run;
import static org.galnav.itests.Galnav.succeed;
import static org.galnav.itests.PositionsTest.distance;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.galnav.testing.Browser;
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocateTest {
    private static final Map<String, String> STATION =
            Map.of("x_m", "3582105.291", "y_m", "532589.7313", "z_m", "5232754.8054");
    private static final double RNX2RTKP_RMS = 1.85;

    private final Path observations = SharedData.path("rinex/ESBC00DNK_2020177_EO.rnx");
    private final Path navigation = SharedData.path("rinex/ESBC00DNK_2020177_EN.rnx");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"--mask=10, dual", "--ionosphere=nequick, nequick"})
    void everyEpochHasAFixNearerToTheStationThanRtklibs(String option, String ionosphere) {
        List<Map<String, String>> fixes =
                rows(succeed("locate", observations, navigation, option).out());

        assertThat(fixes)
                .hasSize(240)
                .allMatch(fix -> fix.get("ionosphere").equals(ionosphere)
                        && fix.get("rejected").isEmpty());
        assertThat(rms(fixes, STATION)).isLessThan(RNX2RTKP_RMS * 2 / 3);
    }

    @Test
    void aHundredMetresOnOneSatelliteAreRejectedAndTheReportShowsIt() throws IOException, InterruptedException {
        Path faulty = Files.write(
                folder.resolve("<b>faulty.rnx"),
                Files.readAllLines(observations).stream()
                        .map(line -> line.startsWith("E05") ? longer(line) : line)
                        .toList());
        Path output = folder.resolve("fixes.csv");
        Path report = folder.resolve("fixes.html");

        String summary = succeed("locate", faulty, navigation, "-o", output, "--report", report)
                .out();

        List<Map<String, String>> fixes = rows(Files.readString(output));
        assertThat(fixes).hasSize(240).allMatch(fix -> fix.get("rejected").equals("E05"));
        assertThat(rms(fixes, STATION)).isLessThan(2);
        assertThat(summary).contains("240 of 240 epochs", "latitude 55.4935", "E05 in 240");
        Browser page = Browser.open(report);
        assertThat(page.console()).isEmpty();
        assertThat(page.drawn()).containsEntry("scatter", 240).containsKeys("offsets", "visibility", "dop");
        assertThat(page.dom()).contains("&lt;b&gt;faulty.rnx");
    }

    @Test
    void gzipAndUtf16GiveTheSameAndACutFileKeepsItsFixes() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(Files.readString(observations).replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
        }
        String clean = succeed("locate", observations, navigation).out();

        assertThat(succeed("locate", Files.write(folder.resolve("whole"), packed.toByteArray()), navigation)
                        .out())
                .isEqualTo(clean);
        Galnav.Result cut = run(
                "locate",
                Files.write(folder.resolve("cut"), Arrays.copyOf(packed.toByteArray(), packed.size() / 2)),
                navigation);
        assertThat(cut.status()).isEqualTo(2);
        assertThat(cut.err()).contains("cut: cannot read");
        assertThat(cut.out().lines())
                .hasSizeGreaterThan(100)
                .isSubsetOf(clean.lines().toList());
    }

    @Test
    void navigationDataOfAnotherDayIsNamedAsTheCauseAndReplacesNoFile() throws IOException {
        Path output = Files.writeString(folder.resolve("old.csv"), "old");

        Galnav.Result result = run("locate", observations, SharedData.path("rinex/ceda2100.18e"), "-o", output);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err())
                .contains(
                        "no fix from 2020-06-25T00:00:00 to",
                        "without a valid ephemeris",
                        "none of its 240 epochs has a fix");
        assertThat(output).hasContent("old");
    }

    @Test
    void filesMayComeInAnyOrderInPartsOrInOneZip() throws IOException {
        String text = Files.readString(observations);
        int first = text.indexOf("\n>") + 1;
        int middle = text.indexOf("\n>", text.length() / 2) + 1;
        Path early = Files.writeString(folder.resolve("early"), text.substring(0, middle));
        Path late = Files.writeString(folder.resolve("late"), text.substring(0, first) + text.substring(middle));
        Path zip = folder.resolve("station.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (Path member : List.of(early, late, navigation)) {
                out.putNextEntry(new ZipEntry(member.getFileName().toString()));
                Files.copy(member, out);
            }
        }

        Galnav.Result whole = succeed("locate", observations, navigation);

        assertThat(List.of(succeed("locate", navigation, early, late), succeed("locate", zip)))
                .containsOnly(whole);
        assertThat(succeed("locate", late, early, navigation).err()).contains("early: the epochs go back");
    }

    @Test
    void aHatanakaFileGivesTheFixesOfItsPlainForm() {
        String compact = succeed(
                        "locate",
                        SharedData.path("../samples/inputs/compressed/ESBC00DNK_R_20201770000_01D_30S_MO.crx.gz"),
                        navigation)
                .out();

        assertThat(rows(compact)).hasSize(20);
        assertThat(succeed("locate", observations, navigation).out()).startsWith(compact);
    }

    @Test
    void aLogAloneGivesFixesNoFurtherFromTheReceiversOwnThanRtklibs() {
        assertFixes("ubx/ubx_2025-04-25_coldstart_rawx.ubx", "4313749.19", "452889.10", "4661044.38", 560, 7.3);
        assertFixes("sbf/sbf_2025-04-01_12s_all.sbf", "4021428.57", "332891.93", "4923030.28", 12, 3.7);
    }

    private static void assertFixes(String log, String x, String y, String z, int fixes, double rms) {
        List<Map<String, String>> rows =
                rows(succeed("locate", SharedData.path(log)).out());

        assertThat(rows).hasSizeGreaterThanOrEqualTo(fixes);
        assertThat(rms(rows, Map.of("x_m", x, "y_m", y, "z_m", z))).isLessThan(rms);
    }

    @Test
    void besideObservationFilesALogGivesNavigationDataOnly() {
        assertThat(succeed("locate", SharedData.path("sbf/sbf_2025-04-01_12s_all.sbf"), observations, navigation)
                        .out())
                .isEqualTo(succeed("locate", observations, navigation).out());
    }

    @Test
    void satellitesCanBeChosenAndExcluded() {
        assertThat(rows(succeed("locate", observations, navigation, "--sat=E03,E05,E09,E24,E31,E15", "--exclude=E15")
                                .out())
                        .get(0))
                .containsEntry("used", "E03 E05 E09 E24 E31");
        assertThat(succeed("locate", observations, navigation, "--exclude=E05").out())
                .doesNotContain("E05");
    }

    @Test
    void whatIsMissingIsNamed() {
        assertThat(Stream.of(navigation, observations).map(file -> run("locate", file)))
                .allMatch(result -> result.status() == 2 && result.err().lines().count() == 1)
                .map(Galnav.Result::err)
                .satisfiesExactly(
                        err -> assertThat(err).contains("no observations", "RXM-RAWX"),
                        err -> assertThat(err).contains("need navigation data"));
    }

    /** With 100 m on each of the five pseudoranges that a line begins with. */
    private static String longer(String line) {
        StringBuilder changed = new StringBuilder(line);
        for (int from = 3; from < 3 + 5 * 16; from += 16) {
            String field = line.substring(from, from + 14);
            if (!field.isBlank()) {
                changed.replace(from, from + 14, String.format(Locale.ROOT, "%14.3f", Double.parseDouble(field) + 100));
            }
        }
        return changed.toString();
    }

    private static double rms(List<Map<String, String>> fixes, Map<String, String> truth) {
        return Math.sqrt(fixes.stream()
                .mapToDouble(fix -> Math.pow(distance(fix, truth), 2))
                .average()
                .orElseThrow());
    }
}
