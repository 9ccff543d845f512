package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.galnav.testing.Browser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulateTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"inav", "fnav", "giove-e1b", "giove-e5a"})
    void anyFormatLosesPagesInNoiseAndNoneWithoutIt(String format) throws IOException {
        Path csv = folder.resolve("rates.csv");

        Galnav.succeed(
                "simulate", "--format", format, "--ebn0", "3:9:6", "--pages", 100, "--decoders", "hard", "--csv", csv);

        assertThat(Files.readString(csv))
                .startsWith("ebn0_db,decoder,pages,bits,bit_errors,ber,page_errors,per,undetected,symbol_error_rate,");
        List<Map<String, String>> rows = Galnav.rows(Files.readString(csv));
        assertThat(rows).extracting(row -> row.get("ebn0_db")).containsExactly("3.0", "9.0");
        assertThat(Double.parseDouble(rows.get(0).get("per"))).isBetween(0.15, 0.7);
        assertThat(rows.get(1)).containsEntry("pages", "100").containsEntry("page_errors", "0");
    }

    @Test
    void theSeedAloneDecidesTheNumbers() {
        assertThat(table(3, 1)).isEqualTo(table(3, 4)).isNotEqualTo(table(4, 1));
    }

    @Test
    void theReportDrawsEveryCurve() throws IOException, InterruptedException {
        Path report = folder.resolve("rates.html");
        Galnav.succeed(
                "simulate", "--ebn0", "3:7:2", "--pages", 100, "--bursts", 0.1, "--no-interleaver", "--report", report);

        Browser page = Browser.open(report);

        assertThat(page.console()).isEmpty();
        assertThat(page.drawn())
                .containsOnlyKeys("rates", "gain")
                .allSatisfy((chart, items) -> assertThat(items).isPositive());
        assertThat(page.dom()).contains("no interleaver", "burst with probability 0.1");
    }

    @Test
    void theRealMessageGivesSetsAgainstCn0() throws IOException, InterruptedException {
        Path csv = folder.resolve("sets.csv");
        Path report = folder.resolve("sets.html");
        Galnav.succeed(
                "simulate",
                "--signal",
                "e5a",
                "--cn0",
                "12:24:12",
                "--runs",
                1,
                "--minutes",
                20,
                "--fading",
                1,
                "--rice",
                10,
                "--csv",
                csv,
                "--report",
                report);

        Browser page = Browser.open(report);

        assertThat(Galnav.rows(Files.readString(csv)))
                .extracting(
                        row -> row.get("decoder") + " " + row.get("sets_found").equals(row.get("sets")))
                .containsExactly(
                        "plain false", "list false", "combined true", "plain true", "list true", "combined true");
        assertThat(page.console()).isEmpty();
        assertThat(page.drawn()).containsOnlyKeys("sets");
        assertThat(page.dom()).contains("Time to first ephemeris", "Rice factor 10");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --format lnav      | there are cnav, fnav,
            --ebn0 5:1:1       | must rise
            --ebn0 1:2:0       | at most 1000 points
            --ebn0 1,5         | FROM:TO:STEP
            --ebn0 NaN         | FROM:TO:STEP
            --ebn0 -50         | from -20 to 100 dB
            --pages 0          | pages, not 0
            --errors 0         | before the first error
            --threads 0        | at least one thread
            --slips 2          | probability
            --flips NaN        | probability
            --burst-length 0   | at least one symbol
            --decoders viterbi | viterbi
            --cn0 20           | --cn0 needs --signal
            --signal e1b --ebn0 1    | --ebn0 does not go with --signal
            --signal e6b             | the signals are [e1b, e5a, e5b]
            --signal e1b --cn0 -1    | from 0 to 80 dB-Hz
            --signal e1b --runs 0    | runs, not 0
            --signal e1b --minutes 5 | 20 to 1440 minutes
            --signal e1b --rice 3    | --rice needs --fading
            --signal e1b --fading 0  | a time above 0
            """)
    void aBadOptionGetsOneLine(String options, String message) {
        Galnav.Result result = Galnav.run((Object[]) ("simulate " + options).split(" "));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).hasLineCount(1).contains(message);
    }

    private static List<String> table(int seed, int threads) {
        return Galnav.succeed(
                        "simulate",
                        "--ebn0",
                        4,
                        "--pages",
                        600,
                        "--decoders",
                        "hard",
                        "--seed",
                        seed,
                        "--threads",
                        threads)
                .out()
                .lines()
                .skip(1)
                .toList();
    }
}
