package org.galnav.live.source;

import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.live.LiveDecoder;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.live.task.Settings;
import org.galnav.live.task.TaskState;

/** Chooses the transport that a source's settings ask for. */
public final class Transports {
    private Transports() {}

    /** Makes the transport, which does nothing until it is run. Wrong settings are an IllegalArgumentException. */
    public static Transport of(
            Settings settings, LiveDecoder decoder, Pipeline pipeline, String name, TaskState state) {
        if (Stream.of("tcp", "file", "folder")
                        .flatMap(key -> settings.given(key).stream())
                        .count()
                != 1) {
            throw new IllegalArgumentException("set exactly one of tcp, file and folder");
        }
        DecodeOptions options = options(settings);
        Inlet inlet = new Inlet(decoder, name, options, state);
        if (settings.given("tcp").isPresent()) {
            return new TcpClient(
                    settings.text("tcp"), settings.seconds("timeout"), settings.seconds("backoff"), inlet, state);
        }
        if (settings.given("file").isPresent()) {
            return new GrowingFile(Path.of(settings.text("file")), inlet, state);
        }
        return new WatchedFolder(
                Path.of(settings.text("folder")),
                settings.text("pattern"),
                settings.seconds("settle"),
                file -> decoder.read(file, options),
                () -> installed(pipeline),
                state);
    }

    private static Set<String> installed(Pipeline pipeline) {
        return Stream.concat(
                        pipeline.inputs().stream().map(input -> "input " + input.name()),
                        pipeline.formats().stream().map(format -> "format " + format.name()))
                .collect(Collectors.toSet());
    }

    private static DecodeOptions options(Settings settings) {
        return DecodeOptions.DEFAULT
                .withInput(settings.given("input").orElse(null))
                .withFormat(settings.given("format").orElse(null))
                .withSignal(settings.given("signal").map(Signal::new).orElse(null))
                .withSatellite(settings.given("prn").map(Satellite::parse).orElse(null))
                .withRescue(settings.flag("rescue"));
    }
}
