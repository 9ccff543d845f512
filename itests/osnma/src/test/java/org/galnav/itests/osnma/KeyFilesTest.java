package org.galnav.itests.osnma;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.galnav.api.Bits;
import org.galnav.api.GalnavException;
import org.galnav.api.authentication.AuthenticationSummary;
import org.galnav.api.page.Page;
import org.galnav.osnma.message.Bytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyFilesTest {
    private static final String TREE = Authority.GALILEO.xml(Authority.FIRST_KEY);
    private static final List<Page> PAGES = new Sky(new TestChain(1)).pages(0, 4);

    @TempDir
    Path folder = Path.of("");

    @Test
    void aPemKeyIsEnoughAndAFoldersOtherFilesAreLeftAlone() throws IOException {
        String body = Base64.getMimeEncoder().encodeToString(Authority.GALILEO.encodedKey(Authority.FIRST_KEY));
        Files.writeString(
                folder.resolve("key.pem"), "-----BEGIN PUBLIC KEY-----\r\n" + body + "\r\n-----END PUBLIC KEY-----");
        Files.writeString(folder.resolve("notes.txt"), "not a key");

        AuthenticationSummary summary =
                new TestRun(Map.of("keys", folder.toString())).add(PAGES).finish();

        assertThat(summary.firstFixSeconds()).isPresent();
        assertThat(summary.merkleRoots()).isEmpty();
    }

    @Test
    void aPemKeyMayHaveACompressedPoint() throws IOException {
        String point =
                Authority.hex(Authority.GALILEO.renewal(Authority.FIRST_KEY).substring(1040, 1040 + 264));
        byte[] der = Bytes.of(Bits.ofHex("3039301306072A8648CE3D020106082A8648CE3D030107032200" + point));
        Path file = Files.writeString(
                folder.resolve("key.pem"),
                "-----BEGIN PUBLIC KEY-----\n" + Base64.getEncoder().encodeToString(der)
                        + "\n-----END PUBLIC KEY-----");

        assertThat(new TestRun(Map.of("keys", file.toString())).add(PAGES).sets())
                .isNotEmpty();
    }

    @Test
    void theBuiltInKeysDoNotTrustAnotherAuthority() {
        TestRun run = new TestRun(Map.of()).add(PAGES);

        assertThat(run.finish().obstacle())
                .contains("no root key is signed with a trusted public key (they name key 1)");
        assertThat(run.sets()).isEmpty();
    }

    @Test
    void aKeyThatItsFileCallsRevokedServesOnlyUntilItsEnd() throws IOException {
        for (String end : List.of("2026-06-20", "2026-06-22")) {
            Path file = Files.writeString(
                    folder.resolve("tree.xml"),
                    TREE.replace("<Hash", "<End>" + end + "T00:00:00Z</End><State>Revoked</State><Hash"));

            assertThat(new TestRun(Map.of("keys", file.toString()))
                            .add(PAGES)
                            .sets()
                            .isEmpty())
                    .isEqualTo(end.endsWith("20"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <PKID>1<           | <PKID>2<                    | public key 2 does not lead to the root
            <PKID>1<           | <PKID>x<                    | <PKID> is not a number from 0 to 15
            <point>0           | <point>7                    | <point> is no compressed point
            <j>4<              | <j>5<                       | there is no <TreeNode> of 256 bits with j 4 and i 0
            SHA-256            | SHA3-256                    | <HashFunction> is not SHA-256
            </MerkleTree>      | ''                          | line 9: neither XML nor a PEM public key
            <signalData>       | <!DOCTYPE a []><signalData> | line 1: neither XML nor a PEM public key
            """)
    void aDamagedTreeIsRefusedWithItsCause(String good, String bad, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("tree.xml"), TREE.replace(good, bad));

        assertThatThrownBy(() -> new TestRun(Map.of("keys", file.toString())))
                .isInstanceOf(GalnavException.class)
                .hasMessageStartingWith(file + ": " + cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            my thesis                       | line 1: not an OSNMA state
            galnav osnma state 2            | line 1: a state of another version
            galnav osnma state 1;kroot 1234 | line 2: not a whole message
            """)
    void whatIsNoStateIsRefusedAndSoNotOverwritten(String content, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("state"), content.replace(';', '\n'));

        assertThatThrownBy(() -> new TestRun(Map.of("state", file.toString())))
                .hasMessageStartingWith(file + ": " + cause);
    }

    @ParameterizedTest
    @CsvSource({
        "clock.error, -1",
        "clock.error, NaN",
        "clock.error, 331",
        "recorded, yes",
        "key, x",
        "keys, no-such-file"
    })
    void wrongSettingsAreRefused(String name, String value) {
        assertThatThrownBy(() -> new TestRun(Map.of(name, value))).isInstanceOf(GalnavException.class);
    }
}
