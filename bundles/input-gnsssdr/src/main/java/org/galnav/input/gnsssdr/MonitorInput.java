package org.galnav.input.gnsssdr;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.galnav.api.Satellite;
import org.galnav.api.input.Input;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Recognition;
import org.galnav.api.input.Source;
import org.osgi.service.component.annotations.Component;

/** The {@code gnss-sdr-monitor} input: the datagrams of GNSS-SDR's {@code TrackingMonitor}, one after another. */
@Component(property = "service.ranking:Integer=-10")
public final class MonitorInput implements Input {
    private static final String ENABLE = "TrackingMonitor.enable_monitor=true and TrackingMonitor.decimation_factor=1";

    /** An entry's tag and length, a system of one character, and a signal of two. Idle channels send these too. */
    private static final Pattern ENTRY = Pattern.compile("(?s)\n..?\n\u0001.\u0012\u0002");

    /** The same system and signal, but not within an entry, and then a PRN, a TOW and the bits as text. */
    private static final Pattern DECODED_BITS =
            Pattern.compile("(?s)\n\u0001[A-Z]\u0012\u0002..\u0018.{1,7}\\*..?[01]{32}");

    private static final int JUDGED_BYTES = 4096;

    private static final RecordReader.Layout LAYOUT = new RecordReader.Layout() {
        @Override
        public int length(ByteBuffer data, int at) {
            return new MonitorEntry(data, at).length();
        }

        @Override
        public int longest() {
            return MonitorEntry.MAX_BYTES;
        }

        /** A recording may put its length before each datagram. */
        @Override
        public boolean mayStandBetween(long bytes) {
            return bytes == Short.BYTES || bytes == Integer.BYTES;
        }
    };

    @Override
    public String name() {
        return "gnss-sdr-monitor";
    }

    @Override
    public String description() {
        return "soft symbols from GNSS-SDR's TrackingMonitor";
    }

    @Override
    public Recognition recognise(byte[] head) {
        String start = new String(head, 0, Math.min(head.length, JUDGED_BYTES), StandardCharsets.ISO_8859_1);
        if (!start.contains("\u0012\u0002")) {
            return Recognition.NO;
        }
        if (DECODED_BITS.matcher(start).find()) {
            return Recognition.refused("this is GNSS-SDR's NavDataMonitor, which sends no symbols; set " + ENABLE);
        }
        return ENTRY.matcher(start).results().limit(2).count() == 2 ? Recognition.CERTAIN : Recognition.NO;
    }

    @Override
    public InputReader open(Source source, InputSink sink) {
        Outlet outlet = new Outlet(sink);
        Map<String, MonitorTrack> tracks = new LinkedHashMap<>();
        return new RecordReader(LAYOUT, sink, outlet, new RecordReader.Handler() {
            @Override
            public void take(ByteBuffer data, int at, int length) {
                MonitorEntry entry = new MonitorEntry(data, at);
                Satellite satellite = entry.satellite();
                if (!entry.hasSymbol() || satellite == null) {
                    outlet.skipped(entry.hasSymbol() ? "record of another system" : "record without a symbol", 1);
                    return;
                }
                tracks.computeIfAbsent(
                                satellite + entry.signal().name(),
                                first -> new MonitorTrack(
                                        new Track(source.name(), satellite, entry.signal(), outlet), outlet))
                        .add(entry);
            }

            @Override
            public void end() {
                tracks.values().forEach(MonitorTrack::end);
            }
        });
    }

    @Override
    public Optional<String> adviceWhenEmpty() {
        return Optional.of("it is from a monitor of GNSS-SDR, and only one of them sends every symbol; set " + ENABLE);
    }
}
