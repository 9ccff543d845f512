package org.galnav.cli.transmit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.NavRecord;
import org.galnav.api.recording.RecordingWriter;
import org.galnav.api.simulation.BroadcastPlan;
import org.galnav.api.simulation.Transmission;
import org.galnav.api.simulation.Transmitter;
import org.galnav.cli.Decoded;
import org.galnav.cli.InputFiles;
import org.galnav.cli.InputOptions;
import org.galnav.cli.Subcommand;
import org.galnav.cli.Terminal;
import org.galnav.cli.TimeArgument;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code galnav transmit}. */
@Command(
        name = "transmit",
        description = "Turn navigation data into the symbols that satellites send.",
        sortOptions = false)
@Component(
        name = "org.galnav.cli.TransmitCommand",
        scope = ServiceScope.PROTOTYPE,
        property = Subcommand.NAME + "=transmit")
public final class TransmitCommand implements Subcommand {
    private static final double MAX_SECONDS = 366 * 86_400;

    private final Pipeline pipeline;
    private final Transmitter transmitter;

    @Reference
    private volatile List<RecordingWriter> writers = List.of();

    @Parameters(
            paramLabel = "NAVIGATION",
            description = "Whatever decode reads; without it, the nominal constellation.")
    List<Path> files = List.of();

    @Option(
            names = "--signal",
            required = true,
            split = ",",
            paramLabel = "S",
            description = "e1b, e5b, e5a or e6b; several for a GETR file.")
    List<Signal> signals = List.of();

    @Option(
            names = "--sat",
            split = ",",
            paramLabel = "E11",
            description = "The satellites; by default the first, or enough for 8 GETR channels.")
    List<Satellite> satellites = List.of();

    @Option(
            names = "--from",
            paramLabel = "T",
            description = "The time of the first symbol: " + TimeArgument.FORMS + ".")
    @Nullable
    TimeArgument from;

    @Option(names = "--duration", required = true, paramLabel = "SECONDS", description = "How long to transmit.")
    double duration;

    @Option(names = "--ebn0", paramLabel = "DB", description = "Add white Gaussian noise, for this Eb/N0.")
    @Nullable
    Double ebN0Db;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same noise; 1 by default.")
    long seed = 1;

    @Mixin
    FaultOptions faults = new FaultOptions();

    @Option(
            names = "--reference-date",
            paramLabel = "T",
            description = "A date near the data's, for a Yuma file with a 10-bit week; --from by default.")
    @Nullable
    TimeArgument referenceDate;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "F",
            description = "Ends in .i8, .f32, .txt, or .nav for GETR.")
    Path output = Path.of("");

    @Option(
            names = "--kind",
            paramLabel = "ENDING",
            description = "Write this kind, whatever the name; i8 for - by default.")
    @Nullable
    String kind;

    @Activate
    public TransmitCommand(@Reference Pipeline pipeline, @Reference Transmitter transmitter) {
        this.pipeline = pipeline;
        this.transmitter = transmitter;
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        if (!(duration > 0 && duration <= MAX_SECONDS)) {
            throw new GalnavException("--duration is more than 0 s and at most a year, not " + duration + " s");
        }
        RecordingFile file = new RecordingFile(output, kind, writers);
        InputFiles inputs = new InputFiles(files);
        terminal.checkOutputs(inputs.paths(), output, file.companion());
        List<NavRecord> records = files.isEmpty() ? List.of() : read(inputs, terminal);
        BroadcastPlan plan = files.isEmpty() ? transmitter.nominal() : transmitter.replay(records);
        GstTime start = from == null ? plan.start() : from.resolve(LeapSecondNotice.table(records));
        TimeSpan span = new TimeSpan(start, start.plusSeconds(duration));
        List<Transmission> channels = channels(plan, span, file.usualChannels());
        SentUnits sent = new SentUnits(terminal);
        file.write(channels, channel -> sent.follow(channel, transmitter.transmit(plan, channel)), terminal);
        terminal.println(
                "%s: %d symbols of %s on %s, from %s to %s GST",
                Terminal.printable(file.name()),
                sent.symbols(),
                names(channels.stream().map(Transmission::satellite)),
                names(channels.stream().map(Transmission::signal)),
                span.from(),
                span.to());
    }

    private List<NavRecord> read(InputFiles inputs, Terminal terminal) {
        InputOptions options = new InputOptions().near(referenceDate == null ? from : referenceDate);
        Decoded decoded = options.read(pipeline, inputs, terminal);
        decoded.requireOrbitData();
        return decoded.records();
    }

    private List<Transmission> channels(BroadcastPlan plan, TimeSpan span, int usualChannels) {
        List<Satellite> senders = satellites.isEmpty()
                ? plan.satellites().stream()
                        .limit(Math.max(1, usualChannels / signals.size()))
                        .toList()
                : satellites;
        OptionalDouble noise = ebN0Db == null ? OptionalDouble.empty() : OptionalDouble.of(ebN0Db);
        try {
            faults.requireAmong(senders);
            return senders.stream()
                    .flatMap(satellite -> signals.stream()
                            .map(signal -> new Transmission(
                                    satellite, signal, span, noise, seed, faults.of(satellite, span.from()))))
                    .distinct()
                    .toList();
        } catch (IllegalArgumentException e) {
            throw new GalnavException(e.getMessage() + "; see 'galnav transmit --help'", e);
        }
    }

    private static String names(Stream<?> values) {
        return values.distinct().map(Object::toString).collect(Collectors.joining(","));
    }
}
