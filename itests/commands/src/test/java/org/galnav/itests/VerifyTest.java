package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyTest {
    private static final String RECORDING = "giove/generx_091015_165117";

    @TempDir
    Path folder;

    @Test
    void theRealRecordingGivesPages254To259AndAgreesWithBothOfTheReceivers() throws IOException {
        Path nav = SharedData.path(RECORDING + ".nav");
        Galnav.succeed("decode", nav, "--pages", folder.resolve("pages.csv"));
        JsonNode outcome = verify(nav, 0);

        assertThat(Galnav.rows(Files.readString(folder.resolve("pages.csv"))))
                .map(row -> row.get("format") + " " + row.get("type") + row.get("crc"))
                .isEqualTo(IntStream.rangeClosed(254, 259)
                        .mapToObj(n -> "giove-e1b " + n + "Y")
                        .toList());
        assertThat(outcome.at("/total/compared_bits").asInt()).isEqualTo(240);
        assertThat(outcome.at("/total/ber").doubleValue()).isZero();
        assertThat(outcome.at("/channels/1/copy_of").asText()).isEqualTo("1");
        assertThat(Galnav.succeed("verify", nav).out())
                .contains("0 of 240 bits differ, BER 0", "sync lock at symbol 170");
    }

    @Test
    void combinedPagesOfHardSymbolsAreFlaggedAndTheirInferredBitsAreNotCounted() throws IOException {
        Path nav = folder.resolve("weak.nav");
        Path csv = folder.resolve("pages.csv");
        Path report = folder.resolve("weak.html");
        Galnav.succeed("transmit", "--signal", "e1b", "--sat", "E11", "--duration", 240, "--ebn0", 1.5, "-o", nav);

        Galnav.succeed("decode", nav, "--pages", csv, "--report", report);
        JsonNode total = verify(nav, 1).at("/total");

        long combined = Galnav.rows(Files.readString(csv)).stream()
                .filter(row -> row.get("combined").equals("Y"))
                .count();
        assertThat(combined).isGreaterThan(20);
        // A word is 129 bits with its page type. The other inferred bits are at most 33.
        assertThat(240 * total.at("/matched_pages").asLong()
                        - total.at("/compared_bits").asLong())
                .isBetween(129 * combined, 162 * combined);
        assertThat(Files.readString(report)).contains("of those combined", "<td>yes");
        Galnav.run("decode", nav, "--pages", csv, "--no-combining");
        assertThat(Galnav.rows(Files.readString(csv)))
                .isNotEmpty()
                .allMatch(row -> row.get("combined").equals("N"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--rinex", "--yuma"})
    void giovePagesGiveNoOrbitAndSayWhy(String option) {
        Galnav.Result result = Galnav.run("decode", SharedData.path(RECORDING + ".nav"), option, folder.resolve("out"));

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("GIOVE-A+B SIS ICD", "not available");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aChangedBitOfARealPageIsFoundAndPlacedWithOrWithoutTheMeasurements() throws IOException {
        List<String> lines = Files.readAllLines(SharedData.path(RECORDING + ".nav"));
        assertChangesAreFound(lines);
        Files.copy(SharedData.path(RECORDING + ".meas"), folder.resolve("changed.meas"));
        assertChangesAreFound(lines);
    }

    private void assertChangesAreFound(List<String> lines) throws IOException {
        for (int line : new int[] {2, 3}) {
            // Res-1, all of PGCNT, and a bit of each later field.
            for (int bit : new int[] {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 50, 90, 110, 119}) {
                assertThat(differences(verify(changed(lines, line, bit), 1))).containsExactly(line + ":[" + bit + "]");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"e1b, 60, 0", "e1b, 60, 119", "e5b, 60, 1", "e5a, 300, 3", "e1b, 6, 0", "e1b, 6, 77"})
    void aChangedBitOfAnyLineOfAGalileoRecordingIsFound(String signal, int seconds, int bit) throws IOException {
        List<String> lines = transmit(signal, seconds);
        int[] pageLines = IntStream.rangeClosed(1, lines.size())
                .filter(n -> lines.get(n - 1).startsWith("$@Page"))
                .toArray();

        for (int line : new int[] {pageLines[pageLines.length / 2], pageLines[pageLines.length / 2 - 1]}) {
            assertThat(differences(verify(changed(lines, line, bit), 1))).containsExactly(line + ":[" + bit + "]");
        }
    }

    @Test
    void droppedPagesAndAWrongCrcFlagAreReportedButAreNoDifference() throws IOException {
        String text = String.join("\n", transmit("e5a", 300));
        Path nav = Files.writeString(
                folder.resolve("changed.nav"),
                text.replaceFirst(".*388850\\.0.*\n", "")
                        .replace("388900.0,Y", "388900.0,N")
                        .replace("388950.0", "400000.0"));

        JsonNode channel = verify(nav, 0).at("/channels/0");

        assertThat(channel.get("findings"))
                .map(f -> f.get("kind").asText() + " " + f.at("/ours/tow").asInt() + " "
                        + f.at("/receiver/tow").asInt())
                .containsExactly(
                        "CRC_DISAGREES 388900 388900",
                        "ONLY_RECEIVER 0 400000",
                        "ONLY_OURS 388850 0",
                        "ONLY_OURS 388950 0");
    }

    @Test
    void everyPageIsMatchedThroughARecordingLongerThanWhatIsHeld() throws IOException {
        transmit("e1b", 10_001, "--flip", 3001, "--slip", "7001:5");

        JsonNode outcome = verify(folder.resolve("changed.nav"), 0);

        assertThat(outcome.at("/total/matched_pages").asInt()).isEqualTo(5000);
        assertThat(outcome.at("/channels/0/sync_events").findValuesAsText("kind"))
                .containsExactly("LOCK", "FLIP", "SLIP");
    }

    @Test
    void aRecordingWithoutSymbolsCannotBeVerifiedButStillDecodes() throws IOException {
        Path nav = Files.write(
                folder.resolve("changed.nav"),
                transmit("e1b", 200).stream()
                        .filter(line -> line.startsWith("$@Page"))
                        .toList());

        assertThat(Galnav.run("verify", nav).err()).contains("nothing to compare");
        Galnav.succeed("decode", nav, "--rinex", folder.resolve("out.rnx"));
        assertThat(folder.resolve("out.rnx")).content().contains("\nE11 2026");
    }

    private List<String> transmit(String signal, int seconds, Object... more) throws IOException {
        Path nav = folder.resolve("changed.nav");
        Stream<Object> args = Stream.of(
                "transmit",
                "--signal",
                signal,
                "--sat",
                "E11",
                "--from",
                "2399:388800",
                "--duration",
                seconds,
                "-o",
                nav);
        Galnav.succeed(Stream.concat(args, Stream.of(more)).toArray());
        return Files.readAllLines(nav);
    }

    private Path changed(List<String> original, int line, int bit) throws IOException {
        List<String> lines = new ArrayList<>(original);
        StringBuilder text = new StringBuilder(lines.get(line - 1));
        int at = text.lastIndexOf(",") + 1 + bit / 4;
        text.setCharAt(at, Character.forDigit(Character.digit(text.charAt(at), 16) ^ 8 >> bit % 4, 16));
        lines.set(line - 1, text.toString());
        return Files.write(folder.resolve("changed.nav"), lines);
    }

    private static JsonNode verify(Path nav, int status) throws IOException {
        Galnav.Result result = Galnav.run("verify", nav, "--json");
        assertThat(result.status()).as(result.out() + result.err()).isEqualTo(status);
        return new ObjectMapper().readTree(result.out());
    }

    private static List<String> differences(JsonNode outcome) {
        return outcome.findParents("bits").stream()
                .filter(finding -> !finding.get("bits").isEmpty())
                .map(finding -> finding.at("/receiver/line") + ":" + finding.get("bits"))
                .toList();
    }
}
