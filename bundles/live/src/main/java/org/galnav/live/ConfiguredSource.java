package org.galnav.live;

import java.util.Map;
import org.galnav.api.live.LiveDecoder;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.live.source.Transport;
import org.galnav.live.source.Transports;
import org.galnav.live.task.Settings;
import org.galnav.live.task.TaskState;
import org.galnav.live.task.Worker;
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
            transport = Transports.of(settings, decoder, pipeline, name, state);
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
}
