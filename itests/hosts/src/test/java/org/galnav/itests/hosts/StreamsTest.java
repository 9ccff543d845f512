package org.galnav.itests.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.galnav.api.live.LiveStatus;
import org.galnav.api.record.Ephemeris;
import org.galnav.testing.logs.Log;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.service.cm.Configuration;

/** RTCM, UDP and the warnings of useless settings, in a framework. */
@Tag("exam")
class StreamsTest {
    private static final String SOURCE = "org.galnav.source";

    @Test
    void anRtcmExportGoesOnAfterARestartAndIsReadAgainOverUdp(@TempDir Path folder) throws Exception {
        try (Exam exam = new Exam()) {
            exam.configure(
                    "org.galnav.export",
                    "nav",
                    Map.of(
                            "folder",
                            folder.toString(),
                            "rinex",
                            "",
                            "yuma",
                            "no",
                            "exporters",
                            "rtcm",
                            "rinx",
                            "4.02"));
            List<Ephemeris> sets = List.of();
            for (int start = 0; start < 2; start++) {
                Await.until(() ->
                        assertThat(states(exam)).singleElement().asString().contains("did you mean rinex?"));
                exam.push(Log.SHORT.path()).close();
                sets = exam.stored(Ephemeris.class);
                exam.bundle("org.galnav.live").stop();
                exam.bundle("org.galnav.live").start();
            }
            assertThat(Built.list(folder)).singleElement().asString().endsWith(".rtcm");
            byte[] rtcm = Files.readAllBytes(Built.list(folder).get(0));

            exam.configure(SOURCE, "rx", Map.of("udp", "0"));
            Await.until(() -> assertThat(states(exam)).anyMatch(state -> state.startsWith("listening")));
            int port = Integer.parseInt(states(exam).get(1).replaceAll(".*:", ""));
            InetAddress loopback = InetAddress.getByName("127.0.0.1");
            try (DatagramSocket sender = new DatagramSocket(0, loopback)) {
                sender.send(new DatagramPacket(rtcm, rtcm.length, loopback, port));
            }

            List<Object> keys = sets.stream().map(Ephemeris::key).toList();
            Await.until(() -> assertThat(exam.stored(Ephemeris.class))
                    .hasSize(Log.SHORT.sets())
                    .map(Ephemeris::key)
                    .hasSameElementsAs(keys));
            assertThat(exam.status().sources().get(0).records()).isEqualTo(keys.size());
        }
    }

    @Test
    void aMisspeltFileIsShownUntilItIsGoneAndASerialPortWaitsForItsBundle(@TempDir Path folder) throws Exception {
        try (Exam exam = new Exam()) {
            exam.bundle("org.galnav.source.serial").stop();
            Configuration misspelt = exam.configure("org.galnav.soruce", "roof", Map.of("file", "log"));
            exam.configure(
                    SOURCE, "rx", Map.of("serial", folder.resolve("absent").toString(), "backoff", "0.1"));
            Await.until(() -> assertThat(String.join("\n", states(exam)))
                    .contains("did you mean org.galnav.source-roof.cfg?", "need the feature galnav-serial"));

            misspelt.delete();
            exam.bundle("org.galnav.source.serial").start();

            Await.until(
                    () -> assertThat(states(exam)).singleElement().asString().contains("no such device"));
        }
    }

    private static List<String> states(Exam exam) {
        return exam.configured().stream().map(LiveStatus.Task::state).toList();
    }
}
