package org.galnav.cli.transmit;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.Set;
import org.galnav.api.GalnavException;
import org.galnav.api.Signal;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.simulation.SentUnit;
import org.galnav.api.simulation.Transmission;
import org.galnav.cli.Output;
import org.galnav.cli.Terminal;
import org.jspecify.annotations.Nullable;

/** The file that {@code transmit} writes. Its name tells its kind. */
final class RecordingFile {
    private static final String GETR = "nav";
    private static final int GETR_CHANNELS = 8;
    private static final int BUFFER_BYTES = 1 << 16;

    /** An ephemeris is valid for so long, s. */
    private static final double FRESH = 4 * 3600;

    private final Path path;
    private final String ending;
    private final Set<String> warned = new HashSet<>();

    RecordingFile(Path path) {
        this.path = path;
        String name = path.toString();
        ending = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        if (!ending.equals(GETR) && !BareSymbols.ENDINGS.contains(ending)) {
            throw new GalnavException(path + ": the name must end in .i8, .f32, .txt or .nav, to tell what to write");
        }
    }

    /** The {@code .meas} file that belongs beside a GETR file. */
    @Nullable
    Path companion() {
        String name = path.toString();
        return ending.equals(GETR) ? Path.of(name.substring(0, name.length() - GETR.length()) + "meas") : null;
    }

    int usualChannels() {
        return ending.equals(GETR) ? GETR_CHANNELS : 1;
    }

    /** Writes the streams of the channels, interleaved by time, and returns the number of symbols. */
    long write(List<Transmission> channels, List<Iterator<SentUnit>> streams, Terminal terminal) {
        Path companion = companion();
        if (companion == null && channels.size() > 1) {
            throw new GalnavException(path + ": holds one satellite on one signal; a GETR file (.nav) holds several");
        }
        try (Output file = terminal.create(path);
                Output meas = companion == null ? null : terminal.create(companion)) {
            Sink sink = meas == null
                    ? new BareSymbols(ending, new BufferedOutputStream(file.stream(), BUFFER_BYTES))
                    : new GetrLines(channels, file.writer(), meas.writer());
            long symbols = copy(channels, streams, sink, terminal);
            sink.finish();
            file.commit();
            if (meas != null) {
                meas.commit();
            }
            return symbols;
        } catch (IOException e) {
            throw GalnavException.ofFile(path, "write", e);
        }
    }

    private long copy(List<Transmission> channels, List<Iterator<SentUnit>> streams, Sink sink, Terminal terminal)
            throws IOException {
        PriorityQueue<Next> queue = new PriorityQueue<>(
                Comparator.comparing((Next next) -> next.unit().start()).thenComparingInt(Next::channel));
        for (int channel = 0; channel < streams.size(); channel++) {
            enqueue(channel, streams.get(channel), queue);
        }
        long symbols = 0;
        while (!queue.isEmpty()) {
            Next next = queue.remove();
            Transmission channel = channels.get(next.channel());
            warnOfStandIns(channel, next.unit(), terminal);
            symbols += next.unit().symbols().remaining();
            sink.write(next.channel(), next.unit());
            terminal.progress(
                    "transmitting",
                    next.unit().start().secondsSince(channel.span().from())
                            / channel.span().seconds());
            enqueue(next.channel(), streams.get(next.channel()), queue);
        }
        return symbols;
    }

    private static void enqueue(int channel, Iterator<SentUnit> stream, PriorityQueue<Next> queue) {
        if (stream.hasNext()) {
            queue.add(new Next(channel, stream.next()));
        }
    }

    private void warnOfStandIns(Transmission channel, SentUnit unit, Terminal terminal) {
        Ephemeris set = unit.data().ephemeris();
        if ((set.message() == Ephemeris.Message.FNAV) != channel.signal().equals(Signal.E5A)) {
            warnOnce(
                    set.satellite() + " has only " + set.message() + " ephemerides, which are sent on "
                            + channel.signal() + " as they are",
                    terminal);
        }
        if (!set.health().known()) {
            warnOnce(set.satellite() + " has an ephemeris of unknown health, which is sent as healthy", terminal);
        }
        if (Math.abs(unit.start().secondsSince(set.orbit().toe())) > FRESH) {
            warnOnce(
                    set.satellite()
                            + " at times sends an ephemeris whose toe is more than 4 h away, for want of another",
                    terminal);
        }
    }

    private void warnOnce(String message, Terminal terminal) {
        if (warned.add(message)) {
            terminal.warn(message);
        }
    }

    /** One kind of file. */
    interface Sink {
        void write(int channel, SentUnit unit) throws IOException;

        void finish() throws IOException;
    }

    private record Next(int channel, SentUnit unit) {}
}
