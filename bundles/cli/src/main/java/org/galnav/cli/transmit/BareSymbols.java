package org.galnav.cli.transmit;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.galnav.api.GalnavException;
import org.galnav.api.recording.RecordingWriter;
import org.galnav.api.simulation.SentUnit;
import org.galnav.api.simulation.Transmission;
import org.jspecify.annotations.Nullable;

/** One channel's symbols with nothing around them: signed bytes, little-endian floats, or lines of 0 and 1. */
record BareSymbols(String name) implements RecordingWriter {
    static final List<RecordingWriter> ALL =
            List.of(new BareSymbols("i8"), new BareSymbols("f32"), new BareSymbols("txt"));

    private static final int BYTE_AMPLITUDE = 32;

    @Override
    public void write(
            List<Transmission> channels,
            Function<Transmission, Iterator<SentUnit>> units,
            OutputStream out,
            @Nullable OutputStream companion)
            throws IOException {
        if (channels.size() > 1) {
            throw new GalnavException(
                    "a ." + name + " file holds one satellite on one signal; a GETR file (.nav) holds several");
        }
        for (Iterator<SentUnit> stream = units.apply(channels.get(0)); stream.hasNext(); ) {
            write(stream.next().symbols(), out);
        }
        out.flush();
    }

    private void write(FloatBuffer symbols, OutputStream out) throws IOException {
        ByteBuffer bytes =
                ByteBuffer.allocate(Float.BYTES * symbols.remaining()).order(ByteOrder.LITTLE_ENDIAN);
        while (symbols.hasRemaining()) {
            float symbol = symbols.get();
            switch (name) {
                case "f32" -> bytes.putFloat(symbol);
                case "txt" -> bytes.put((byte) (symbol < 0 ? '1' : '0'));
                default ->
                    bytes.put((byte)
                            Math.max(-Byte.MAX_VALUE, Math.min(Byte.MAX_VALUE, Math.round(symbol * BYTE_AMPLITUDE))));
            }
        }
        if (name.equals("txt") && bytes.position() > 0) {
            bytes.put((byte) '\n');
        }
        out.write(bytes.array(), 0, bytes.position());
    }
}
