package org.galnav.live.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.net.ServerSocketFactory;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.galnav.live.task.Settings;
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against a mock caster on loopback. */
class NtripLinkTest {
    private static final String PASSWORD = "s3:cr@t";
    private static final String BASIC = "YW5uOnMzOmNyQHQ=";
    private static final String CHUNKED =
            "HTTP/1.1 200 OK\r\nContent-Type: gnss/data\r\ntransfer-encoding: Chunked\r\n\r\n";
    private static final String TABLE = "CAS;127.0.0.1;2101\r\nSTR;OBS1;x;RTCM 3;1077(1),1097(1);\r\n"
            + "STR;BCEP0;x;RTCM 3;1019(5),1046(5);\r\nENDSOURCETABLE\r\n";

    private final Received received = new Received();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final Map<String, Object> settings =
            new HashMap<>(Map.of("user", "ann", "password", PASSWORD, "tls", false, "timeout", 30));
    private Supplier<SSLSocketFactory> trust = () -> (SSLSocketFactory) SSLSocketFactory.getDefault();
    private ServerSocketFactory servers = ServerSocketFactory.getDefault();
    private ServerSocket server;

    @AfterEach
    void thePasswordIsNeverShown() {
        assertThat(received.log.toString()).doesNotContain("s3:", "cr@t", BASIC);
    }

    @Test
    void theRequestIsOfVersion2AndHasTheLogin() throws Exception {
        attempt("127.0.0.1:%d/BCEP0", "ICY 200 OK\r\n");
        settings.remove("user");
        settings.remove("password");
        attempt("ntrip://ann:" + PASSWORD + "@127.0.0.1:%d/BCEP0", "ICY 200 OK\r\n");
        attempt("127.0.0.1:%d/BCEP0", "ICY 200 OK\r\n");

        assertThat(requests.subList(0, 2))
                .allSatisfy(request -> assertThat(request)
                        .startsWith("GET /BCEP0 HTTP/1.1\nHost: 127.0.0.1:")
                        .contains(
                                "Ntrip-Version: Ntrip/2.0\n",
                                "User-Agent: NTRIP ",
                                "Authorization: Basic " + BASIC + "\n"));
        assertThat(requests.get(2)).doesNotContain("Authorization");
    }

    @Test
    void eachVersionsDataArrivesWithoutItsWrapping() throws Exception {
        for (String reply : List.of(
                "ICY 200 OK\r\na\r\nb",
                "HTTP/1.0 200 OK\r\nContent-Type: text/plain\r\n\r\na\r\nb",
                CHUNKED + "2;note=x\r\na\r\r\n002\r\n\nb\r\n0\r\n\r\n")) {
            attempt("127.0.0.1:%d/M", reply);
        }

        assertThat(received.text()).isEqualTo("a\r\nb|".repeat(3));
    }

    @Test
    void damagedChunksEndTheConnectionAndKeepWhatCame() throws Exception {
        attempt("127.0.0.1:%d/M", CHUNKED + "2\r\nabcd\u0001\r\n");

        assertThat(received.text()).isEqualTo("ab|");
        assertThat(received.task().state()).contains("chunks are damaged");
    }

    @Test
    void aWrongMountGetsTheListInEitherVersion() throws Exception {
        String list = "/BCEPO: the caster has no mount BCEPO (did you mean BCEP0?); "
                + "mounts with Galileo ephemerides: BCEP0; others: OBS1; trying again";
        String table = "HTTP/1.1 200 OK\r\nContent-Type: gnss/sourcetable\r\n\r\n" + TABLE;
        for (List<String> replies : List.of(
                List.of("SOURCETABLE 200 OK\r\nServer: x\r\n\r\n" + TABLE),
                List.of(table),
                List.of(table.replace("gnss/sourcetable", "text/plain")),
                List.of("HTTP/1.1 404 Not Found\r\n\r\n", table))) {
            assertThat(attempt("127.0.0.1:%d/BCEPO", replies.toArray(String[]::new)))
                    .hasSeconds(30);
            assertThat(received.task().state()).endsWith(list);
        }
        attempt("127.0.0.1:%d/OBS1", table);
        assertThat(received.task().state()).contains("not available now");
        attempt("127.0.0.1:%d", table);
        assertThat(received.task().state()).contains("no mount is named; mounts with");
        assertThat(received.text()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "HTTP/1.1 401 Unauthorized Basic " + BASIC + ", refuses this user and password",
        "ERROR - Bad Password, refuses this user and password",
        "HTTP/1.1 403 Forbidden, (403)",
        "HTTP/1.1 302 Found, status 302",
        "Authorization: Basic " + BASIC + ", not an NTRIP caster's"
    })
    void aRefusalIsToldInOurOwnWords(String reply, String words) throws Exception {
        attempt("127.0.0.1:%d/M", reply + "\r\n\r\n");

        assertThat(received.task().state()).contains(words);
    }

