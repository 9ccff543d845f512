package org.galnav.live.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ssl.SSLSocketFactory;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.live.LiveDecoder;
import org.galnav.api.live.SerialPorts;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.live.task.Settings;
import org.galnav.live.task.TaskState;
import org.galnav.live.task.Worker;

/** A configured source at work: the transport that its settings ask for, on a thread, and a watch on what it gives. */
public final class RunningSource implements AutoCloseable {
    private static final List<String> KINDS = List.of("tcp", "udp", "ntrip", "serial", "file", "folder");

    private final List<Worker> workers = new ArrayList<>();
    private final Transport transport;

    /** Wrong settings are an {@link IllegalArgumentException}, and start nothing. */
    public RunningSource(
            Settings settings,
            LiveDecoder decoder,
            Pipeline pipeline,
            Supplier<Optional<SerialPorts>> ports,
            TaskState state) {
        List<String> kinds =
                KINDS.stream().filter(key -> settings.given(key).isPresent()).toList();
        if (kinds.size() != 1) {
            throw new IllegalArgumentException("set exactly one of tcp, file and folder, or else udp, ntrip or serial");
        }
        String name = name(settings);
        DecodeOptions options = options(settings);
        if (kinds.contains("folder")) {
            transport = new WatchedFolder(
                    Path.of(settings.text("folder")),
                    settings.text("pattern"),
                    settings.seconds("settle"),
                    file -> decoder.read(file, options),
                    () -> installed(pipeline),
                    state);
        } else {
            Inlet inlet = new Inlet(decoder, name, options);
            transport = stream(kinds.get(0), settings, ports, inlet, state);
            Usefulness watch = new Usefulness(
                    inlet,
                    () -> decoder.status().sources().stream()
                            .filter(source -> source.name().equals(name))
                            .reduce((earlier, later) -> later),
                    new Advice(pipeline, options),
                    settings.seconds("timeout"),
                    state);
            workers.add(new Worker("watch on " + name, watch, failure -> state.useless(failure.toString())));
        }
        workers.add(new Worker("source " + name, transport, state::trouble));
    }

    /** The name of its configuration, or else its address. */
    public static String name(Settings settings) {
        return settings.instanceName(KINDS.stream()
                .map(key -> key.equals("file") || key.equals("folder") ? settings.text(key) : settings.address(key))
                .collect(Collectors.joining()));
    }

    @Override
    public void close() {
        workers.forEach(Worker::close);
        transport.close();
    }

    private static Transport stream(
            String kind, Settings settings, Supplier<Optional<SerialPorts>> ports, Inlet inlet, TaskState state) {
        Function<Link, Transport> kept = link -> new Reconnecting(link, settings.seconds("backoff"), inlet, state);
        return switch (kind) {
            case "tcp" -> kept.apply(TcpLink.of(settings));
            case "ntrip" -> kept.apply(new NtripLink(settings, () -> (SSLSocketFactory) SSLSocketFactory.getDefault()));
            case "serial" -> kept.apply(new SerialLink(settings.text(kind), settings.count("baud"), ports));
            case "udp" -> new UdpPort(settings, inlet, state);
            default -> new FileOrPipe(Path.of(settings.text(kind)), inlet, state);
        };
    }

    private static Set<String> installed(Pipeline pipeline) {
        return Stream.of(
                        pipeline.unpackers().stream().map(unpacker -> "unpacker " + unpacker.name()),
                        pipeline.inputs().stream().map(input -> "input " + input.name()),
                        pipeline.formats().stream().map(format -> "format " + format.name()))
                .flatMap(names -> names)
                .collect(Collectors.toSet());
    }

    private static DecodeOptions options(Settings settings) {
        return DecodeOptions.DEFAULT
                .withInput(settings.given("input").orElse(null))
                .withFormat(settings.given("format").orElse(null))
                .withSignal(settings.given("signal").map(Signal::new).orElse(null))
                .withSatellite(settings.given("prn").map(Satellite::parse).orElse(null))
                .withColumn(settings.given("column")
                        .map(given -> settings.count("column"))
                        .orElse(null))
                .withRescue(settings.flag("rescue"))
                .withCombining(settings.flag("combining"));
    }
}
