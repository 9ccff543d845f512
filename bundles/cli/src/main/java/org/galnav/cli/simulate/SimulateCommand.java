package org.galnav.cli.simulate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.galnav.api.GalnavException;
import org.galnav.api.format.Framing;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.report.Reporter;
import org.galnav.api.simulation.Experiment;
import org.galnav.api.simulation.Experiment.Decoder;
import org.galnav.api.simulation.Measurements;
import org.galnav.api.simulation.Simulator;
import org.galnav.cli.ReportFile;
import org.galnav.cli.Subcommand;
import org.galnav.cli.Terminal;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.ComponentServiceObjects;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code galnav simulate}. */
@Command(name = "simulate", description = "Measure error rates over a noisy channel.", sortOptions = false)
@Component(
        name = "org.galnav.cli.SimulateCommand",
        scope = ServiceScope.PROTOTYPE,
        property = Subcommand.NAME + "=simulate")
public final class SimulateCommand implements Subcommand {
    private final Pipeline pipeline;
    private final Simulator simulator;

    @Reference
    private volatile List<ComponentServiceObjects<Reporter>> reporters = List.of();

    @Option(names = "--format", paramLabel = "NAME", description = "Any that 'galnav formats' lists; fnav by default.")
    String format = "fnav";

    @Option(
            names = "--ebn0",
            paramLabel = "FROM:TO:STEP",
            description = "Eb/N0 in dB, or one value; 1:10:1 by default.")
    String range = "1:10:1";

    @Option(names = "--pages", paramLabel = "N", description = "Pages at each point; 2000 by default.")
    long pages = 2000;

    @Option(names = "--errors", paramLabel = "N", description = "Leave a point early once N pages were wrong.")
    long errors = Long.MAX_VALUE;

    @Option(
            names = "--decoders",
            split = ",",
            paramLabel = "D",
            description = "Of hard, soft3, soft and list; all by default.")
    List<Decoder> decoders = List.of(Decoder.values());

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same numbers; 1 by default.")
    long seed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "One for each core by default.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--csv", paramLabel = "F", description = "Write the measurements as CSV.")
    @Nullable
    Path csv;

    @Option(names = "--report", paramLabel = "F.html", description = "Plot them in one HTML file.")
    @Nullable
    Path report;

    @Mixin
    ImpairmentOptions impairments = new ImpairmentOptions();

    @Activate
    public SimulateCommand(@Reference Pipeline pipeline, @Reference Simulator simulator) {
        this.pipeline = pipeline;
        this.simulator = simulator;
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        Experiment experiment = experiment();
        terminal.checkOutputs(List.of(), csv, report);
        try (ReportFile file = new ReportFile(report, reporters)) {
            Measurements result = simulator.run(experiment, threads, done -> terminal.progress("simulating", done));
            file.write(reporter -> reporter.simulation(format, result), terminal);
            RateTable table = new RateTable(result);
            try {
                if (csv != null) {
                    terminal.write(csv, table::writeCsv);
                }
            } catch (GalnavException e) {
                terminal.fail(e);
            }
            table.print(format, terminal);
        }
    }

    private Experiment experiment() {
        Framing framing = pipeline.formats().stream()
                .filter(candidate -> candidate.name().equalsIgnoreCase(format))
                .findAny()
                .orElseThrow(() -> new GalnavException("there is no message format '" + format + "'; there are "
                        + pipeline.formats().stream().map(MessageFormat::name).collect(Collectors.joining(", "))))
                .framing();
        try {
            return new Experiment(
                    impairments.apply(framing),
                    Steps.parse(range),
                    decoders,
                    pages,
                    errors,
                    impairments.impairments(),
                    seed);
        } catch (IllegalArgumentException e) {
            throw new GalnavException(e.getMessage() + "; see 'galnav simulate --help'", e);
        }
    }
}
