package org.galnav.cli.positions;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.LeapSeconds;
import org.galnav.api.NoResultException;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.orbit.Constellation;
import org.galnav.api.orbit.Epochs;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.orbit.SatelliteState;
import org.galnav.api.orbit.Sp3Files;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.record.OrbitRecord;
import org.galnav.cli.Decoded;
import org.galnav.cli.InputFiles;
import org.galnav.cli.InputOptions;
import org.galnav.cli.Output;
import org.galnav.cli.Subcommand;
import org.galnav.cli.Terminal;
import org.galnav.cli.orbit.OrbitOptions;
import org.galnav.cli.orbit.OrbitSelection;
import org.galnav.cli.orbit.SideFile;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code galnav positions}. */
@Command(
        name = "positions",
        description = "Give satellite positions, velocities and clocks, as CSV or SP3.",
        sortOptions = false)
@Component(
        name = "org.galnav.cli.PositionsCommand",
        scope = ServiceScope.PROTOTYPE,
        property = Subcommand.NAME + "=positions")
public final class PositionsCommand implements Subcommand {
    private final Pipeline pipeline;
    private final Orbits orbits;
    private final Sp3Files sp3;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Anything that decode reads, RINEX or Yuma; - is standard input.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "F",
            description = "Write to this file: SP3-d if its name ends in .sp3, otherwise CSV.")
    @Nullable
    Path output;

    @Option(
            names = "--compare",
            paramLabel = "F.sp3",
            description =
                    "Print each satellite's radial, along-track and cross-track differences from these precise orbits.")
    @Nullable
    Path precise;

    @Mixin
    final OrbitOptions orbitOptions = new OrbitOptions();

    @Mixin
    final InputOptions inputOptions = new InputOptions();

    @Activate
    public PositionsCommand(@Reference Pipeline pipeline, @Reference Orbits orbits, @Reference Sp3Files sp3) {
        this.pipeline = pipeline;
        this.orbits = orbits;
        this.sp3 = sp3;
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        InputFiles inputs = new InputFiles(files);
        terminal.checkOutputs(
                Stream.concat(inputs.paths().stream(), Stream.ofNullable(precise))
                        .toList(),
                output);
        Decoded decoded = inputOptions.read(pipeline, inputs, terminal);
        decoded.requireOrbitData();
        OrbitSelection selection = orbitOptions.select(orbits, decoded, RecordChoice.EPHEMERIS, terminal);
        boolean asSp3 = output != null && Output.ending(output).equals("sp3");
        if (precise != null) {
            List<Sp3Files.Difference> differences =
                    compare(selection, new SideFile(precise), decoded.leapSeconds(), terminal);
            if (output != null && !asSp3) {
                terminal.write(output, out -> PositionsCsv.writeDifferences(differences, decoded.state(), out));
            }
            PositionsCsv.writeStatistics(differences, terminal.out());
        }
        if (precise == null || asSp3) {
            Epochs epochs = selection.epochs(terminal);
            // A bar would be drawn among the rows of standard output.
            Constellation constellation = output == null
                    ? selection.constellation
                    : new WithProgress(selection.constellation, epochs.span(), terminal);
            terminal.write(output, out -> {
                if (asSp3) {
                    sp3.write(constellation, epochs, out);
                } else {
                    PositionsCsv.writeStates(constellation, decoded.state(), epochs, out);
                }
            });
        }
    }

    private List<Sp3Files.Difference> compare(
            OrbitSelection selection, SideFile file, LeapSeconds leaps, Terminal terminal) {
        Predicate<GstTime> asked = selection.asked();
        try (InputStream raw = file.open();
                InputStream text = pipeline.unwrap(raw)) {
            List<Sp3Files.Difference> differences =
                    sp3.compare(selection.constellation, file.name(), text, leaps, terminal::warn).stream()
                            .filter(difference -> asked.test(difference.state().time()))
                            .toList();
            if (differences.isEmpty()) {
                throw new NoResultException(file.name() + ": no record is valid for its satellites at its epochs");
            }
            return differences;
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    /** Shows how far through a span the requests for states have come. */
    private record WithProgress(Constellation real, TimeSpan span, Terminal terminal) implements Constellation {
        @Override
        public List<Satellite> satellites() {
            return real.satellites();
        }

        @Override
        public List<TimeSpan> coverage(Satellite satellite, TimeSpan within) {
            return real.coverage(satellite, within);
        }

        @Override
        public Optional<OrbitRecord> record(Satellite satellite, GstTime time) {
            return real.record(satellite, time);
        }

        @Override
        public Optional<SatelliteState> state(Satellite satellite, GstTime time) {
            terminal.progress("positions", time.secondsSince(span.from()) / span.seconds());
            return real.state(satellite, time);
        }
    }
}
