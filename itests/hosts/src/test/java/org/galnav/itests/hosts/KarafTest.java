package org.galnav.itests.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The stock Karaf archive, with no repository to download from and no port open. */
class KarafTest {
    @TempDir
    static Path folder;

    private static Path home;
    private static Shell karaf;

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
        karaf = new Shell(start, folder);
        // The shell opens before the boot features have brought its commands.
        Await.until(() ->
                assertThat(Files.readString(home.resolve("data/log/karaf.log"))).contains("| Done."));

        karaf.run("kar:install " + Built.KAR.toUri());
        Await.until(() -> assertThat(karaf.run("feature:list -i --no-format")).contains("galnav-all"));
    }

    @AfterAll
    static void stop() {
        if (karaf != null) {
            karaf.close();
        }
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
                .hasSize(Log.LONG.sets);
        assertThat(karaf.run("galnav:decode - < day.rnx | tail -n 3")).contains(Log.LONG.sets + " ephemeris sets");
        assertThat(karaf.run("galnav:decode missing || echo fai'led'")).contains("cannot read", "failed");
    }

    @Test
    void helpListsAndDescribesTheCommands() throws Exception {
        assertHelp("galnav:", "galnav:formats", "List the inputs");
        assertHelp("galnav:decode", "Usage: galnav decode");
    }

    @Test
    void aHostBundleGivesALivePropagatorToItsOwnOrekitCode() throws Exception {
        Files.writeString(home.resolve("etc/org.galnav.source-roof.cfg"), "file = " + Log.LONG.path());
        karaf.run("bundle:install -s " + Built.EXAMPLE_HOST.toUri());
        Await.until(() -> assertThat(karaf.run("galnav:status")).contains(Log.LONG.sets + " Ephemeris"));

        assertThat(karaf.run("host:passes E11 52.2 4.4"))
                .containsPattern("rise 2022-06-1[34]")
                .containsPattern("set 2022-06-1[34]");
        assertThat(karaf.run("host:globals")).contains("rollover null, providers [], loaded []");
        assertThat(Files.readString(home.resolve("data/log/karaf.log"))).contains("source roof: following");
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
