package org.galnav.itests.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.galnav.api.pipeline.ChannelSummary;
import org.galnav.api.record.Ephemeris;
import org.galnav.testing.logs.Log;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("exam")
class SourceTest {
    private static final String SOURCE = "org.galnav.source";

    private Exam exam;

    @BeforeEach
    void start() throws IOException {
        exam = new Exam();
    }

    @AfterEach
    void stop() {
        exam.close();
    }

    @Test
    void aConnectionCutInMidMessageLosesOnlyThatMessage() throws Exception {
        byte[] log = Log.QUARTER.bytes();
        // The header of an RXM-SFRBX message of eight words, and Galileo's number.
        int message = HexFormat.of().formatHex(log).indexOf("b5620213280002", log.length) / 2;
        try (Receiver receiver = new Receiver()) {
            exam.configure(SOURCE, "rx", Map.of("tcp", receiver.address()));

            receiver.send(log, 0, message + 20);
            receiver.cut();
            receiver.send(log, message + 30, log.length);
            receiver.cut();
            receiver.send(log, 0, 0);

            assertThat(exam.pages(ChannelSummary.PageCounts::valid)).isEqualTo(Log.QUARTER.pages() - 1);
        }
    }

    @Test
    void aFileRotatedInMidMessageLosesNothing(@TempDir Path folder) throws Exception {
        byte[] log = Log.QUARTER.bytes();
        Path file = Files.write(folder.resolve("current"), Arrays.copyOf(log, log.length / 2));
        exam.configure(SOURCE, "rx", Map.of("file", file.toString()));
        Await.until(
                () -> assertThat(exam.pages(ChannelSummary.PageCounts::valid)).isPositive());

        Files.move(file, folder.resolve("previous"));
        Files.write(file, Arrays.copyOfRange(log, log.length / 2, log.length));

        Await.until(
                () -> assertThat(exam.pages(ChannelSummary.PageCounts::valid)).isEqualTo(Log.QUARTER.pages()));
    }

    @Test
    void aCompressedFileThatComesWhileItsInputIsAwayIsReadOnItsReturn(@TempDir Path folder) throws Exception {
        exam.bundle("org.galnav.input.ubx").stop();
        exam.configure(SOURCE, "inbox", Map.of("folder", folder.toString(), "settle", "0.1"));
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("log.gz")))) {
            out.write(Log.SHORT.bytes());
        }
        Await.until(() ->
                assertThat(exam.configured()).anyMatch(task -> task.state().contains("log.gz")));

        exam.bundle("org.galnav.input.ubx").start();

        Await.until(() -> assertThat(exam.stored(Ephemeris.class)).hasSize(Log.SHORT.sets()));
    }

    @Test
    void aWrongConfigurationSaysWhatIsWrong() throws Exception {
        exam.configure(SOURCE, "a", Map.of("tpc", "misspelt"));
        exam.configure(SOURCE, "b", Map.of("file", "log", "prn", "G01"));
        exam.configure(SOURCE, "c", Map.of("folder", "inbox", "settle", "soon"));

        Await.until(() -> assertThat(exam.configured())
                .extracting(task -> task.name() + ": " + task.state())
                .containsExactly(
                        "source a: wrong configuration: set exactly one of tcp, file and folder, or else udp, ntrip or serial;"
                                + " the unknown key 'tpc' is ignored (did you mean tcp?)",
                        "source b: wrong configuration: 'G01' is not a Galileo satellite such as E11",
                        "source c: wrong configuration: settle must be from 0.01 to 86400 seconds, not 'soon'"));
    }
}
