package org.galnav.cli.simulate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.galnav.api.GalnavException;
import org.galnav.api.Signal;
import org.galnav.api.export.AtomicFile;
import org.galnav.api.format.Framing;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.report.Reporter;
import org.galnav.api.simulation.Experiment;
import org.galnav.api.simulation.Experiment.Decoder;
import org.galnav.api.simulation.Measurements;
import org.galnav.api.simulation.SetMeasurements;
import org.galnav.api.simulation.SetSimulator;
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
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code galnav simulate}. */
@Command(
        name = "simulate",
        description = "Measure error rates, or the ephemerides found, over a noisy channel.",
        sortOptions = false)
@Component(
        name = "org.galnav.cli.SimulateCommand",
        scope = ServiceScope.PROTOTYPE,
        property = Subcommand.NAME + "=simulate")
public final class SimulateCommand implements Subcommand {
    private static final String SEE_HELP = "; see 'galnav simulate --help'";

    private final Pipeline pipeline;
    private final Simulator simulator;

    @Reference
    private volatile List<ComponentServiceObjects<Reporter>> reporters = List.of();

    @Reference
    private volatile List<SetSimulator> setSimulators = List.of();

    @Spec
    @Nullable
    CommandSpec spec;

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

    @Mixin
    SetOptions sets = new SetOptions();

    @Activate
    public SimulateCommand(@Reference Pipeline pipeline, @Reference Simulator simulator) {
        this.pipeline = pipeline;
        this.simulator = simulator;
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        Signal signal = sets.signal;
        refuseOptionsOfTheOtherKind(signal != null);
        terminal.checkOutputs(List.of(), csv, report);
        try (ReportFile file = new ReportFile(report, reporters)) {
            DoubleConsumer progress = done -> terminal.progress("simulating", done);
            if (signal == null) {
                Measurements result = simulator.run(checked(this::experiment), threads, progress);
                file.write(reporter -> reporter.simulation(format, result), terminal);
                RateTable table = new RateTable(result);
                writeCsv(table::writeCsv, terminal);
                table.print(format, terminal);
            } else {
                SetMeasurements result =
                        setSimulator().run(checked(() -> sets.experiment(signal, seed)), threads, progress);
                file.write(reporter -> reporter.setSimulation(result), terminal);
                SetTable table = new SetTable(result);
                writeCsv(table::writeCsv, terminal);
                table.print(terminal);
            }
        }
    }

    private void refuseOptionsOfTheOtherKind(boolean withSignal) {
        for (OptionSpec option :
                Objects.requireNonNull(spec).commandLine().getParseResult().matchedOptions()) {
            String name = option.longestName();
            if (!SetOptions.SHARED.contains(name) && SetOptions.OWN.contains(name) != withSignal) {
                throw new GalnavException(
                        name + (withSignal ? " does not go with" : " needs") + " --signal" + SEE_HELP);
            }
        }
    }

    private SetSimulator setSimulator() {
        return setSimulators.stream()
                .findFirst()
                .orElseThrow(() ->
                        new GalnavException("the bundle org.galnav.simulator is too old to send the real message"));
    }

    private void writeCsv(AtomicFile.Content content, Terminal terminal) throws IOException {
        try {
            if (csv != null) {
                terminal.write(csv, content);
            }
        } catch (GalnavException e) {
            terminal.fail(e);
        }
    }

    private static <T> T checked(Supplier<T> experiment) {
        try {
            return experiment.get();
        } catch (IllegalArgumentException e) {
            throw new GalnavException(e.getMessage() + SEE_HELP, e);
        }
    }

    private Experiment experiment() {
        Framing framing = pipeline.formats().stream()
                .filter(candidate -> candidate.name().equalsIgnoreCase(format))
                .findAny()
                .orElseThrow(() -> new GalnavException("there is no message format '" + format + "'; there are "
                        + pipeline.formats().stream().map(MessageFormat::name).collect(Collectors.joining(", "))))
                .framing();
        return new Experiment(
                impairments.apply(framing),
                Steps.parse(range),
                decoders,
                pages,
                errors,
                impairments.impairments(),
                seed);
    }
}
