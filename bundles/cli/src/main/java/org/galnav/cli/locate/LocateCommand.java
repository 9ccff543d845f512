package org.galnav.cli.locate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.galnav.api.NoResultException;
import org.galnav.api.orbit.FixSummary;
import org.galnav.api.orbit.IonosphereCorrection;
import org.galnav.api.orbit.Locator;
import org.galnav.api.orbit.Observation;
import org.galnav.api.orbit.Solution;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.NavRecord;
import org.galnav.api.report.Reporter;
import org.galnav.cli.Decoded;
import org.galnav.cli.InputFiles;
import org.galnav.cli.InputOptions;
import org.galnav.cli.ReportFile;
import org.galnav.cli.Subcommand;
import org.galnav.cli.Terminal;
import org.galnav.cli.orbit.HasInput;
import org.galnav.cli.orbit.MaskOption;
import org.galnav.cli.orbit.SideFile;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.ComponentServiceObjects;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code galnav locate}. */
@Command(name = "locate", description = "Compute the receiver's position from RINEX observations.", sortOptions = false)
@Component(
        name = "org.galnav.cli.LocateCommand",
        scope = ServiceScope.PROTOTYPE,
        property = Subcommand.NAME + "=locate")
public final class LocateCommand implements Subcommand {
    private final Pipeline pipeline;
    private final Locator locator;

    @Reference
    private volatile List<ComponentServiceObjects<Reporter>> reporters = List.of();

    @Parameters(
            index = "0",
            paramLabel = "OBSERVATIONS",
            description = "A RINEX observation file; - is standard input.")
    Path observations = Path.of("");

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "NAVIGATION", description = "Anything that decode reads.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "F.csv",
            description = "Write the fixes here, and a summary to standard output.")
    @Nullable
    Path output;

    @Option(
            names = "--report",
            paramLabel = "F.html",
            description = "Write plots of the scatter and the satellites used.")
    @Nullable
    Path report;

    @Mixin
    final MaskOption mask = new MaskOption();

    @Option(
            names = "--ionosphere",
            split = ",",
            paramLabel = "HOW",
            description = "dual, nequick or none. By default the first of these that an epoch's data allow.")
    List<IonosphereCorrection> corrections = new ArrayList<>(List.of(IonosphereCorrection.values()));

    @Option(
            names = "--has",
            description = "Use the HAS orbits, clocks and code biases from E6-B, and only satellites that have them.")
    boolean has;

    @Mixin
    final InputOptions inputOptions = new InputOptions();

    @Activate
    public LocateCommand(@Reference Pipeline pipeline, @Reference Locator locator) {
        this.pipeline = pipeline;
        this.locator = locator;
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        double maskDegrees = mask.degrees();
        InputFiles inputs = new InputFiles(files);
        terminal.checkOutputs(
                Stream.concat(inputs.paths().stream(), Stream.of(observations)).toList(), output, report);
        SideFile file = new SideFile(observations);
        String name = file.name();
        FixSummary summary = new FixSummary();
        try (ObservationInput input = new ObservationInput(file, pipeline, locator, terminal, output != null)) {
            List<NavRecord> records = navigation(inputs, terminal);
            Function<Observation, Solution> solver = has
                    ? locator.correctedSolver(records, maskDegrees, corrections)
                    : locator.solver(records, maskDegrees, corrections);
            terminal.write(output, out -> {
                FixOutput fixes = new FixOutput(name, out, terminal);
                input.read(
                        LeapSecondNotice.table(records),
                        observation -> fixes.andThen(summary).accept(solver.apply(observation)));
                fixes.finish(summary);
            });
        }
        try (ReportFile page = new ReportFile(report, reporters)) {
            page.write(reporter -> reporter.fixes(name, summary), terminal);
        }
        if (summary.corrections().containsKey(IonosphereCorrection.NONE) && corrections.size() > 1) {
            terminal.warn(
                    "fixes from one signal are not corrected for the ionosphere: the navigation data has no coefficients for their time");
        }
        if (output != null) {
            FixOutput.print(summary, terminal);
        }
    }

    private List<NavRecord> navigation(InputFiles inputs, Terminal terminal) {
        if (has) {
            HasInput.askFor(inputOptions);
        }
        Decoded decoded = inputOptions.read(pipeline, inputs, terminal);
        decoded.requireOrbitData();
        decoded.warnOfDoubtfulData(terminal);
        if (decoded.records().stream().noneMatch(Ephemeris.class::isInstance)) {
            throw new NoResultException("the navigation data holds no full ephemeris, which a position needs");
        }
        if (has) {
            HasInput.require(decoded);
        }
        return decoded.records();
    }
}
