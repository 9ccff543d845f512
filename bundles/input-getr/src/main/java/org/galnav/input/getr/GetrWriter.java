package org.galnav.input.getr;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Function;
import org.galnav.api.Bits;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.galnav.api.recording.RecordingWriter;
import org.galnav.api.simulation.SentUnit;
import org.galnav.api.simulation.Transmission;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * A GETR recording of a receiver that decodes without fault: hard symbols, the bits that were sent for every unit of
 * an intact page, and the {@code .meas} lines that name each channel's signal.
 */
@Component
public final class GetrWriter implements RecordingWriter {
    private static final int CHANNELS = 8;
    private static final int SYMBOLS_PER_LINE = 1000;
    private static final int SECONDS_PER_MEASUREMENT = 10;
    private static final Map<Signal, String> SIGNALS =
            Map.of(Signal.E1B, "L1BC_1", Signal.E5B, "E5b", Signal.E5A, "E5a");

    @Override
    public String name() {
        return "nav";
    }

    @Override
    public int usualChannels() {
        return CHANNELS;
    }

    @Override
    public Optional<String> companion() {
        return Optional.of("meas");
    }

    /** The channels are interleaved by time. Without a companion, the measurements stand among the other lines. */
    @Override
    public void write(
            List<Transmission> transmissions,
            Function<Transmission, Iterator<SentUnit>> units,
            OutputStream out,
            @Nullable OutputStream companion)
            throws IOException {
        Writer nav = new OutputStreamWriter(out, StandardCharsets.US_ASCII);
        Writer meas = companion == null ? null : new OutputStreamWriter(companion, StandardCharsets.US_ASCII);
        List<Lines> channels = new ArrayList<>();
        Queue<Next> queue = new PriorityQueue<>(
                Comparator.comparing((Next next) -> next.unit().start()).thenComparingInt(Next::channel));
        for (Transmission transmission : transmissions) {
            Iterator<SentUnit> stream = units.apply(transmission);
            channels.add(new Lines(channels.size(), transmission, nav, meas));
            Next.enqueue(channels.size() - 1, stream, queue);
        }
        while (!queue.isEmpty()) {
            Next next = queue.remove();
            channels.get(next.channel()).write(next.unit());
            Next.enqueue(next.channel(), next.rest(), queue);
        }
        for (Lines channel : channels) {
            channel.endSymbolLine();
        }
        nav.flush();
        if (meas != null) {
            meas.flush();
        }
    }

    private static String hex(Bits bits) {
        return bits.toHex().toLowerCase(Locale.ROOT);
    }

    private record Next(int channel, SentUnit unit, Iterator<SentUnit> rest) {
        static void enqueue(int channel, Iterator<SentUnit> stream, Queue<Next> queue) {
            if (stream.hasNext()) {
                queue.add(new Next(channel, stream.next(), stream));
            }
        }
    }

    private static final class Lines {
        private final Writer nav;
        private final @Nullable Writer meas;
        private final String name;
        private final String message;
        private final String signal;
        private final Bits.Builder symbols = Bits.builder(SYMBOLS_PER_LINE);
        private int count;
        private GstTime nextMeasurement;

        Lines(int number, Transmission channel, Writer nav, @Nullable Writer meas) {
            this.nav = nav;
            this.meas = meas;
            if (!SIGNALS.containsKey(channel.signal())) {
                throw new GalnavException("a GETR file has no name for the signal " + channel.signal());
            }
            name = String.format(
                    Locale.ROOT, "%2d,%2d", number, channel.satellite().svid());
            message = channel.signal().equals(Signal.E5A) ? "FNAV" : "INAV";
            signal = SIGNALS.get(channel.signal());
            nextMeasurement = channel.span().from();
        }

        void write(SentUnit unit) throws IOException {
            while (!nextMeasurement.isAfter(unit.start())) {
                measure();
            }
            for (FloatBuffer values = unit.symbols(); values.hasRemaining(); ) {
                symbols.put(count++, 1, values.get() < 0 ? 1 : 0);
                if (count == SYMBOLS_PER_LINE) {
                    endSymbolLine();
                }
            }
            if (unit.intact()) {
                nav.write(String.format(
                        Locale.ROOT,
                        "$@Page,%s, %s,%8.1f,Y,%2d,%3d,%s\n",
                        name,
                        message,
                        unit.start().secondsOfWeek(),
                        unit.symbolErrors(),
                        unit.bits().length(),
                        hex(unit.bits())));
            }
        }

        private void measure() throws IOException {
            String line =
                    String.format(Locale.ROOT, "%s,%6s,D,%d,%d,Y\n", name, signal, nextMeasurement.gpsWeek(), (long)
                            nextMeasurement.secondsOfWeek());
            if (meas == null) {
                nav.write("$@Meas," + line);
            } else {
                meas.write(line);
            }
            nextMeasurement = nextMeasurement.plusSeconds(SECONDS_PER_MEASUREMENT);
        }

        void endSymbolLine() throws IOException {
            if (count > 0) {
                nav.write(String.format(
                        Locale.ROOT,
                        "$@Symb,%s, %s,%5d, %s\n",
                        name,
                        message,
                        count,
                        hex(symbols.build().slice(0, count))));
                count = 0;
            }
        }
    }
}
