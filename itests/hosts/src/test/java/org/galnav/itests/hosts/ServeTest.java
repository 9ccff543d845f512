package org.galnav.itests.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.galnav.testing.logs.Log;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeTest {
    @TempDir
    Path folder;

    @Test
    void theZipRunsElsewhereOnAJreWithEveryBundleAndEveryCommand() throws Exception {
        Path place = folder.resolve("données de vol+50%");
        Shell.unzip(Built.ZIP, place);
        ProcessBuilder serve = Shell.serve(place.resolve("galnav"), "--deploy", "deploy", "--http", "0");
        serve.environment().merge("GALNAV_OPTS", " --limit-modules java.se,jdk.unsupported", String::concat);
        serve.environment().put("LC_ALL", "C");
        Files.copy(Log.SHORT.path(), place.resolve("été.ubx"));
        try (Shell shell = new Shell(serve, place)) {
            assertThat(shell.run("lb -s"))
                    .contains("org.galnav.console", "org.orekit")
                    .doesNotContain("Installed", "Resolved");
            List<String> commands = shell.run("help")
                    .lines()
                    .filter(line -> line.startsWith("galnav:"))
                    .toList();
            assertThat(commands)
                    .contains("galnav:decode", "galnav:simulate", "galnav:status")
                    .doesNotContain("galnav:serve");
            for (String command : commands) {
                assertThat(shell.run("help " + command)).contains("Usage: " + command.replace(':', ' '));
            }

            shell.run("galnav:decode été.ubx --rinex out.rnx");
            assertThat(shell.run("decode - < out.rnx | grep ephemeris")).contains(Log.SHORT.sets() + " ephemeris sets");
            assertThat(shell.run("decode missing || echo failed")).contains("galnav: missing: cannot read", "failed");

            Files.copy(Built.EXAMPLE_FORMAT, place.resolve("deploy/example.jar"));
            Await.until(() -> assertThat(shell.run("formats")).contains("an example of a plug-in"));
            shell.run("stop org.galnav.live");
            assertThat(shell.run("help")).doesNotContain("galnav:status");

            shell.type("decode missing");
            assertThat(shell.endInput()).isEqualTo(2);
        }
    }

    @Test
    void afterAKillTheFilesAreWholeAndARestartAddsToThem() throws Exception {
        byte[] log = Log.LONG.bytes();
        Path daily = folder.resolve("out/galnav-2022-06-13.rnx");
        Path config = Files.createDirectory(folder.resolve("etc"));
        Files.writeString(config.resolve("org.galnav.export-nav.cfg"), "folder = out\ninterval = 0.01\n");
        ProcessBuilder serve = Shell.serve(Built.HOME, "--config", "etc");
        serve.environment().merge("GALNAV_OPTS", " -Djava.io.tmpdir=" + folder, String::concat);
        List<String> beforeKill;
        try (Receiver receiver = new Receiver()) {
            Files.writeString(config.resolve("org.galnav.source-rx.cfg"), "tcp = " + receiver.address());
            try (Shell first = new Shell(serve, folder)) {
                receiver.send(log, 0, log.length / 3);
                Await.until(() -> assertThat(records(daily)).hasSizeGreaterThanOrEqualTo(Log.LONG.sets() / 3));
                receiver.send(log, log.length / 3, log.length / 2);
                first.process.destroyForcibly().waitFor();
                receiver.cut();
            }
            beforeKill = records(daily);
            // With no input it stays up. The stream resumes a little before the place where it was lost.
            try (Shell second = new Shell(serve.redirectInput(new File("/dev/null")), folder)) {
                receiver.send(log, log.length / 4, log.length);
                Await.until(() -> assertThat(records(daily)).hasSizeGreaterThanOrEqualTo(Log.LONG.sets()));
                assertThat(second.process.isAlive()).isTrue();
            }
        }

        assertThat(beforeKill)
                .hasSizeLessThan(Log.LONG.sets())
                .allMatch(record -> record.lines().count() == 8);
        assertThat(records(daily)).hasSize(Log.LONG.sets()).containsAll(beforeKill);
        assertThat(Built.list(daily.getParent())).containsExactly(daily, daily.resolveSibling("galnav.alm"));
    }

    private static List<String> records(Path rinex) throws IOException {
        return Stream.of(Files.readString(rinex).split("(?m)^(?=E\\d\\d )"))
                .skip(1)
                .toList();
    }
}
