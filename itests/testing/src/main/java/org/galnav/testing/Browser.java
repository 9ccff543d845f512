package org.galnav.testing;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/**
 * A page after headless Chromium has run its scripts.
 *
 * @param dom the document as HTML, without its scripts
 * @param console what the page logged, uncaught errors and refused requests included
 */
public record Browser(String dom, List<String> console) {
    private static final int TIMEOUT_SECONDS = 120;

    /** Loads a local file. Where Chromium is absent the calling test is skipped, or fails if the data is required. */
    public static Browser open(Path page) throws IOException, InterruptedException {
        return open(page.toUri(), page.toAbsolutePath().resolveSibling(""));
    }

    /** Loads any page, with the browser's own files in a folder and with more of its options. */
    public static Browser open(URI page, Path folder, String... options) throws IOException, InterruptedException {
        Path work = Files.createTempDirectory(folder, "chromium");
        List<String> command = new ArrayList<>(List.of(
                chromium().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-first-run",
                "--user-data-dir=" + work.resolve("profile"),
                "--window-size=1280,900",
                "--enable-logging=stderr",
                "--dump-dom"));
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox");
        }
        command.addAll(List.of(options));
        command.add(page.toString());
        Process process = new ProcessBuilder(command)
                .redirectOutput(work.resolve("dom").toFile())
                .redirectError(work.resolve("log").toFile())
                .start();
        try {
            if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS) || process.exitValue() != 0) {
                throw new IOException("Chromium failed: " + Files.readString(work.resolve("log")));
            }
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        return new Browser(
                Files.readString(work.resolve("dom")).replaceAll("(?s)<script.*?</script>", ""),
                Files.readAllLines(work.resolve("log")).stream()
                        .filter(line -> line.contains(":CONSOLE"))
                        .toList());
    }

    /** For each name of a report's charts, how many data items they drew. A chart that failed is absent. */
    public Map<String, Integer> drawn() {
        return Pattern.compile("data-chart=\"([^\"]+)\"[^>]*data-drawn=\"([0-9]+)\"")
                .matcher(dom)
                .results()
                .collect(Collectors.toMap(
                        chart -> chart.group(1), chart -> Integer.parseInt(chart.group(2)), Integer::sum));
    }

    private static Path chromium() {
        Optional<Path> found = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .flatMap(folder -> Stream.of(Path.of(folder, "chromium"), Path.of(folder, "chromium-browser")))
                .filter(Files::isExecutable)
                .findFirst();
        String message = "Chromium is not on the PATH";
        if (found.isEmpty() && Boolean.getBoolean("galnav.data.required")) {
            throw new IllegalStateException(message);
        }
        return found.orElseGet(() -> Assumptions.abort(message));
    }
}
