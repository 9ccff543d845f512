package org.galnav.itests.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecognitionTest {
    /** What each file of the test data is, by the first pattern that its name fits. */
    private static final List<Map.Entry<String, String>> KINDS = List.of(
            Map.entry(".*\\.ubx", "ubx"),
            Map.entry(".*\\.sbf", "sbf"),
            Map.entry(".*\\.i8", "i8"),
            Map.entry(".*_hard\\.txt", "bits"),
            Map.entry("cssrlib.*\\.txt", "cssrlib"),
            Map.entry("osnma.*\\.csv", "osnma"),
            Map.entry("generx.*", "getr"),
            Map.entry(".*yuma\\.txt", "yuma"),
            Map.entry(".*_EO\\.rnx", "refused: these are RINEX observations"),
            Map.entry(".*\\.SP3", "refused: these are SP3"),
            Map.entry(".*\\.(rnx|nav|18e)", "rinex"),
            Map.entry(".*", "unknown"));

    @Test
    void everyFileOfTheTestDataIsTakenForWhatItIs() throws IOException {
        try (Stream<Path> tree = Files.walk(SharedData.path(""))) {
            assertThat(tree.filter(Files::isRegularFile)
                            .filter(file -> !file.toString().contains("icd_annex")))
                    .hasSizeGreaterThan(50)
                    .allSatisfy(file -> assertThat(Inputs.verdict(Files.readAllBytes(file)))
                            .as(file.toString())
                            .startsWith(kind(file.getFileName().toString())));
        }
    }

    private static String kind(String name) {
        return KINDS.stream()
                .filter(kind -> name.matches(kind.getKey()))
                .findFirst()
                .orElseThrow()
                .getValue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "hello\n",
                "Grüße aus Köln, très déçu\n",
                "Съешь же ещё этих мягких булок\n",
                "伽利略导航电文\n",
                "0.93,-1.02\n",
                "1\n2\n3\n",
                "$GNGGA,,,,,,0,00,99.99,,,,,,*56\r\n",
                "   \n"
            })
    void textIsNeverTakenForSymbols(String text) {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.ISO_8859_1)) {
            assertThat(Inputs.verdict(text.getBytes(charset))).isEqualTo("unknown");
            assertThat(Inputs.verdict(text.repeat(500).getBytes(charset))).isEqualTo("unknown");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1f9d90, Unix compress",
        "504b0304, zip",
        "255044462d, PDF",
        "89504e47, picture",
        "7f454c46, program",
        "524946460000000057415645, I/Q samples",
        "894844460d0a, HDF5"
    })
    void otherBinaryFilesAreRefusedByName(String signature, String name) {
        byte[] rest = new byte[5000];
        new Random(1).nextBytes(rest);

        assertThat(Inputs.verdict(Messages.join(HexFormat.of().parseHex(signature), rest)))
                .startsWith("refused")
                .contains(name);
    }

    @ParameterizedTest
    @CsvSource({
        "'3.0                 COMPACT RINEX FORMAT                    CRINEX VERS   / TYPE', locate",
        "'     3.00           CLOCK DATA          E                   RINEX VERSION / TYPE', clock",
        "'31  CURRENT.ALM', GPS almanac"
    })
    void textFilesOfRelatedKindsAreRefusedByName(String firstLine, String name) {
        assertThat(Inputs.verdict((firstLine + "\n").getBytes(StandardCharsets.UTF_8)))
                .startsWith("refused")
                .contains(name);
    }
}
