package org.galnav.input.gnsssdr;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.input.Input;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Recognition;
import org.galnav.api.input.Source;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The {@code gnss-sdr-tracking} input: the dump of one tracking channel, with the prompt of each integration. */
@Component(property = "service.ranking:Integer=-10")
public final class TrackingDumpInput implements Input {
    private static final int VERY_EARLY = 0;
    private static final int EARLY = 4;
    private static final int LATE = 12;
    private static final int PROMPT_I = 20;
    private static final int PROMPT_Q = 24;
    private static final int COUNTER = 28;
    private static final int CHIP_RATE = 48;
    private static final int COUNTER_AS_DOUBLE = 84;
    private static final int PRN = 92;
    private static final int BYTES = 96;

    /** From version 0.0.21 a TOW and a week follow, which are 0 unless the receiver is told otherwise. */
    private static final int TIME_BYTES = 12;

    private static final RecordReader.Layout LAYOUT = new RecordReader.Layout() {
        @Override
        public int length(ByteBuffer data, int at) {
            if (data.limit() - at < BYTES) {
                return RecordReader.INCOMPLETE;
            }
            long counter = data.getLong(at + COUNTER);
            return counter > 0 && (double) counter == data.getDouble(at + COUNTER_AS_DOUBLE) ? BYTES : 0;
        }

        @Override
        public int longest() {
            return BYTES + TIME_BYTES;
        }

        @Override
        public boolean mayStandBetween(long bytes) {
            return bytes == TIME_BYTES;
        }
    };

    @Override
    public String name() {
        return "gnss-sdr-tracking";
    }

    @Override
    public String description() {
        return "soft symbols in a tracking dump of GNSS-SDR";
    }

    @Override
    public Recognition recognise(byte[] head) {
        return RecordReader.recognise(LAYOUT, head);
    }

    @Override
    public InputReader open(Source source, InputSink sink) {
        Outlet outlet = new Outlet(sink);
        return new RecordReader(LAYOUT, sink, outlet, new Records(source, outlet));
    }

    @Override
    public Optional<String> adviceWhenEmpty() {
        return Optional.of("it is a tracking dump of GNSS-SDR; give that of a channel which held a Galileo signal"
                + " for a whole page, which takes 2 s, or 10 s on E5a");
    }

    /** A dump names no signal, but its chip rate tells the band. */
    private enum Band {
        E1(1.023e6),
        E5(10.23e6),
        E6(5.115e6),
        /** GPS L2C, GLONASS or BeiDou B1I. */
        FOREIGN(0.511e6, 2.046e6),
        UNKNOWN;

        private static final List<Band> ALL = List.of(values());

        @SuppressWarnings("ImmutableEnumChecker") // never written
        private final double[] chipRates;

        Band(double... chipRates) {
            this.chipRates = chipRates;
        }

        static Band of(ByteBuffer data, int at) {
            float chipRate = data.getFloat(at + CHIP_RATE);
            for (Band band : ALL) {
                for (double nominal : band.chipRates) {
                    if (Math.abs(chipRate - nominal) < 0.01 * nominal) {
                        return band == E1 && hasThreeCorrelators(data, at) ? FOREIGN : band;
                    }
                }
            }
            return UNKNOWN;
        }

        /** As for GPS L1, where E1 has five. */
        private static boolean hasThreeCorrelators(ByteBuffer data, int at) {
            return data.getFloat(at + VERY_EARLY) == 0 && data.getFloat(at + EARLY) > 0 && data.getFloat(at + LATE) > 0;
        }

        @Nullable
        Signal signal() {
            return this == E1 ? Signal.E1B : this == E6 ? Signal.E6B : null;
        }
    }

    private static final class Records implements RecordReader.Handler {
        /** About how many records decide between I and Q. */
        private static final double MEMORY = 256;

        private final Source source;
        private final Outlet outlet;
        private final Map<Integer, DumpTrack> tracks = new LinkedHashMap<>();

        /** How much more often Q is the larger. The data of E5 is in Q where the loop follows the pilot, as by default. */
        private double leadOfQ = 0.1;

        Records(Source source, Outlet outlet) {
            this.source = source;
            this.outlet = outlet;
        }

        @Override
        public void take(ByteBuffer data, int at, int length) {
            int prn = data.getInt(at + PRN);
            Band band = Band.of(data, at);
            if (band == Band.FOREIGN || !Satellite.isSvid(prn)) {
                outlet.skipped("record of another system", 1);
                return;
            }
            float i = data.getFloat(at + PROMPT_I);
            float q = data.getFloat(at + PROMPT_Q);
            leadOfQ += ((Math.abs(q) > Math.abs(i) ? 1 : -1) - leadOfQ) / MEMORY;
            int key = prn * Band.ALL.size() + Band.ALL.indexOf(band);
            DumpTrack track = tracks.get(key);
            if (track == null) {
                track = new DumpTrack(source.name(), new Satellite(prn), band.signal(), band == Band.E5, outlet);
                tracks.put(key, track);
            }
            track.add(data.getLong(at + COUNTER), band == Band.E5 && leadOfQ > 0 ? q : i);
        }

        @Override
        public void end() {
            tracks.values().forEach(DumpTrack::end);
        }
    }
}
