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
import org.osgi.service.component.ComponentException;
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
public final class ConfiguredSource implements AutoCloseable {
    private final Journal.Entry state;
    private @Nullable Transport transport;
    private @Nullable Worker worker;

    @Activate
    public ConfiguredSource(
            @Reference LiveDecoder decoder,
            @Reference Pipeline pipeline,
            @Reference Journal journal,
            SourceConfig config,
            Map<String, Object> properties) {
        String name = Settings.instanceName(properties, config.tcp() + config.file() + config.folder());
        state = journal.open("source " + name);
        try {
            transport = transport(config, decoder, pipeline, name);
            worker = new Worker("source " + name, transport, state::trouble);
        } catch (IllegalArgumentException | ComponentException e) {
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

    private Transport transport(SourceConfig config, LiveDecoder decoder, Pipeline pipeline, String name) {
        if (Stream.of(config.tcp(), config.file(), config.folder())
                        .filter(place -> !place.isBlank())
                        .count()
                != 1) {
            throw new IllegalArgumentException("set exactly one of tcp, file and folder");
        }
        DecodeOptions options = options(config);
        Inlet inlet = new Inlet(decoder, name, options, state);
        if (!config.tcp().isBlank()) {
            return new TcpClient(
                    config.tcp().strip(),
                    Settings.seconds("timeout", config.timeout()),
                    Settings.seconds("backoff", config.backoff()),
                    inlet,
                    state);
        }
        if (!config.file().isBlank()) {
            return new GrowingFile(Path.of(config.file().strip()), inlet, state);
        }
        return new WatchedFolder(
                Path.of(config.folder().strip()),
                config.pattern().strip(),
                Settings.seconds("settle", config.settle()),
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

    private static DecodeOptions options(SourceConfig config) {
        return DecodeOptions.DEFAULT
                .withInput(Settings.given(config.input()).orElse(null))
                .withFormat(Settings.given(config.format()).orElse(null))
                .withSignal(Settings.given(config.signal()).map(Signal::new).orElse(null))
                .withSatellite(
                        Settings.given(config.prn()).map(Satellite::parse).orElse(null))
                .withRescue(config.rescue());
    }
}
