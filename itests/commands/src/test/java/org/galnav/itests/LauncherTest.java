package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The script and the launcher, as a process: how it starts, how it ends, and what it leaves behind. */
@Timeout(300)
class LauncherTest {
    @TempDir
    static Path recordings;

    private static Path symbols;

    @TempDir
    Path folder;

    @TempDir
    Path temporary;

    @BeforeAll
    static void transmit() {
        symbols = recordings.resolve("e1b.i8");
        Galnav.succeed("transmit", "--signal", "e1b", "--duration", 1200, "-o", symbols);
    }

    @Test
    void bytesGoToStandardOutputUnchanged() throws Exception {
        Process process = galnav(Galnav.HOME, "transmit --signal e1b --duration 1200 -o -")
                .start();

        assertThat(process.getInputStream()).hasBinaryContent(Files.readAllBytes(symbols));
        assertThat(text(process.getErrorStream())).startsWith("standard output: 300000 symbols");
        assertThat(process.waitFor()).isZero();
        assertThat(temporary).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({"TERM, 143", "INT, 130"})
    void aSignalEndsABusyCommandQuietlyAndLeavesNothing(String signal, int status) throws Exception {
        assumeTrue(signal.equals("TERM") || !ignoresCtrlC(), "a background job cannot get Ctrl-C");
        Process process = galnav(Galnav.HOME, "decode - --pages pages.csv").start();
        feed(process);
        Thread busy = new Thread(() -> {
            try {
                while (process.isAlive()) {
                    feed(process);
                }
            } catch (IOException ended) {
                // The process has gone.
            }
        });
        busy.start();

        new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid())
                .start()
                .waitFor();

        assertThat(text(process.getErrorStream())).isEmpty();
        assertThat(process.waitFor()).isEqualTo(status);
        assertThat(folder).isEmptyDirectory();
        assertThat(temporary).isEmptyDirectory();
        busy.join();
    }

