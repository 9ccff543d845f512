package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.galnav.testing.logs.Log;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a process of its own can show: pipes, signals and the launcher script. */
@Timeout(180)
class ProcessTest {

    @TempDir
    Path folder;

    @Test
    void readsStandardInputInASmallHeapAndPrintsNothingButTheResult() throws IOException, InterruptedException {
        Process process = galnav("decode", "-", "--rinex", "out.rnx")
                .redirectInput(Log.LONG.path().toFile())
                .start();

        assertThat(process.getInputStream())
                .asString(StandardCharsets.UTF_8)
                .contains(Log.LONG.pages() + " valid pages");
        assertThat(process.getErrorStream()).isEmpty();
        assertThat(process.waitFor()).isZero();
        assertThat(folder.resolve("out.rnx")).isNotEmptyFile();
    }

    @Test
    void aClosedPipeEndsQuietly() throws IOException, InterruptedException {
        Process process = galnav("decode", Log.LONG.path().toString(), "--json").start();
        process.getInputStream().close();

        assertThat(process.getErrorStream()).isEmpty();
        assertThat(process.waitFor()).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void beingStoppedOrKilledHalfWayLeavesTheOldFile(boolean killed) throws IOException, InterruptedException {
        Path pages = Files.writeString(folder.resolve("pages.csv"), "good");
        Process process = galnav("decode", "-", "--pages", "pages.csv").start();
        // Far more than a pipe holds, so pages are being written when this returns.
        Files.copy(Log.LONG.path(), process.getOutputStream());

        assertThat(
                        killed
                                ? process.toHandle().destroyForcibly()
                                : process.toHandle().destroy())
                .isTrue();
        process.waitFor();

        assertThat(pages).hasContent("good");
        assertThat(folder.toFile().list()).hasSize(killed ? 2 : 1);
        Galnav.succeed("decode", Log.LONG.path(), "--pages", pages);
        assertThat(folder.toFile().list()).containsExactly("pages.csv");
    }

    private ProcessBuilder galnav(String... args) {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of(Galnav.HOME.resolve("bin/galnav").toString()), Stream.of(args))
                        .toList());
        builder.environment().put("GALNAV_OPTS", "-Xmx256m");
        return builder.directory(folder.toFile());
    }
}
