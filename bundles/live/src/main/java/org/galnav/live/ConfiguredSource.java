package org.galnav.live;

import java.util.List;
import java.util.Map;
import org.galnav.api.live.LiveDecoder;
import org.galnav.api.live.SerialPorts;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.live.source.RunningSource;
import org.galnav.live.task.Settings;
import org.galnav.live.task.TaskState;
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
    private final TaskState state;
    private @Nullable RunningSource source;

    @Reference
    volatile List<SerialPorts> serialPorts = List.of();

    @Activate
    public ConfiguredSource(
            @Reference LiveDecoder decoder,
            @Reference Pipeline pipeline,
            @Reference Journal journal,
            Map<String, Object> properties) {
        Settings settings = new Settings(properties);
        state = journal.open("source " + RunningSource.name(settings));
        state.warnOf(settings.unknownKeys(SourceConfig.class));
        try {
            source = new RunningSource(
                    settings, decoder, pipeline, () -> serialPorts.stream().reduce((lower, higher) -> higher), state);
        } catch (IllegalArgumentException e) {
            state.trouble(Settings.explain(e));
        }
    }

    @Deactivate
    @Override
    public void close() {
        if (source != null) {
            source.close();
        }
        state.close();
    }
}
