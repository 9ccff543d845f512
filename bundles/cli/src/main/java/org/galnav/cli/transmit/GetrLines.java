package org.galnav.cli.transmit;

import java.io.IOException;
import java.io.Writer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.galnav.api.Bits;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.galnav.api.simulation.SentUnit;
import org.galnav.api.simulation.Transmission;

/**
 * A GETR recording of a receiver that decodes without fault: hard symbols, the bits that were sent for every unit of
 * an intact page, and the {@code .meas} lines that name each channel's signal.
 */
final class GetrLines implements RecordingFile.Sink {
    private static final int SYMBOLS_PER_LINE = 1000;
    private static final int SECONDS_PER_MEASUREMENT = 10;
    private static final Map<Signal, String> SIGNALS =
            Map.of(Signal.E1B, "L1BC_1", Signal.E5B, "E5b", Signal.E5A, "E5a");

    private final List<Lines> channels = new ArrayList<>();
    private final Writer nav;
    private final Writer meas;

    GetrLines(List<Transmission> transmissions, Writer nav, Writer meas) {
        this.nav = nav;
        this.meas = meas;
        transmissions.forEach(transmission -> channels.add(new Lines(channels.size(), transmission)));
    }

    @Override
    public void write(int channel, SentUnit unit) throws IOException {
        channels.get(channel).write(unit);
    }

    @Override
    public void finish() throws IOException {
        for (Lines channel : channels) {
            channel.endSymbolLine();
        }
    }

    private static String hex(Bits bits) {
        return bits.toHex().toLowerCase(Locale.ROOT);
    }

    private final class Lines {
        private final String name;
        private final String message;
        private final String signal;
        private final Bits.Builder symbols = Bits.builder(SYMBOLS_PER_LINE);
        private int count;
        private GstTime nextMeasurement;

        Lines(int number, Transmission channel) {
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
            while (!nextMeasurement.isAfter(unit.start())) {
                measure();
            }
        }

        private void measure() throws IOException {
            meas.write(String.format(Locale.ROOT, "%s,%6s,D,%d,%d,Y\n", name, signal, nextMeasurement.gpsWeek(), (long)
                    nextMeasurement.secondsOfWeek()));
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
