package org.galnav.input.ubx;

import java.nio.ByteBuffer;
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

/** Takes Galileo pages from RXM-SFRBX, measurements from RXM-RAWX, and the receiver's time from the messages that have it. */
final class UbxMessages implements MessageReader.Handler {
    private static final int RXM_SFRBX = 0x0213;
    private static final int GNSS_ID = 0;
    private static final int SV_ID = 1;
    private static final int SIG_ID = 2;
    private static final int WORDS = 8;

    private static final int PAGE_BYTES = 32;
    private static final int CNAV_BYTES = 64;
    private static final int INAV_BITS = 240;
    private static final int FNAV_BITS = 244;
    private static final int CNAV_BITS = 492;

    private static final int E6B = 8;

    private final String source;
    private final InputSink sink;
    private final @Nullable Channel[][] channels = new Channel[UbxSignals.SIG_IDS][Satellite.MAX_SVID + 1];
    private final long[] words = new long[CNAV_BYTES / Long.BYTES];

    UbxMessages(String source, InputSink sink) {
        this.source = source;
        this.sink = sink;
    }

    @Override
    public void take(ByteBuffer data, int at, int length) {
        int type = Character.reverseBytes(data.getChar(at + UbxProtocol.CLASS));
        int payload = at + UbxProtocol.PAYLOAD;
        int size = length - UbxProtocol.OVERHEAD;
        if (type == RXM_SFRBX && size >= WORDS) {
            subframe(data, payload, size);
            return;
        }
        GstTime time = UbxTime.read(type, data, payload, size);
        if (time == null) {
            sink.skipped("other message", 1);
        } else {
            sink.receiverTime(time);
            if (type == UbxMeasurements.RXM_RAWX && sink.wantsMeasurements()) {
                sink.measurements(new MeasurementEpoch(source, time, UbxMeasurements.read(data, payload, size)));
            }
        }
    }

    private void subframe(ByteBuffer data, int payload, int size) {
        int svid = Byte.toUnsignedInt(data.get(payload + SV_ID));
        int sigId = Byte.toUnsignedInt(data.get(payload + SIG_ID));
        Signal signal = UbxSignals.of(sigId);
        if (data.get(payload + GNSS_ID) != UbxSignals.GALILEO) {
            sink.skipped("page of another system", 1);
        } else if (signal == null) {
            sink.skipped("page of an unknown signal", 1);
        } else if (sigId == E6B && !sink.decodes("cnav")) {
            sink.skipped("E6 page", 1);
        } else if (!Satellite.isSvid(svid)) {
            sink.skipped("page of an unknown satellite", 1);
        } else {
            readWords(data, payload + WORDS, size - WORDS, sigId == E6B ? CNAV_BYTES : PAGE_BYTES);
            page(channel(sigId, signal, svid));
        }
    }

    private void readWords(ByteBuffer data, int at, int available, int bytes) {
        if (available < bytes) {
            throw new DamageException("a Galileo RXM-SFRBX has fewer than " + bytes / Integer.BYTES + " words");
        }
        for (int i = 0; i < bytes / Long.BYTES; i++) {
            words[i] = Long.rotateLeft(data.getLong(at + i * Long.BYTES), Integer.SIZE);
        }
    }

    private void page(Channel channel) {
        if (Signal.E6B.equals(channel.signal())) {
            sink.page(channel, "cnav", Bits.ofWords(CNAV_BITS, words), null);
            return;
        }
        if (Signal.E5A.equals(channel.signal())) {
            sink.page(channel, "fnav", Bits.ofWords(FNAV_BITS, words), null);
            return;
        }
        // Each 120-bit half is padded to 128 bits: close the byte between them.
        words[1] = (words[1] & -1L << Byte.SIZE) | words[2] >>> -Byte.SIZE;
        words[2] = words[2] << Byte.SIZE | words[3] >>> -Byte.SIZE;
        words[3] <<= Byte.SIZE;
        sink.page(channel, "inav", Bits.ofWords(INAV_BITS, words), null);
    }

    private Channel channel(int sigId, Signal signal, int svid) {
        Channel channel = channels[sigId][svid];
        if (channel == null) {
            channel = Channel.of(source, new Satellite(svid), signal);
            channels[sigId][svid] = channel;
        }
        return channel;
    }
}