    @Test
    void theNextRunRemovesTheFolderOfAKilledRunButNotOfALivingOne() throws Exception {
        Process killed = galnav(Galnav.HOME, "decode -").start();
        feed(killed);
        String[] itsFolder = temporary.toFile().list();

        assertThat(run(galnav(Galnav.HOME, "--version"))).startsWith("galnav 1.");
        assertThat(temporary.toFile().list()).hasSize(1).isEqualTo(itsFolder);

        killed.destroyForcibly().waitFor();
        run(galnav(Galnav.HOME, "--version"));
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aTemporaryFolderThatCannotBeUsedIsNamedWithTheCauseAndTheCure() throws Exception {
        ProcessBuilder builder = galnav(Galnav.HOME, "formats");
        builder.environment().put("GALNAV_OPTS", "-Djava.io.tmpdir=" + symbols);
        Process process = builder.start();

        assertThat(text(process.getErrorStream()))
                .contains(
                        "galnav: " + symbols + ": cannot make a temporary folder there: Not a directory; name another");
        assertThat(process.waitFor()).isEqualTo(2);
    }

    @Test
    void theNewestJdkPrintsNoWarningAndOffersWhatSeparateBundlesDo() throws Exception {
        ProcessBuilder builder = galnav(Galnav.HOME, "formats");
        builder.environment().put("JAVA_HOME", newestJdk().toString());

        assertThat(withoutKernels(run(builder)))
                .isEqualTo(withoutKernels(Galnav.succeed("formats").out()));
    }

    @Test
    void aPlugInCopiedAmongTheBundlesBringsItsCommand() throws Exception {
        Path home = copyOfDistribution();
        try (Stream<Path> built =
                Files.list(Path.of(System.getProperty("galnav.root"), "itests/example-command/target"))) {
            Path jar = built.filter(file -> file.toString().matches(".*[0-9]\\.jar"))
                    .findAny()
                    .orElseThrow();
            Files.copy(jar, home.resolve("bundles/clocks.jar"));
        }
        Process process = galnav(home, "clocks " + symbols + " -o -").start();

        List<Map<String, String>> rows = Galnav.rows(text(process.getInputStream()));
        assertThat(text(process.getErrorStream())).isEqualTo(rows.size() + " clocks\n");
        assertThat(rows).isNotEmpty().allMatch(row -> row.get("satellite").equals("E01"));
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void theFirstRunMakesAnArchiveThatCoversTheBundlesUntilOneChanges() throws Exception {
        Path home = copyOfDistribution();
        Path cache = folder.resolve("cache");
        ProcessBuilder builder = galnav(home, "--version");
        builder.environment().put("GALNAV_CACHE", cache.toString());
        builder.environment().merge("GALNAV_OPTS", " -Xlog:class+load", String::concat);
        String archived = "org.galnav.cli.CommandRunner source: shared objects file";

        assertThat(run(builder)).doesNotContain(archived);
        while (!String.join(" ", Objects.requireNonNullElse(cache.toFile().list(), new String[0]))
                .matches("\\S+\\.jsa")) {
            Thread.sleep(100);
        }
        assertThat(run(builder)).contains(archived);

        // The same size and time, as a new build may have: the JVM would take it for the old jar.
        Path jar = home.resolve("bundles/org.galnav.yuma.jar");
        long time = jar.toFile().lastModified();
        byte[] bytes = Files.readAllBytes(jar);
        bytes[10] ^= 1;
        assertThat(Files.write(jar, bytes).toFile().setLastModified(time)).isTrue();
        Files.delete(home.resolve("bin/galnav-prepare"));
        assertThat(run(builder)).doesNotContain(archived);
    }

    /** Far more than a pipe holds, so the command is at work when this returns. */
    private static void feed(Process process) throws IOException {
        Files.copy(symbols, process.getOutputStream());
    }

    private ProcessBuilder galnav(Path home, String command) {
        ProcessBuilder builder = new ProcessBuilder((home.resolve("bin/galnav") + " " + command).split(" "));
        builder.environment().put("GALNAV_OPTS", "-XX:TieredStopAtLevel=1 -Djava.io.tmpdir=" + temporary);
        builder.environment().put("GALNAV_CACHE", "");
        return builder.directory(folder.toFile());
    }

    /** The output of a run that must succeed without a word on standard error. */
    private static String run(ProcessBuilder builder) throws IOException, InterruptedException {
        Process process = builder.start();
        String out = text(process.getInputStream());
        assertThat(text(process.getErrorStream())).isEmpty();
        assertThat(process.waitFor()).isZero();
        return out;
    }

    private static String text(InputStream stream) throws IOException {
        return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    }

    /** The JVM of the tests may lack the Vector API. */
    private static String withoutKernels(String formats) {
        return formats.replaceAll("(?m)^  vector .*", "");
    }

    private Path copyOfDistribution() throws IOException {
        Path home = folder.resolve("galnav");
        for (String part : List.of("bin", "lib", "bundles")) {
            Path to = Files.createDirectories(home.resolve(part));
            for (File file : Galnav.HOME
                    .resolve(part)
                    .toFile()
                    .listFiles(one -> !one.getName().endsWith(".jsa"))) {
                Files.copy(file.toPath(), to.resolve(file.getName()), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        return home;
    }

    /** Among those installed beside ours. */
    private static Path newestJdk() throws IOException {
        Path newest = Path.of(System.getProperty("java.home"));
        int feature = Runtime.version().feature();
        for (File jdk : newest.toFile().getParentFile().listFiles(one -> new File(one, "release").isFile())) {
            String number = Files.readString(jdk.toPath().resolve("release"))
                    .replaceAll("(?s).*JAVA_VERSION=\"([0-9]+).*", "$1");
            if (number.matches("[0-9]+") && Integer.parseInt(number) > feature) {
                feature = Integer.parseInt(number);
                newest = jdk.toPath();
            }
        }
        return newest;
    }

    private static boolean ignoresCtrlC() throws IOException, InterruptedException {
        return new ProcessBuilder("sh", "-c", "kill -INT $$").start().waitFor() == 0;
    }
}
