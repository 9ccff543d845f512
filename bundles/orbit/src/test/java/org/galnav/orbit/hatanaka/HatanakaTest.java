package org.galnav.orbit.hatanaka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.galnav.api.input.Archive;
import org.galnav.api.input.Unpacker;
import org.galnav.orbit.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HatanakaTest {
    private static final String HEADER_3 = """
                 3.04           OBSERVATION DATA    M                   RINEX VERSION / TYPE
            E    2 C1C C5Q                                              SYS / # / OBS TYPES
                 0                                                      # OF SATELLITES
                                                                        END OF HEADER
            """;
    private static final String COMPACT_3 = compact(3) + HEADER_3 + """
            > 2020 06 25 00 00  0.0000000  0  2      E01E36

            3&27616185992 3&27616184997  6 5
             3&23730317923
                               3              1         &&&

            1000 -2000
                             1 &              0      &&&

                               3              1      E07

            3&25000000001
            > 2020 06 25 00 01 45.0000000  4  1
            the end                                                     COMMENT
            """;
    private static final String RINEX_3 = HEADER_3 + """
            > 2020 06 25 00 00  0.0000000  0  2
            E01  27616185.992 6  27616184.997 5
            E36                  23730317.923
            > 2020 06 25 00 00 30.0000000  0  1
            E01  27616186.992 6  27616182.997 5
            > 2020 06 25 00 01  0.0000000  0  0
            > 2020 06 25 00 01 30.0000000  0  1
            E07  25000000.001
            > 2020 06 25 00 01 45.0000000  4  1
            the end                                                     COMMENT
            """;
    private static final String HEADER_2 = """
                 2.11           OBSERVATION DATA    M (MIXED)           RINEX VERSION / TYPE
                 1    C1                                                # / TYPES OF OBSERV
                                                                        END OF HEADER
            """;
    private static final String COMPACT_1 = compact(1) + HEADER_2 + """
            &20  6 25  0  0  0.0000000  0  0

                            3              1E01

            3&27616185992  6
            &                           4  1
            a remark                                                    COMMENT
            &20  6 25  0  1  0.0000000  0  1E01

            3&27616000125
            """;
    private static final String RINEX_2 = HEADER_2 + """
             20  6 25  0  0  0.0000000  0  0
             20  6 25  0  0 30.0000000  0  1E01
              27616185.992 6
                                        4  1
            a remark                                                    COMMENT
             20  6 25  0  1  0.0000000  0  1E01
              27616000.125
            """;

    private final Unpacker unpacker = new HatanakaUnpacker();
    private final ByteArrayOutputStream expanded = new ByteArrayOutputStream();

    @Test
    void epochsWithoutSatellitesEventsAndAWrongCountOfSatellitesAreExpanded() throws IOException {
        assertThat(expand(COMPACT_3)).isEqualTo(RINEX_3);
        assertThat(expand(COMPACT_1)).isEqualTo(RINEX_2);
    }

    @Test
    void onlyCompactFilesAreRecognised() {
        assertThat(Stream.of(COMPACT_1, COMPACT_3, RINEX_3)
                        .map(text -> unpacker.recognises(text.getBytes(StandardCharsets.UTF_8))))
                .containsExactly(true, true, false);
    }

    @Test
    void untidyAndJoinedFilesReadAsCleanOnes() throws IOException {
        assertThat(expand("Site 7\n" + COMPACT_3.replace("\n", "  \r\n") + "\n" + COMPACT_1 + "\n\n\u001A"))
                .isEqualTo(RINEX_3 + RINEX_2);
    }

    @Test
    void aFileThatIsCutAnywhereGivesWholeEpochsAndNoWrongNumber() throws IOException {
        int whole = 0;
        for (int length = 1; length <= COMPACT_3.length(); length++) {
            try {
                expand(COMPACT_3.substring(0, length));
                whole++;
            } catch (EOFException cut) {
                assertThat(RINEX_3).startsWith(expanded.toString(StandardCharsets.UTF_8));
            }
        }
        assertThat(whole).as("ends of the header, four epochs and an event").isEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1000 -2000 | 10x0 -2000 | lines 11 to 13 are not valid compact RINEX",
                "3&25000000001 | 25000000001 | lines 16 to 18 are not valid compact RINEX",
                "1 & | 1x& | line 14: an epoch should begin here",
                "COMMENT | SYS / # / OBS TYPES | line 20: the observation types change"
            })
    void damageIsNamedWithItsLinesAndTheEpochsBeforeItAreKept(String good, String bad, String message) {
        assertThatThrownBy(() -> expand(COMPACT_3.replace(good, bad)))
                .isInstanceOf(IOException.class)
                .hasMessageStartingWith(message);
        assertThat(expanded.toString(StandardCharsets.UTF_8)).contains("E01  27616185.992");
    }

    @Test
    void endlessLinesAndHeadersMeetALimit() {
        assertThatThrownBy(() -> expand(COMPACT_3 + "9".repeat(5000))).hasMessageContaining("limit of 4096");
        assertThatThrownBy(() -> expand(compact(3) + "x\n".repeat(20_000))).hasMessageContaining("limit of 10000");
    }

    @Test
    void fuzzedFilesGiveTextOrAFaultWithItsPlace() {
        List<InputStream> files =
                Stream.concat(Mutations.of(COMPACT_3), Mutations.of(COMPACT_1)).toList();
        int read = 0;
        for (InputStream file : files) {
            try {
                expand(file);
                read++;
            } catch (IOException e) {
                assertThat(e instanceof EOFException || e.getMessage().startsWith("line"))
                        .as("%s", e)
                        .isTrue();
            }
        }
        assertThat(read).isBetween(1, files.size() - 1);
    }

    private String expand(String compact) throws IOException {
        return expand(Mutations.bytes(compact));
    }

    private String expand(InputStream compact) throws IOException {
        expanded.reset();
        try (Archive archive = unpacker.open(compact)) {
            archive.next().content().transferTo(expanded);
        }
        return expanded.toString(StandardCharsets.UTF_8);
    }

    private static String compact(int version) {
        return "%-20s%-40sCRINEX VERS   / TYPE\n%-60sCRINEX PROG / DATE\n"
                .formatted(version + ".0", "COMPACT RINEX FORMAT", "RNX2CRX");
    }
}
