package org.galnav.cli.transmit;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Set;
import org.galnav.api.simulation.SentUnit;

/** One channel's symbols with nothing around them: signed bytes, little-endian floats, or lines of 0 and 1. */
final class BareSymbols implements RecordingFile.Sink {
    static final Set<String> ENDINGS = Set.of("i8", "f32", "txt");

    private static final int BYTE_AMPLITUDE = 32;

    private final String ending;
    private final OutputStream out;

    BareSymbols(String ending, OutputStream out) {
        this.ending = ending;
        this.out = out;
    }

    @Override
    public void write(int channel, SentUnit unit) throws IOException {
        FloatBuffer symbols = unit.symbols();
        ByteBuffer bytes =
                ByteBuffer.allocate(Float.BYTES * symbols.remaining()).order(ByteOrder.LITTLE_ENDIAN);
        while (symbols.hasRemaining()) {
            float symbol = symbols.get();
            switch (ending) {
                case "f32" -> bytes.putFloat(symbol);
                case "txt" -> bytes.put((byte) (symbol < 0 ? '1' : '0'));
                default ->
                    bytes.put((byte)
                            Math.max(-Byte.MAX_VALUE, Math.min(Byte.MAX_VALUE, Math.round(symbol * BYTE_AMPLITUDE))));
            }
        }
        if (ending.equals("txt") && bytes.position() > 0) {
            bytes.put((byte) '\n');
        }
        out.write(bytes.array(), 0, bytes.position());
    }

    @Override
    public void finish() throws IOException {
        out.flush();
    }
}
