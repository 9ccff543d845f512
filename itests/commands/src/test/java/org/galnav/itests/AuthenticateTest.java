package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.galnav.api.page.Page;
import org.galnav.itests.osnma.Sky;
import org.galnav.itests.osnma.TestChain;
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuthenticateTest {
    private final List<Page> pages = new Sky(new TestChain(1)).pages(0, 8);

    @TempDir
    Path folder;

    private String keys;

    @BeforeEach
    void writeKeys() {
        keys = Sky.trusting(folder, 0).get("keys");
    }

    @Test
    void writesEachDataSetAndStartsHotFromItsState() throws IOException {
        Path table = folder.resolve("sets.csv");
        Path state = folder.resolve("state");
        Path report = folder.resolve("report.html");

        String text = Galnav.succeed(
                        "authenticate", log(), "--keys", keys, "--state", state, "-o", table, "--report", report)
                .out();
        JsonNode json = new ObjectMapper()
                .readTree(Galnav.succeed("authenticate", log(), "--keys", keys, "--state", state, "--json")
                        .out());

        assertThat(text)
                .contains(
                        "(from --keys)",
                        "operational, chain 1, nominal, public key 1",
                        " 0 failed",
                        "freshness is not shown");
        assertThat(Galnav.rows(Files.readString(table)))
                .filteredOn(
                        row -> row.get("adkd").equals("0") && row.get("iod_nav").equals("0"))
                .extracting(row -> row.get("satellite") + " " + row.get("gps_week"))
                .containsExactly("E01 2424", "E02 2424", "E03 2424", "E04 2424", "E05 2424", "E06 2424");
        assertThat(json.get("tags_failed").asInt(-1)).isZero();
        assertThat(json.get("tags_verified").asInt()).isGreaterThan(100);
        assertThat(json.get("first_fix_s").asDouble()).isEqualTo(90);
        assertThat(report).content().contains("data-chart=\"authentication\"");
    }

    @Test
    void aForgedSatelliteIsNamedWithItsDataAndLeftOutOfRinex() throws IOException {
        for (int subframe = 0; subframe < 8; subframe++) {
            int word1 = Sky.place(subframe, 10, 3);
            pages.set(word1, Sky.flipped(pages.get(word1), 40));
        }
        Path rinex = folder.resolve("out.rnx");

        Galnav.Result result = Galnav.run("authenticate", log(), "--keys", keys);
        Galnav.succeed("decode", log(), "--authenticated", "--keys", keys, "--rinex", rinex);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out())
                .containsPattern("FAILED .* does not fit the ephemeris of E03 with IODnav 0\n  data [0-9A-F]{138}\n");
        assertThat(rinex).content().contains("\nE02 ", "\nE04 ").doesNotContain("\nE03 ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            authenticate                      | 1 | no root key is signed with a trusted public key
            positions --authenticated         | 1 | nothing is authenticated
            positions --authenticated --has   | 2 | --has cannot go with --authenticated
            decode --keys .                   | 2 | need --authenticated
            authenticate --clock-error soon   | 2 | a number of seconds
            authenticate --state -            | 2 | --state needs a file
            """)
    void saysWhyItCannotGoOn(String command, int status, String reason) throws IOException {
        Galnav.Result result = Galnav.run(
                Stream.concat(Stream.of(command.split(" ")), Stream.of(log())).toArray());

        assertThat(result.status()).isEqualTo(status);
        assertThat(result.err()).contains(reason);
    }

    @Test
    void aRealLogNeedsNoFlagsAndGivesAFixFromProvedSets() {
        Path log = SharedData.path("ubx/ubx_2025-04-25_coldstart_rawx.ubx");

        assertThat(Galnav.succeed("authenticate", log).out())
                .contains("Merkle root 832E15ED", "(built in)", "first authenticated fix after 170 s");
        Galnav.Result fixes = Galnav.succeed("locate", log, "--authenticated", "--ionosphere", "none");
        assertThat(fixes.err()).contains("using the 17 authenticated of 19 ephemerides");
        assertThat(Galnav.rows(fixes.out())).hasSizeGreaterThan(550);
    }

    private Path log() throws IOException {
        return Files.writeString(folder.resolve("sky.csv"), Sky.vector(pages));
    }
}
