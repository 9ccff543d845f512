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
import org.galnav.testing.logs.Log;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConsoleTest {
    @Test
    void thePageIsBehindALoginAndShowsChannelsAndGroundTracksInABrowser(@TempDir Path folder) throws Exception {
        Path config = Files.createDirectory(folder.resolve("etc"));
        Files.writeString(config.resolve("org.galnav.source-<b>roof.cfg"), "file = " + Log.LONG.path());
        try (Shell shell = new Shell(Shell.serve(Built.HOME, "--config", "etc", "--http", "0"), folder)) {
            Await.until(() -> assertThat(shell.run("status")).contains(Log.LONG.sets() + " Ephemeris"));
            Matcher login = Pattern.compile("http://(127.0.0.1:\\S+) with user admin and password (\\w+)")
                    .matcher(shell.transcript());
            assertThat(login.find()).isTrue();
            String page = login.group(1);
            Await.until(() -> assertThat(get(page, "admin:" + login.group(2)).statusCode())
                    .isEqualTo(200));

            for (String path : List.of("", "/channels.part", "/satellites.part")) {
                assertThat(get(page + path, "admin:admin").statusCode()).isEqualTo(401);
            }
            URI signedIn = URI.create("http://admin:" + login.group(2) + "@" + page);
            Browser console = Browser.open(signedIn, folder, "--virtual-time-budget=1500");
            Browser frame =
                    Browser.open(URI.create(signedIn + "/satellites.part"), folder, "--virtual-time-budget=1500");

            assertThat(console.console()).allMatch(line -> line.contains("JQMIGRATE"));
            assertThat(console.dom()).contains(">Live.<", "<td>&lt;b&gt;roof</td>", "<td>inav</td>", "srcdoc=");
            assertThat(frame.drawn())
                    .containsKey("tracks")
                    .allSatisfy((chart, items) -> assertThat(items).isPositive());
        }
    }

    private static HttpResponse<Void> get(String page, String login) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://" + page))
                .header(
                        "Authorization",
                        "Basic " + Base64.getEncoder().encodeToString(login.getBytes(StandardCharsets.UTF_8)))
                .build();
        return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.discarding());
    }
}
