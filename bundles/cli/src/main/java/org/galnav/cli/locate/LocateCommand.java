package org.galnav.cli.locate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.galnav.api.GalnavException;
import org.galnav.api.NoResultException;
import org.galnav.api.orbit.FixSummary;
import org.galnav.api.orbit.IonosphereCorrection;
import org.galnav.api.orbit.Locator;
import org.galnav.api.orbit.Observation;
import org.galnav.api.orbit.Solution;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.api.report.Reporter;
import org.galnav.cli.Decoded;
import org.galnav.cli.InputFiles;
import org.galnav.cli.InputOptions;
import org.galnav.cli.ReportFile;
import org.galnav.cli.Subcommand;
import org.galnav.cli.Terminal;
import org.galnav.cli.authenticate.AuthenticatedOption;
import org.galnav.cli.orbit.HasInput;
import org.galnav.cli.orbit.MaskOption;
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
@Command(
        name = "locate",
        description = "Compute the receiver's position from its log, or from RINEX observations.",
        sortOptions = false)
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
            arity = "1..*",
            paramLabel = "FILE",
            description = "UBX or SBF logs; or RINEX observations and anything that decode reads. - is standard input.")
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
    final SatelliteOptions satellites = new SatelliteOptions();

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
    final AuthenticatedOption authenticated = new AuthenticatedOption();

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
        FixSummary summary = new FixSummary();
        String name;
        try (ObservationSurvey survey = new ObservationSurvey(pipeline, locator, terminal)) {
            InputFiles inputs = new InputFiles(files, survey);
            terminal.checkOutputs(inputs.paths(), output, report);
            Decoded decoded = read(inputs, survey, terminal);
            List<NavRecord> records = decoded.records();
            ObservationInput input = new ObservationInput(survey.sources(), terminal, output != null);
            name = input.name();
            Function<Observation, Solution> solver = has
                    ? locator.correctedSolver(records, maskDegrees, corrections)
                    : locator.solver(records, maskDegrees, corrections);
            terminal.write(output, out -> {
                FixOutput fixes = new FixOutput(name, out, terminal);
                input.read(
                        decoded.leapSeconds(),
                        observation -> fixes.andThen(summary).accept(solver.apply(satellites.select(observation))));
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

    private Decoded read(InputFiles inputs, ObservationSurvey survey, Terminal terminal) {
        if (has) {
            HasInput.askFor(inputOptions);
        }
        authenticated.refuse(has, "--has");
        authenticated.askFor(inputOptions, inputs, terminal, output, report);
        Decoded decoded = inputOptions.read(pipeline, inputs, terminal, survey);
        if (survey.sources().isEmpty()) {
            throw new GalnavException("the input holds no observations: add a RINEX observation file,"
                    + " or have the receiver log UBX-RXM-RAWX or SBF MeasEpoch");
        }
        if (decoded.sources().isEmpty()) {
            throw new GalnavException(
                    "the observations need navigation data: add a RINEX navigation file or a receiver's log");
        }
        decoded = authenticated.restrict(decoded, terminal);
        decoded.requireOrbitData();
        decoded.warnOfDoubtfulData(terminal);
        if (decoded.records().stream().noneMatch(Ephemeris.class::isInstance)) {
            throw new NoResultException("the navigation data holds no full ephemeris, which a position needs");
        }
        if (has) {
            HasInput.require(decoded);
        }
        return decoded;
    }
}
