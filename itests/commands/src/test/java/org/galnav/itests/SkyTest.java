package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.galnav.itests.Galnav.rows;
import static org.galnav.itests.Galnav.run;
import static org.galnav.itests.Galnav.succeed;
import static org.galnav.itests.PositionsTest.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.galnav.testing.Browser;
import org.galnav.testing.SharedData;
import org.galnav.testing.logs.Log;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SkyTest {
    private static final String DAY = "rinex/ESBC00DNK_2020177_EN.rnx";
    private static final String STATION = "--site=55.4936,8.4568,60";

    @TempDir
    Path folder;

    @Test
    void whatStandsAboveTheMaskIsWhatTheStationTrackedAndPassesAgreeWithIt() throws IOException {
        Path views = folder.resolve("sky.csv");
        Path passes = folder.resolve("passes.csv");

        String out = succeed(
                        "sky",
                        SharedData.path(DAY),
                        STATION,
                        "--from=2020-06-25",
                        "--to=2020-06-25T01:59:30",
                        "--step=30",
                        "-o",
                        views,
                        "--passes",
                        passes)
                .out();

        List<Map<String, String>> looks = rows(Files.readString(views));
        Set<String> tracked = tracked();
        assertThat(looks)
                .hasSizeGreaterThan(1500)
                .allMatch(look -> tracked.contains(
                                look.get("satellite") + look.get("time").substring(11))
                        && number(look, "pdop") < 4);
        Map<String, String> pass = rows(Files.readString(passes)).stream()
                .filter(row -> row.get("satellite").equals("E13"))
                .findAny()
                .orElseThrow();
        assertThat(looks)
                .filteredOn(look -> look.get("satellite").equals("E13"))
                .map(look -> look.get("time"))
                .allMatch(time -> time.compareTo(pass.get("rise")) >= 0 && time.compareTo(pass.get("set")) <= 0)
                .hasSize(153);
        assertThat(out).contains(pass.get("rise"), pass.get("set"), "PDOP: ");
    }

    @Test
    void almanacsFillInForTheSatellitesWithoutAnEphemerisAndTheReportIsDrawn()
            throws IOException, InterruptedException {
        Path report = folder.resolve("sky.html");

        String out = succeed(
                        "sky",
                        Log.QUARTER.path(),
                        "--site",
                        "-20.9,55.5",
                        "--from=2025-04-25T12:00:00",
                        "--to=2025-04-26T12:00:00",
                        "--step=600",
                        "--report",
                        report)
                .out();

        assertThat(out).contains("almanac", "inav").doesNotContain("No DOP");
        Browser page = Browser.open(report);
        assertThat(page.console()).isEmpty();
        assertThat(page.drawn())
                .containsOnlyKeys("sky", "visibility", "dop")
                .allSatisfy((chart, items) -> assertThat(items).isGreaterThan(23));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--site=91,0,0 | a latitude is -90 to 90",
                "--site=here | is not LAT,LON,HEIGHT",
                "--site=55,5,8,5,60 | is not LAT,LON,HEIGHT",
                "--site=0,0,1e9 | a height is",
                "--site=0,0 --mask=91 | --mask",
                "--site=0,0 --to=2027-01-01 | over the limit of 62 days"
            })
    void wrongOptionsGetOneLine(String options, String message) {
        Galnav.Result result = run(Stream.concat(Stream.of("sky", Log.SHORT.path()), Stream.of(options.split(" ")))
                .toArray());

        assertThat(result.err()).contains(message).hasLineCount(1);
        assertThat(result.status()).isEqualTo(2);
    }

    /** Such as {@code E0100:00:30}. */
    private static Set<String> tracked() throws IOException {
        Set<String> tracked = new HashSet<>();
        String time = "";
        for (String line : Files.readAllLines(SharedData.path("rinex/ESBC00DNK_2020177_EO.rnx"))) {
            time = line.startsWith(">") ? line.substring(13, 21).replace(' ', ':') : time;
            tracked.add(line.substring(0, 3) + time);
        }
        return tracked;
    }
}
