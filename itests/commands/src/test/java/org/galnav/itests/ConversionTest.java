package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.galnav.testing.SharedData;
import org.galnav.testing.logs.Log;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConversionTest {
    private static final String LOG = "ubx/ubx_2026-04-18_e1b_e5a_e6.ubx";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"3.05", "4.02"})
    void ourOwnRinexAddsNothingToTheLogThatItCameFrom(String version) throws IOException {
        Path first = folder.resolve("first.rnx");
        Path merged = folder.resolve("merged.rnx");
        Galnav.succeed("decode", SharedData.path(LOG), "--rinex", first, "--rinex-version", version);

        Galnav.succeed("decode", first, SharedData.path(LOG), "--rinex", merged, "--rinex-version", version);

        assertThat(Files.readAllLines(first)).hasSizeGreaterThan(92 * 8).isEqualTo(Files.readAllLines(merged));
    }

    @Test
    void aSetSurvivesRtcmInEveryDigit() throws IOException {
        Path symbols = folder.resolve("e11.i8");
        Path rtcm = folder.resolve("e11.rtcm3.gz");
        Path direct = folder.resolve("direct.rnx");
        Path back = folder.resolve("back.rnx");
        Galnav.succeed("transmit", "--signal", "e5a", "--sat", "E11", "--duration", "120", "-o", symbols);

        Galnav.succeed("decode", symbols, "--rinex", direct, "--rtcm", rtcm);
        Galnav.succeed("decode", rtcm, "--rinex", back);

        assertThat(firstSet(back)).hasSize(7).isEqualTo(firstSet(direct));
    }

    /** Without its last line, the time of sending. */
    private static List<String> firstSet(Path rinex) throws IOException {
        return Files.readAllLines(rinex).stream()
                .dropWhile(line -> !line.startsWith("E11"))
                .limit(7)
                .toList();
    }

    @Test
    void theAlmanacsOfARealLogSurviveReadingAndWriting() throws IOException {
        Path first = folder.resolve("first.alm");
        Path second = folder.resolve("second.alm");
        Galnav.succeed("decode", SharedData.path("ubx/ubx_2024-02-02_e1b.ubx"), "--yuma", first);

        Galnav.succeed("decode", first, "--yuma", second);

        assertThat(Files.readAllLines(first)).hasSize(23 * 15).isEqualTo(Files.readAllLines(second));
    }

    @Test
    void aFileOfNoUseGetsItsCauseAndAdvice() throws IOException {
        Path yuma = folder.resolve("galileo.alm");
        Galnav.succeed("decode", Log.SHORT.path(), "--yuma", yuma);

        assertRefused(Files.readString(yuma).replace(" 5440.", " 5153."), "GPS almanac");
        assertRefused("     3.05           OBSERVATION DATA    E                   RINEX VERSION / TYPE\n", "locate");
    }

    private void assertRefused(String text, String advice) throws IOException {
        Galnav.Result result = Galnav.run("decode", Files.writeString(folder.resolve("file"), text));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err().lines()).singleElement().asString().contains(advice);
    }
}
