package org.galnav.cli.monitor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.galnav.api.GalnavException;
import org.galnav.api.export.Exporter;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.cli.Decoded;
import org.galnav.cli.InputFiles;
import org.galnav.cli.InputOptions;
import org.galnav.cli.Json;
import org.galnav.cli.Subcommand;
import org.galnav.cli.Terminal;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code galnav monitor}. */
@Command(name = "monitor", description = "List what happened to the constellation.", sortOptions = false)
@Component(scope = ServiceScope.PROTOTYPE, property = Subcommand.NAME + "=monitor")
public final class MonitorCommand implements Subcommand {
    private final Pipeline pipeline;

    @Reference
    private volatile List<Exporter> exporters = List.of();

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Logs or RINEX files, read as one run; - is standard input.")
    List<Path> files = List.of();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "F.csv",
            description = "Write a row for each event.")
    @Nullable
    Path output;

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
    final InputOptions input = new InputOptions();

    @Activate
    public MonitorCommand(@Reference Pipeline pipeline) {
        this.pipeline = pipeline;
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        InputFiles inputs = new InputFiles(files);
        terminal.checkOutputs(inputs.paths(), output);
        if (pipeline.processors().stream()
                .anyMatch(processor -> processor.name().equals("osnma"))) {
            input.process("osnma", Map.of());
        }
        Map<String, String> settings = new HashMap<>(thresholds);
        settings.put("site", site);
        Decoded decoded = input.process("monitor", settings).read(pipeline, inputs, terminal);
        decoded.requireAnything();
        Events events = Events.of(decoded.records());
        if (output != null) {
            terminal.write(output, out -> table().write(events.events(), out));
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
