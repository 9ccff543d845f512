package org.galnav.input.sbf;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.input.DamageException;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.MessageReader;
import org.galnav.api.page.Channel;
import org.galnav.api.page.MeasurementEpoch;
import org.jspecify.annotations.Nullable;

/** Takes the pages from GALRawINAV, GALRawFNAV and GALRawCNAV, and the measurements from MeasEpoch. */
final class SbfBlocks implements MessageReader.Handler {
    private static final int BLOCK_NUMBER_MASK = 0x1FFF;
    private static final int GAL_RAW_FNAV = 4022;
    private static final int GAL_RAW_INAV = 4023;
    private static final int GAL_RAW_CNAV = 4024;

    private static final int TOW = 8;
    private static final int WNC = 12;
    private static final int SVID = 14;
    private static final int SOURCE = 17;
    private static final int NAV_BITS = 20;
    private static final int PAGE_BYTES = 32;
    private static final int CNAV_BYTES = 64;

    private static final int SVID_OFFSET = 70;
    private static final int SIGNAL_MASK = 0x1F;
    private static final int E1 = 17;
    private static final int E5B = 21;
    private static final int E5_ALTBOC = 22;

    private static final int INAV_HALF_BITS = 120;
    private static final int TAIL_BITS = 6;
    private static final int INAV_SECONDS = 2;
    private static final int FNAV_BITS = 244;
    private static final int FNAV_SECONDS = 10;
    private static final int CNAV_BITS = 492;
    private static final int CNAV_SECONDS = 1;

    private final String source;
    private final InputSink sink;
    private final Map<ChannelKey, Channel> channels = new HashMap<>();

    SbfBlocks(String source, InputSink sink) {
        this.source = source;
        this.sink = sink;
    }

    @Override
    public void take(ByteBuffer data, int at, int length) {
        int number = data.getChar(at + SbfProtocol.ID) & BLOCK_NUMBER_MASK;
        if (number == SbfMeasurements.MEAS_EPOCH && sink.wantsMeasurements()) {
            measurements(data, at, length);
        } else {
            page(number, data, at, length);
        }
    }

    private void page(int number, ByteBuffer data, int at, int length) {
        boolean cnav = number == GAL_RAW_CNAV && sink.decodes("cnav");
        if (number != GAL_RAW_INAV && number != GAL_RAW_FNAV && !cnav) {
            sink.skipped(number == GAL_RAW_CNAV ? "E6 page" : "other message", 1);
            return;
        }
        if (length < NAV_BITS + (cnav ? CNAV_BYTES : PAGE_BYTES)) {
            throw new DamageException("block " + number + " is too short for a page");
        }
        int svid = Byte.toUnsignedInt(data.get(at + SVID)) - SVID_OFFSET;
        int signal = data.get(at + SOURCE) & SIGNAL_MASK;
        if (!Satellite.isSvid(svid)) {
            sink.skipped("page of an unknown satellite", 1);
        } else if (cnav) {
            Channel channel = channel(svid, Signal.E6B, signal);
            sink.page(channel, "cnav", navBits(data, at, CNAV_BITS), start(data, at, CNAV_SECONDS));
        } else if (number == GAL_RAW_FNAV) {
            Channel channel = channel(svid, Signal.E5A, signal);
            sink.page(channel, "fnav", navBits(data, at, FNAV_BITS), start(data, at, FNAV_SECONDS));
        } else if (signal == E1 || signal == E5B || signal == E5_ALTBOC) {
            Channel channel = channel(svid, signal == E1 ? Signal.E1B : Signal.E5B, signal);
            sink.page(channel, "inav", inavPage(data, at), start(data, at, INAV_SECONDS));
        } else {
            sink.skipped("page of an unknown signal", 1);
        }
    }

    private void measurements(ByteBuffer data, int at, int length) {
        List<MeasurementEpoch.Measurement> measurements = SbfMeasurements.read(data, at, length);
        GstTime time = start(data, at, 0);
        if (time == null) {
            sink.skipped("measurement epoch without a time", 1);
        } else {
            sink.measurements(new MeasurementEpoch(source, time, measurements));
        }
    }

    /** The block leaves out the even half's tail. */
    private static Bits inavPage(ByteBuffer data, int at) {
        int evenBits = INAV_HALF_BITS - TAIL_BITS;
        Bits logged = navBits(data, at, evenBits + INAV_HALF_BITS);
        return Bits.builder(2 * INAV_HALF_BITS)
                .put(0, logged.slice(0, evenBits))
                .put(INAV_HALF_BITS, logged.slice(evenBits, INAV_HALF_BITS))
                .build();
    }

    private static Bits navBits(ByteBuffer data, int at, int count) {
        long[] words = new long[(count + Long.SIZE - 1) / Long.SIZE];
        for (int i = 0; i < words.length; i++) {
            words[i] = Long.rotateLeft(data.getLong(at + NAV_BITS + i * Long.BYTES), Integer.SIZE);
        }
        return Bits.ofWords(count, words);
    }

    /** The stamp is the page's end, and all ones while the receiver does not know the time. */
    private static @Nullable GstTime start(ByteBuffer data, int at, int pageSeconds) {
        double end = Integer.toUnsignedLong(data.getInt(at + TOW)) / 1000.0;
        int week = data.getChar(at + WNC);
        return GstTime.isGpsWeek(week) && end <= GstTime.SECONDS_PER_WEEK
                ? GstTime.ofGpsWeek(week, end - pageSeconds)
                : null;
    }

    private Channel channel(int svid, Signal signal, int sbfSignal) {
        return channels.computeIfAbsent(new ChannelKey(svid, signal, sbfSignal == E5_ALTBOC), this::newChannel);
    }

    /** A receiver may track AltBOC beside its side band, and then logs each page twice. */
    private Channel newChannel(ChannelKey key) {
        Channel plain = Channel.of(source, new Satellite(key.svid()), key.signal());
        return key.altBoc()
                ? new Channel(source, plain.id() + "-altboc", plain.satellite(), key.signal(), false)
                : plain;
    }

    private record ChannelKey(int svid, Signal signal, boolean altBoc) {}
}
