package org.galnav.rtcm;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.galnav.api.input.Input;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.MessageReader;
import org.galnav.api.input.Recognition;
import org.galnav.api.input.Source;
import org.osgi.service.component.annotations.Component;

/** The {@code rtcm} input. */
@Component(property = "service.ranking:Integer=-1")
public final class RtcmInput implements Input {
    @Override
    public String name() {
        return "rtcm";
    }

    @Override
    public String description() {
        return "RTCM 3 with messages 1045 or 1046, also as a caster sent it";
    }

    /** Receivers mix RTCM into their own logs, so it is certain only where there is nothing else, and an ephemeris. */
    @Override
    public Recognition recognise(byte[] head) {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        Chunks chunks = new Chunks((bytes, last) -> {
            data.write(bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining());
            bytes.position(bytes.limit());
        });
        chunks.read(ByteBuffer.wrap(head), true);
        byte[] bytes = data.toByteArray();
        if (MessageReader.recognise(new Frames(), bytes).equals(Recognition.NO)) {
            return Recognition.NO;
        }
        return onlyFramesWithEphemeris(ByteBuffer.wrap(bytes)) ? Recognition.CERTAIN : Recognition.LIKELY;
    }

    @Override
    public InputReader open(Source source, InputSink sink) {
        Dating dating = new Dating(sink);
        MessageReader messages = new MessageReader(new Frames(), sink, new Messages(sink, dating));
        return new Chunks((data, last) -> {
            messages.read(data, last);
            if (last) {
                dating.flush();
            }
        });
    }

    @Override
    public Optional<String> adviceWhenEmpty() {
        return Optional.of("use a stream with RTCM messages 1045 or 1046; many have only observations or corrections");
    }

    /** The first and the last frame may be cut. */
    private static boolean onlyFramesWithEphemeris(ByteBuffer data) {
        Frames frames = new Frames();
        int longest = Frames.EMPTY_BYTES + Frames.LONGEST_PAYLOAD;
        boolean ephemeris = false;
        int count = 0;
        int at = 0;
        while (at + Frames.EMPTY_BYTES <= data.limit() && (count > 0 || at < longest)) {
            int length = data.get(at) == (byte) frames.sync().charAt(0) ? frames.length(data, at) : 0;
            if (length > 0 && at + length <= data.limit() && frames.intact(data, at, length)) {
                ephemeris |= EphemerisMessage.numbered(Messages.number(Frames.payload(data, at, length, 2))) != null;
                count++;
                at += length;
            } else if (count > 0) {
                return ephemeris && length > 0 && at + length > data.limit();
            } else {
                at++;
            }
        }
        return ephemeris;
    }
}
