package org.galnav.cli.monitor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.galnav.api.GalnavException;
import org.galnav.api.export.Exporter;
import org.galnav.api.live.NavigationStore;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.report.Reporter;
import org.galnav.cli.Decoded;
import org.galnav.cli.InputFiles;
import org.galnav.cli.InputOptions;
import org.galnav.cli.Json;
import org.galnav.cli.ReportFile;
import org.galnav.cli.Subcommand;
import org.galnav.cli.Terminal;
import org.galnav.cli.authenticate.KeyOptions;
import org.galnav.cli.orbit.FilesOrStore;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.ComponentServiceObjects;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code galnav monitor}. */
@Command(name = "monitor", description = "List what happened to the constellation.", sortOptions = false)
@Component(scope = ServiceScope.PROTOTYPE, property = Subcommand.NAME + "=monitor")
public final class MonitorCommand implements Subcommand {
    private final Pipeline pipeline;

    @Reference
    private volatile List<Exporter> exporters = List.of();

    @Reference
    private volatile List<ComponentServiceObjects<Reporter>> reporters = List.of();

    @Reference
    private volatile List<NavigationStore> stores = List.of();

    @Mixin
    final FilesOrStore data = new FilesOrStore();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "F.csv",
            description = "Write a row for each event.")
    @Nullable
    Path output;

    @Option(names = "--report", paramLabel = "F.html", description = "Write a time line and a table of the events.")
    @Nullable
    Path report;

    @Option(names = "--json", description = "Print the events and the open alarms as JSON.")
    boolean json;

    @Option(
            names = "--site",
            paramLabel = "LAT,LON,HEIGHT",
            description = "The antenna's place, to notice satellites that are silent above it.")
    String site = "";

    @Option(
            names = "--threshold",
            paramLabel = "KEY=VALUE",
            description =
                    "orbit.jump (m), clock.jump (ns), ephemeris.age (minutes), offset.step (ns), silence (s) or mask (degrees).")
    Map<String, String> thresholds = new LinkedHashMap<>();

    @Mixin
    final KeyOptions keys = new KeyOptions();

    @Mixin
    final InputOptions input = new InputOptions();

    @Activate
    public MonitorCommand(@Reference Pipeline pipeline) {
        this.pipeline = pipeline;
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        InputFiles inputs = data.files("--site", "--threshold", "--keys", "--state", "--clock-error");
        terminal.checkOutputs(inputs.paths(), output, report);
        if (keys.anyGiven()
                || pipeline.processors().stream()
                        .anyMatch(processor -> processor.name().equals("osnma"))) {
            keys.askFor(input, inputs, terminal, output, report);
        }
        Map<String, String> settings = new HashMap<>(thresholds);
        settings.put("site", site);
        Decoded decoded = data.read(
                pipeline, stores, () -> input.process("monitor", settings).read(pipeline, inputs, terminal));
        decoded.requireAnything();
        Events events = Events.of(decoded.records());
        if (output != null) {
            terminal.write(output, out -> table().write(events.events(), out));
        }
        try (ReportFile page = new ReportFile(report, reporters)) {
            page.write(reporter -> reporter.events(decoded.records()), terminal);
        }
        if (json) {
            Json.write(events.json(), terminal.out());
        } else {
            events.print(terminal);
        }
    }

    private Exporter table() {
        return exporters.stream()
                .filter(exporter -> exporter.name().equals("events"))
                .reduce((lower, higher) -> higher)
                .orElseThrow(() -> new GalnavException("the bundle org.galnav.monitor is not running"));
    }
}
