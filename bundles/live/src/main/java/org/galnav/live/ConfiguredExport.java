package org.galnav.live;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.galnav.api.export.Exporter;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.live.export.Backlog;
import org.galnav.live.export.ExportPlan;
import org.galnav.live.task.Settings;
import org.galnav.live.task.TaskState;
import org.galnav.live.task.Worker;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.ComponentConstants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** One factory configuration of {@code org.galnav.export}. Records wait here until their file has taken them. */
@Component(
        configurationPid = "org.galnav.export",
        configurationPolicy = ConfigurationPolicy.REQUIRE,
        service = {})
@Designate(ocd = ExportConfig.class, factory = true)
@ExportConfig
public final class ConfiguredExport implements AutoCloseable {
    private final Pipeline pipeline;
    private final RecordStore store;
    private final Journal journal;
    private final Settings settings;
    private final TaskState state;
    private List<Backlog> backlogs = List.of();
    private @Nullable Worker worker;

    @Reference
    volatile List<Exporter> exporters = List.of();

    @Activate
    public ConfiguredExport(
            @Reference Pipeline pipeline,
            @Reference RecordStore store,
            @Reference Journal journal,
            Map<String, Object> properties) {
        this.pipeline = pipeline;
        this.store = store;
        this.journal = journal;
        settings = new Settings(properties);
        state = journal.open("export " + settings.instanceName(settings.text("folder")));
        state.warnOf(settings.unknownKeys(ExportConfig.class));
    }

    @Activate
    void start() {
        try {
            Duration interval = settings.seconds("interval");
            List<Backlog> waiting =
                    ExportPlan.all(settings).stream().map(Backlog::new).toList();
            waiting.forEach(store::follow);
            backlogs = waiting;
            worker = new Worker(
                    "export",
                    () -> {
                        write(waiting);
                        return interval;
                    },
                    state::trouble);
        } catch (IllegalArgumentException e) {
            state.trouble(Settings.explain(e));
        }
    }

    /** After a change of configuration the live run goes on, and what it keeps waiting will still come. */
    @Deactivate
    void deactivate(int reason) {
        if (reason == ComponentConstants.DEACTIVATION_REASON_CONFIGURATION_MODIFIED
                || reason == ComponentConstants.DEACTIVATION_REASON_CONFIGURATION_DELETED) {
            stop();
        } else {
            close();
        }
    }

    @Override
    public void close() {
        store.flush();
        stop();
    }

    private void stop() {
        if (worker != null && !backlogs.isEmpty()) {
            worker.close();
            backlogs.forEach(store::unfollow);
            write(backlogs);
            backlogs.stream()
                    .flatMap(backlog -> backlog.unwritten().stream())
                    .forEach(what -> journal.lost(state.task().name() + ": ends with " + what + " not written: "
                            + state.task().state()));
            backlogs = List.of();
        }
        state.close();
    }

    private synchronized void write(List<Backlog> waiting) {
        List<Throwable> failures = new ArrayList<>();
        waiting.forEach(backlog -> backlog.write(store, pipeline, exporters).ifPresent(failures::add));
        if (failures.isEmpty()) {
            state.fine(waiting.stream().map(Backlog::describe).distinct().collect(Collectors.joining("; ")));
        } else if (!Thread.currentThread().isInterrupted()) {
            state.trouble(failures.get(0));
        }
    }
}
