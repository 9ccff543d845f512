package org.galnav.itests.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galnav.testing.Browser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The operator's page of {@code demo --live}, to which a source with an awkward name is added. */
class ConsoleTest {
    private static final HttpClient CLIENT = HttpClient.newHttpClient();
    private static final String CONSOLE = "/system/console";
    private static final List<String> DOCUMENTS =
            List.of("/", "/state.json", "/metrics", "/E10.json", "/tracks.json", "/satellites.part", "/page.js");

    @TempDir
    static Path folder;

    private static Shell shell;
    private static String address;
    private static String admin;
    private static String viewer;

    @BeforeAll
    static void startTheDemo() throws Exception {
        Path config = Files.createDirectories(folder.resolve("galnav-demo/live-demo"));
        Files.writeString(config.resolve("org.galnav.source-<b>\"roof.cfg"), "file = <i>missing");
        ProcessBuilder demo = Shell.serve(Built.HOME, "--live");
        demo.command().replaceAll(word -> word.equals("serve") ? "demo" : word);
        demo.environment().remove("GALNAV_VIEWER_PASSWORD");
        shell = new Shell(demo, folder);
        Await.until(() -> assertThat(shell.transcript()).contains("clock_jump"));
        address = printed("http://(127.0.0.1:\\d+)/system/console/galnav with");
        admin = "admin:" + printed("user admin and password (\\w+)");
        viewer = "viewer:" + printed("user viewer and password (\\w+)");
        Await.until(() -> assertThat(send("GET", "/state.json", viewer).body()).contains("clock_jump"));
    }

    @AfterAll
    static void stop() {
        if (shell != null) {
            shell.close();
        }
    }

    @Test
    void withoutALoginNothingIsServed() throws Exception {
        for (String document : DOCUMENTS) {
            for (String path : List.of(document, "/galnav" + document)) {
                assertThat(send("GET", path, viewer).statusCode()).as(path).isEqualTo(200);
            }
            for (String path : List.of(document, "/galnav" + document, CONSOLE + "/galnav" + document)) {
                for (String login : List.of("", "viewer:", "admin:admin")) {
                    HttpResponse<String> refusal = send("GET", path, login);
                    assertThat(refusal.statusCode()).as(path).isEqualTo(401);
                    assertThat(refusal.body()).doesNotContain("E10");
                }
            }
        }
    }

    @Test
    void theViewerChangesNothingAndCannotReachTheConsole() throws Exception {
        for (String method : List.of("POST", "PUT", "DELETE")) {
            assertThat(send(method, "/state.json", viewer).statusCode()).isEqualTo(405);
        }
        for (String path : List.of("/bundles", "/configMgr", "/galnav")) {
            assertThat(send("GET", CONSOLE + path, admin).statusCode()).isEqualTo(200);
            assertThat(send("GET", CONSOLE + path, viewer).statusCode()).isEqualTo(401);
            assertThat(send("POST", CONSOLE + path, viewer).statusCode()).isEqualTo(401);
        }
    }

    @Test
    void theMetricsHaveTheAlarmsAndKeepANameAsText() throws Exception {
        assertThat(send("GET", "/metrics", viewer).body().lines())
                .contains(
                        "galnav_satellite_alarms{kind=\"silent\",satellite=\"E10\"} 1.0",
                        "galnav_source_troubled{source=\"<b>\\\"roof\"} 1.0");
    }

    @Test
    void aBrowserShowsTheAlarmsThePlotsAndASatellitesDay() throws Exception {
        Browser page = browse(viewer, "/#E10");

        assertThat(page.console()).isEmpty();
        assertThat(page.dom())
                .contains("<b>E10 silent</b>", "<td class=\"warn\">7.98 ns</td>", "E10: the last day")
                .containsPattern("<td class=\"bad\">\\d\\d min ago</td>")
                .contains("<b>&lt;b&gt;\"roof</b>", "&lt;i&gt;missing")
                .doesNotContain("<i>");
        assertThat(page.drawn())
                .containsOnlyKeys("sky", "tracks", "day")
                .allSatisfy((chart, items) -> assertThat(items).isGreaterThan(100));
    }

    @Test
    void theWebConsoleFramesThePage() throws Exception {
        assertThat(browse(admin, CONSOLE + "/galnav").dom())
                .contains("src=\"" + CONSOLE + "/galnav/page.part\"")
                .containsPattern("height: calc\\([^)]*100vh");
        assertThat(send("GET", CONSOLE + "/galnav/page.part", admin).body())
                .isEqualTo(send("GET", "/", admin).body());
        assertThat(send("GET", CONSOLE + "/galnav/state.json", admin).body()).contains("\"kind\":\"silent\"");
    }

    @Test
    void commandsWorkOnTheLiveStore() throws Exception {
        assertThat(shell.run("positions --live --sat E17").lines())
                .filteredOn(line -> line.startsWith("E17,2026-01-01T14:1"))
                .hasSize(1);
        assertThat(shell.run("sky --live --site 47.07,15.44,400")).contains("E24");
        assertThat(shell.run("monitor --live --report events.html")).contains("E10 silent raised");
        assertThat(shell.run("monitor --live --site 0,0")).contains("cannot go with --site");
        assertThat(shell.run("positions --live --prn 3")).contains("cannot go with --prn");

        Browser report = Browser.open(folder.resolve("events.html"));
        assertThat(report.console()).isEmpty();
        assertThat(report.dom()).contains("the orbit jumps by 3.97 m");
        assertThat(report.drawn().get("events")).isGreaterThanOrEqualTo(17);
    }

    private static Browser browse(String login, String path) throws IOException, InterruptedException {
        return Browser.open(URI.create("http://" + login + "@" + address + path), folder, "--virtual-time-budget=1500");
    }

    private static String printed(String pattern) throws IOException {
        Matcher found = Pattern.compile(pattern).matcher(shell.transcript());
        assertThat(found.find()).as(shell.transcript()).isTrue();
        return found.group(1);
    }

    private static HttpResponse<String> send(String method, String path, String login)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://" + address + path))
                .method(method, HttpRequest.BodyPublishers.noBody());
        if (!login.isEmpty()) {
            request.header(
                    "Authorization",
                    "Basic " + Base64.getEncoder().encodeToString(login.getBytes(StandardCharsets.UTF_8)));
        }
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }
}
