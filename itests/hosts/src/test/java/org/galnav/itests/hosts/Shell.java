package org.galnav.itests.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** A host in a process of its own, with its shell on a pipe. */
final class Shell implements AutoCloseable {
    final Process process;
    private final Path transcript;
    private final Writer input;
    private int commands;

    Shell(ProcessBuilder builder, Path folder) throws IOException {
        transcript = Files.createTempFile(folder, "transcript", ".txt");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        process = builder.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(transcript.toFile())
                .start();
        input = process.outputWriter(StandardCharsets.UTF_8);
    }

    /** {@code galnav serve} from a distribution. */
    static ProcessBuilder serve(Path home, String... options) {
        ProcessBuilder builder =
                new ProcessBuilder("sh", home.resolve("bin/galnav").toString(), "serve");
        builder.command().addAll(List.of(options));
        builder.environment().put("GALNAV_OPTS", "-XX:TieredStopAtLevel=1");
        builder.environment().remove("GALNAV_PASSWORD");
        return builder;
    }

    /** Runs a line and returns what was printed meanwhile. */
    String run(String line) throws IOException, InterruptedException {
        int before = transcript().length();
        commands++;
        // Quoted, so that a shell which echoes its input does not show the mark early.
        type(line + "\necho do'ne'-" + commands + ".");
        String mark = "done-" + commands + ".";
        Await.until(() -> assertThat(transcript()).contains(mark));
        return transcript().substring(before, transcript().indexOf(mark));
    }

    void type(String line) throws IOException {
        input.write(line + "\n");
        input.flush();
    }

    int endInput() throws IOException, InterruptedException {
        input.close();
        return exitStatus();
    }

    int exitStatus() throws InterruptedException {
        assertThat(process.waitFor(1, TimeUnit.MINUTES)).as("the process ends").isTrue();
        return process.exitValue();
    }

    String transcript() throws IOException {
        return new String(Files.readAllBytes(transcript), StandardCharsets.UTF_8);
    }

    @Override
    public void close() {
        for (ProcessHandle each : Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .toList()) {
            each.destroy();
            each.onExit().completeOnTimeout(each, 1, TimeUnit.MINUTES).join().destroyForcibly();
        }
    }

    static void unzip(Path zip, Path folder) throws IOException {
        try (ZipInputStream entries = new ZipInputStream(Files.newInputStream(zip))) {
            for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
                Path file = folder.resolve(entry.getName());
                Files.createDirectories(entry.isDirectory() ? file : file.getParent());
                if (!entry.isDirectory()) {
                    Files.copy(entries, file);
                }
            }
        }
    }
}
