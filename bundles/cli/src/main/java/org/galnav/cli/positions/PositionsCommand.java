package org.galnav.cli.positions;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.LeapSeconds;
import org.galnav.api.NoResultException;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.correction.HasOffer;
import org.galnav.api.live.NavigationStore;
import org.galnav.api.orbit.Antennas;
import org.galnav.api.orbit.Constellation;
import org.galnav.api.orbit.Epochs;
import org.galnav.api.orbit.OrbitSource;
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
import org.galnav.cli.authenticate.AuthenticatedOption;
import org.galnav.cli.orbit.FilesOrStore;
import org.galnav.cli.orbit.HasInput;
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

    @Reference
    private volatile List<NavigationStore> stores = List.of();

    @Mixin
    final FilesOrStore data = new FilesOrStore();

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
                    "Print each satellite's radial, along-track, cross-track and clock differences from these precise orbits.")
    @Nullable
    Path precise;

    @Option(
            names = "--antex",
            paramLabel = "F.atx",
            description = "With --compare, move the precise orbits from the centre of mass to these antennas.")
    @Nullable
    Path antex;

    @Option(
            names = "--has",
            description = "Apply the HAS corrections from E6-B, and leave out satellites without valid ones.")
    boolean has;

    @Option(
            names = "--fallback",
            description = "With --has, use the broadcast orbit and clock where there is no valid correction.")
    boolean fallback;

    @Mixin
    final OrbitOptions orbitOptions = new OrbitOptions();

    @Mixin
    final AuthenticatedOption authenticated = new AuthenticatedOption();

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
        refuseLoneOptions();
        InputFiles inputs = data.files("--authenticated");
        terminal.checkOutputs(
                Stream.concat(inputs.paths().stream(), Stream.of(precise, antex).filter(Objects::nonNull))
                        .toList(),
                output);
        Antennas antennas = antex == null
                ? null
                : read(new SideFile(antex), (name, text) -> sp3.antennas(name, text, terminal::warn));
        Decoded decoded = navigation(inputs, terminal);
        OrbitSelection selection = orbitOptions.select(orbits, decoded, choice(), terminal);
        boolean asSp3 = output != null && Output.ending(output).equals("sp3");
        if (precise != null) {
            if (has && !asSp3) {
                // It says why satellites are missing.
                selection.epochs(terminal);
            }
            List<Sp3Files.Comparison> differences =
                    compare(selection, new SideFile(precise), antennas, decoded.leapSeconds(), terminal);
            if (output != null && !asSp3) {
                terminal.write(output, out -> PositionsCsv.writeDifferences(differences, decoded.state(), out));
            }
            PositionsCsv.writeStatistics(differences, antennas == null ? "" : antennas.model(), terminal.out());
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

    private void refuseLoneOptions() {
        if (antex != null && precise == null) {
            throw new GalnavException("--antex needs --compare");
        }
        if (fallback && !has) {
            throw new GalnavException("--fallback needs --has");
        }
    }

    private Decoded navigation(InputFiles inputs, Terminal terminal) {
        if (has) {
            HasInput.askFor(inputOptions);
        }
        authenticated.refuse(has, "--has");
        authenticated.askFor(inputOptions, inputs, terminal, output);
        Decoded decoded = data.read(
                pipeline,
                stores,
                () -> authenticated.restrict(inputOptions.read(pipeline, inputs, terminal), terminal));
        decoded.requireOrbitData();
        if (has && !fallback) {
            HasInput.require(decoded);
        }
        return decoded;
    }

    private RecordChoice choice() {
        if (fallback) {
            return RecordChoice.EPHEMERIS.preferring(OrbitSource.HAS);
        }
        return has ? RecordChoice.HAS : RecordChoice.EPHEMERIS;
    }

    private List<Sp3Files.Comparison> compare(
            OrbitSelection selection,
            SideFile file,
            @Nullable Antennas antennas,
            LeapSeconds leaps,
            Terminal terminal) {
        Predicate<GstTime> asked = selection.asked();
        List<Sp3Files.Comparison> differences = read(
                        file,
                        (name, text) -> sp3.compareWithClocks(
                                selection.constellation, name, text, leaps, antennas, terminal::warn))
                .stream()
                .filter(difference -> asked.test(difference.position().state().time()))
                .toList();
        if (differences.isEmpty()) {
            throw new NoResultException(file.name() + ": no record is valid for its satellites at its epochs");
        }
        return differences;
    }

    private <T> T read(SideFile file, TextReader<T> reader) {
        try (InputStream raw = file.open();
                InputStream text = pipeline.unwrap(raw)) {
            return reader.read(file.name(), text);
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    private interface TextReader<T> {
        T read(String name, InputStream text) throws IOException;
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
        public Optional<HasOffer.Lack> whyUncorrected(Satellite satellite, GstTime time) {
            return real.whyUncorrected(satellite, time);
        }

        @Override
        public Optional<SatelliteState> state(Satellite satellite, GstTime time) {
            terminal.progress("positions", time.secondsSince(span.from()) / span.seconds());
            return real.state(satellite, time);
        }
    }
}
