package org.galnav.itests.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.galnav.testing.logs.Log;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The stock Karaf archive, with no repository to download from and no port open. */
class KarafTest {
    @TempDir
    static Path folder;

    /** The logs are not in the temporary folder, so that they are still there after a failure. */
    private static final Path KEPT = Built.ROOT.resolve("itests/hosts/target/karaf");

    private static final Path LOG = KEPT.resolve("karaf.log");

    private static Path home;
    private static Shell karaf;
    private static String installation;

    @BeforeAll
    static void installTheKar() throws Exception {
        Files.copy(
                Log.LONG.path(), Files.createDirectory(folder.resolve("logs")).resolve("day.sbf"));
        Shell.unzip(Path.of(System.getProperty("galnav.karaf")), folder.resolve("unpacked"));
        home = Built.list(folder.resolve("unpacked")).get(0);
        Path features = home.resolve("etc/org.apache.karaf.features.cfg");
        Files.writeString(features, Files.readString(features).replaceAll(" +(ssh|management)/.*\\R", ""));
        append("etc/custom.properties", "karaf.shutdown.port=-1");
        append(
                "etc/org.ops4j.pax.url.mvn.cfg",
                "org.ops4j.pax.url.mvn.offline=true",
                "org.ops4j.pax.url.mvn.repositories=",
                "org.ops4j.pax.url.mvn.localRepository=" + Files.createDirectory(folder.resolve("empty")));
        ProcessBuilder start =
                new ProcessBuilder("sh", home.resolve("bin/karaf").toString());
        start.environment().put("EXTRA_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Duser.home=" + folder);
        start.environment().put("KARAF_LOG", Files.createDirectories(KEPT).toString());
        Files.deleteIfExists(LOG);
        karaf = new Shell(start, folder);
        // The shell opens before the boot features have brought its commands.
        Await.until(() -> assertThat(Files.readString(LOG)).contains("| Done."));

        // Even then they may be missing: the kar service starts on a thread of its own, and anew when its
        // configuration comes.
        Await.until(() -> {
            if (!karaf.run("feature:list -i --no-format").contains("galnav-all")) {
                fail("galnav-all is not installed; see %s%n%s", KEPT, karaf.run("kar:install " + Built.KAR.toUri()));
            }
        });
        installation = Files.readString(LOG).split("\\| Done\\.", 2)[1];
    }

    @AfterAll
    static void stop() throws IOException {
        if (karaf != null) {
            karaf.close();
            Files.writeString(KEPT.resolve("shell.txt"), karaf.transcript());
        }
    }

    @Test
    void installingLogsNoWarning() {
        assertThat(installation).contains("galnav-all").doesNotContain("| WARN ", "| ERROR ");
    }

    @Test
    void everyBundleIsActive() throws Exception {
        assertThat(karaf.run("bundle:list -s --no-format"))
                .contains("org.galnav.cli", "org.orekit")
                .doesNotContain("Installed", "Resolved", "Failure");
    }

    @Test
    void aCommandDecodesALogInTheShellsFolder() throws Exception {
        karaf.run("cd " + folder.resolve("logs"));
        karaf.run("galnav:decode day.sbf --rinex day.rnx");

        assertThat(Files.readAllLines(folder.resolve("logs/day.rnx")))
                .filteredOn(line -> line.matches("E\\d\\d .*"))
                .hasSize(Log.LONG.sets());
        assertThat(karaf.run("galnav:decode - < day.rnx | tail -n 3")).contains(Log.LONG.sets() + " ephemeris sets");
        assertThat(karaf.run("galnav:decode missing || echo fai'led'")).contains("cannot read", "failed");
    }

    @Test
    void helpListsAndDescribesTheCommands() throws Exception {
        assertHelp("galnav:", "galnav:formats", "List the inputs");
        assertHelp("galnav:decode", "Usage: galnav decode");
    }

    @Test
    void aSourceHasItsAliasAsNameAndAHostBundleGivesItsAlmanacToOrekit() throws Exception {
        karaf.run("config:edit --factory --alias roof org.galnav.source");
        karaf.run("config:property-set file " + Log.LONG.path());
        karaf.run("config:update");
        karaf.run("bundle:install -s " + Built.EXAMPLE_HOST.toUri());
        Await.until(() -> assertThat(karaf.run("galnav:status")).contains(Log.LONG.sets() + " Ephemeris"));

        assertThat(karaf.run("host:passes E11 52.2 4.4"))
                .containsPattern("rise 2022-06-1[34]")
                .containsPattern("set 2022-06-1[34]");
        assertThat(karaf.run("host:globals")).contains("rollover null, providers [], loaded []");
        assertThat(Files.readString(LOG)).contains("source roof: following");
    }

    /** Karaf shows help in a pager, which has to be left. */
    private static void assertHelp(String topic, String... words) throws Exception {
        int before = karaf.transcript().length();
        karaf.type("help " + topic);
        try {
            Await.until(() -> assertThat(karaf.transcript().substring(before)).contains(words));
        } finally {
            karaf.type("q");
        }
    }

    private static void append(String file, String... lines) throws IOException {
        Files.writeString(home.resolve(file), "\n" + String.join("\n", lines) + "\n", StandardOpenOption.APPEND);
    }
}