    @Test
    void aWrongAddressIsQuotedWithoutItsLogin() {
        settings.put("ntrip", "ann:" + PASSWORD + "@127.0.0.1:port/M");

        assertThatThrownBy(() -> new NtripLink(new Settings(settings), trust))
                .hasMessage("ntrip must be HOST:PORT/MOUNT, not '127.0.0.1:port/M'");
        assertThat(RunningSource.name(new Settings(settings))).isEqualTo("127.0.0.1:port/M");
    }

    @Test
    void tlsSendsTheLoginOnlyToATrustedCasterOfTheRightName(@TempDir Path folder) throws Exception {
        SSLContext context = contextFor127001(folder.resolve("keys.p12"));
        servers = context.getServerSocketFactory();
        settings.put("tls", true);

        attempt("127.0.0.1:%d/M", "ICY 200 OK\r\nuntrusted");
        assertThat(received.task().state()).contains("does not trust the caster's certificate");
        trust = context::getSocketFactory;
        attempt("localhost:%d/M", "ICY 200 OK\r\nmisnamed");
        assertThat(received.task().state()).contains("TLS failed", "localhost");
        assertThat(String.join("", requests)).isEmpty();

        attempt("127.0.0.1:%d/M", CHUNKED + "4\r\ndata\r\n");
        assertThat(received.text()).isEqualTo("data|");
    }

    @Test
    void aRealCastersReplyAndTableAreRead() throws Exception {
        attempt("127.0.0.1:%d/M", shared("bkg_2019-02-06_v2.http"));
        // The sync byte, the length and the type of 1045 and 1046.
        assertThat(received.text().split("\u00D3\0(>A[P-_]|\\?A[`-o])", -1)).hasSize(144 + 1);

        attempt("127.0.0.1:%d/X", shared("bkg_2019-11-26_sourcetable.http").replace("\n", "\r\n"));
        assertThat(received.task().state())
                .containsPattern("ephemerides: [^,;]+(, [^,;]+){2}; others: [^,;]+(, [^,;]+){38};");
    }

    /** {@code -Dgalnav.fuzz.rounds=N} makes the test N times as long. */
    @Test
    void anyReplyGivesDataOrOneLine() throws Exception {
        List<String> samples = List.of(CHUNKED + "3\r\nabc\r\n1f\r\nd", "SOURCETABLE 200 OK\r\n" + TABLE);
        List<String> pieces = List.of("\r\n", "\n", "f", "fffffffff", "-", ";", ":", "\0", "4", " ", "");
        Random random = new Random(13);
        for (int round = 0; round < 150 * Integer.getInteger("galnav.fuzz.rounds", 1); round++) {
            StringBuilder reply = new StringBuilder(samples.get(round % samples.size()));
            for (int edits = random.nextInt(1, 5); edits > 0; edits--) {
                int at = random.nextInt(reply.length());
                reply.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
            }
            attempt("127.0.0.1:%d/M", reply.toString());

            assertThat(received.task().state()).hasLineCount(1).doesNotContain("Exception", "null");
        }
    }

    private Duration attempt(String address, String... replies) throws Exception {
        server = servers.createServerSocket(0, 2, InetAddress.getByName("127.0.0.1"));
        Thread caster = new Thread(() -> answer(replies));
        caster.start();
        settings.put("ntrip", address.formatted(server.getLocalPort()));
        NtripLink link = new NtripLink(new Settings(settings), trust);
        Duration pause = new Reconnecting(link, Duration.ofSeconds(30), received.inlet, received.state).run();
        caster.join();
        return pause;
    }

    private void answer(String... replies) {
        try (ServerSocket listening = server) {
            for (String reply : replies) {
                try (Socket socket = listening.accept()) {
                    requests.add(new BufferedReader(
                                    new InputStreamReader(socket.getInputStream(), StandardCharsets.ISO_8859_1))
                            .lines()
                            .takeWhile(line -> !line.isEmpty())
                            .collect(Collectors.joining("\n")));
                    socket.getOutputStream().write(reply.getBytes(StandardCharsets.ISO_8859_1));
                }
            }
        } catch (IOException | UncheckedIOException hungUp) {
            requests.add("");
        }
    }

    private static String shared(String name) throws IOException {
        return Files.readString(SharedData.path("../samples/inputs/ntrip/" + name), StandardCharsets.ISO_8859_1);
    }

    private static SSLContext contextFor127001(Path file) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(), "-keystore", file.toString()));
        command.addAll(
                List.of("-genkeypair -keyalg EC -storepass unused -dname CN=mock -ext san=ip:127.0.0.1".split(" ")));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
        KeyStore store = KeyStore.getInstance(file.toFile(), "unused".toCharArray());
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(store, "unused".toCharArray());
        TrustManagerFactory trusted = TrustManagerFactory.getInstance("PKIX");
        trusted.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), trusted.getTrustManagers(), null);
        return context;
    }
}
