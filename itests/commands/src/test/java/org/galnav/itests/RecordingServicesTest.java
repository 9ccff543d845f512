package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.Session;
import org.galnav.api.recording.FrameWriter;
import org.galnav.api.recording.Verification;
import org.galnav.api.recording.Verifier;
import org.galnav.api.simulation.BroadcastPlan;
import org.galnav.api.simulation.Transmission;
import org.galnav.api.simulation.Transmitter;
import org.galnav.decoder.ViterbiSymbolDecoder;
import org.galnav.format.inav.InavFormat;
import org.galnav.input.getr.GetrInput;
import org.galnav.input.getr.GetrWriter;
import org.galnav.pages.frames.TextFrameWriter;
import org.galnav.pages.verify.PageVerifier;
import org.galnav.pipeline.DefaultPipeline;
import org.galnav.simulator.transmit.SymbolTransmitter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a host does with the services behind {@code transmit}, {@code verify} and {@code --frames}, with no command. */
class RecordingServicesTest {
    private final Pipeline pipeline = new DefaultPipeline(
            List.of(new GetrInput()), List.of(new InavFormat()), List.of(new ViterbiSymbolDecoder()));

    @TempDir
    Path folder;

    private Path recording;

    @BeforeEach
    void writeOneMinute() throws IOException {
        Transmitter transmitter = new SymbolTransmitter(pipeline);
        BroadcastPlan plan = transmitter.nominal();
        TimeSpan span = new TimeSpan(plan.start(), plan.start().plusSeconds(60));
        List<Transmission> channels = List.of(
                new Transmission(Satellite.parse("E07"), Signal.E1B, span, OptionalDouble.empty(), 1, List.of()));
        recording = folder.resolve("minute.nav");
        try (OutputStream out = Files.newOutputStream(recording)) {
            new GetrWriter().write(channels, channel -> transmitter.transmit(plan, channel), out, null);
        }
    }

    @Test
    void aComparisonFindsTheOneBitThatTheReceiverGotWrong() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(recording));
        String logged = lines.stream()
                .filter(line -> line.startsWith("$@Page"))
                .skip(9)
                .findFirst()
                .orElseThrow();
        int index = lines.indexOf(logged);
        lines.set(index, logged.substring(0, logged.length() - 1) + "1");
        Files.write(recording, lines);
        Verifier verifier = new PageVerifier(pipeline);

        Verifier.Comparison comparison = verifier.comparison();
        Session session = pipeline.open(comparison);
        try (session) {
            session.read(recording, DecodeOptions.DEFAULT);
        }
        Verification outcome = comparison.result(session.summaries());

        assertThat(outcome.total().matchedPages()).isBetween(29L, 30L);
        assertThat(outcome.channels().get(0).findings()).singleElement().satisfies(finding -> {
            assertThat(finding.receiver().line()).isEqualTo(index + 1);
            assertThat(finding.bits()).containsExactly(119);
        });
    }

    @Test
    void frameFilesAppearOnlyOnceTheyAreCommitted() {
        Path frames = folder.resolve("frames");
        List<Path> announced = new ArrayList<>();
        try (FrameWriter.FrameFiles files = new TextFrameWriter(pipeline).open(frames, announced::add)) {
            try (Session session = pipeline.open(files)) {
                session.read(recording, DecodeOptions.DEFAULT);
            }
            assertThat(announced).hasSize(2).noneMatch(Files::exists);
            assertThat(files.commit()).isZero();
        }

        assertThat(frames.resolve("minute_0_E07.frames.txt"))
                .content()
                .hasLineCount(360)
                .contains("002,Y,");
    }
}
