package org.galnav.input.gnsssdr;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.galnav.api.Satellite;
import org.galnav.api.input.Input;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Recognition;
import org.galnav.api.input.Source;
import org.osgi.service.component.annotations.Component;

/** The {@code gnss-sdr-telemetry} input: the dump of one telemetry decoder, with a hard symbol in each record. */
@Component(property = "service.ranking:Integer=-10")
public final class TelemetryDumpInput implements Input {
    private static final int TOW = 0;
    private static final int COUNTER = 8;
    private static final int TOW_OF_PAGE = 16;
    private static final int SYMBOL = 24;
    private static final int PRN = 28;
    private static final int BYTES = 32;
    private static final int MAX_PRN = 255;

    /** The receiver counts on past the week's end until a page corrects it. */
    private static final double MAX_TOW = 2 * 604_800;

    private static final RecordReader.Layout LAYOUT = new RecordReader.Layout() {
        @Override
        public int length(ByteBuffer data, int at) {
            if (data.limit() - at < BYTES) {
                return RecordReader.INCOMPLETE;
            }
            int symbol = data.getInt(at + SYMBOL);
            int prn = data.getInt(at + PRN);
            boolean plausible = (symbol == 1 || symbol == -1)
                    && prn > 0
                    && prn <= MAX_PRN
                    && data.getLong(at + COUNTER) > 0
                    && isTow(data.getDouble(at + TOW))
                    && isTow(data.getDouble(at + TOW_OF_PAGE));
            return plausible ? BYTES : 0;
        }

        @Override
        public int longest() {
            return BYTES;
        }
    };

    /** Small integers, seen as a double, are far below a millisecond. */
    private static boolean isTow(double seconds) {
        return seconds == 0 || (seconds >= 0.001 && seconds <= MAX_TOW);
    }

    @Override
    public String name() {
        return "gnss-sdr-telemetry";
    }

    @Override
    public String description() {
        return "hard symbols in a telemetry dump of GNSS-SDR";
    }

    @Override
    public Recognition recognise(byte[] head) {
        return RecordReader.recognise(LAYOUT, head);
    }

    @Override
    public InputReader open(Source source, InputSink sink) {
        Outlet outlet = new Outlet(sink);
        Map<Integer, DumpTrack> tracks = new LinkedHashMap<>();
        return new RecordReader(LAYOUT, sink, outlet, new RecordReader.Handler() {
            @Override
            public void take(ByteBuffer data, int at, int length) {
                int prn = data.getInt(at + PRN);
                if (Satellite.isSvid(prn)) {
                    tracks.computeIfAbsent(
                                    prn, svid -> new DumpTrack(source.name(), new Satellite(svid), null, false, outlet))
                            .add(data.getLong(at + COUNTER), (float) data.getInt(at + SYMBOL));
                } else {
                    outlet.skipped("record of another system", 1);
                }
            }

            @Override
            public void end() {
                tracks.values().forEach(DumpTrack::end);
            }
        });
    }

    @Override
    public Optional<String> adviceWhenEmpty() {
        return Optional.of("it is a telemetry dump of GNSS-SDR, which holds only noise for F/NAV;"
                + " give the channel's tracking dump instead (Tracking_5X.dump=true, or Tracking_1B)");
    }
}
