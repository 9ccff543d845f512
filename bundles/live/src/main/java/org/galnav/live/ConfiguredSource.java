package org.galnav.live;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.live.LiveDecoder;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Pipeline;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** One factory configuration of {@code org.galnav.source}, with its thread. A wrong one shows in the status. */
@Component(
        configurationPid = "org.galnav.source",
        configurationPolicy = ConfigurationPolicy.REQUIRE,
        service = {})
@Designate(ocd = SourceConfig.class, factory = true)
@SourceConfig
public final class ConfiguredSource implements AutoCloseable {
    private final Journal.Entry state;
    private @Nullable Transport transport;
    private @Nullable Worker worker;

    @Activate
    public ConfiguredSource(
            @Reference LiveDecoder decoder,
            @Reference Pipeline pipeline,
            @Reference Journal journal,
            Map<String, Object> properties) {
        Settings settings = new Settings(properties);
        String name = settings.instanceName(settings.text("tcp") + settings.text("file") + settings.text("folder"));
        state = journal.open("source " + name);
        try {
            transport = transport(settings, decoder, pipeline, name);
            worker = new Worker("source " + name, transport, state::trouble);
        } catch (IllegalArgumentException e) {
            state.trouble(Settings.explain(e));
        }
    }

    @Deactivate
    @Override
    public void close() {
        if (worker != null && transport != null) {
            worker.close();
            transport.close();
        }
        state.close();
    }

    private Transport transport(Settings settings, LiveDecoder decoder, Pipeline pipeline, String name) {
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
