package org.galnav.input.symbols;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.stream.IntStream;
import org.galnav.api.input.Input;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Recognition;
import org.galnav.api.input.Source;
import org.galnav.api.input.SymbolScale;
import org.galnav.api.page.Channel;
import org.osgi.service.component.annotations.Component;

/** The {@code f32} input: a little-endian float32 a symbol, of any scale. */
@Component
public final class FloatSymbolsInput implements Input {
    private static final int ENOUGH_VALUES = 32;

    /** A float's top byte, less its sign, counts factors of four. */
    private static final int TOP_BYTE_SHIFT = 24;

    private static final int SIZE_MASK = 0x7F;
    private static final int NEAR = 3;

    @Override
    public String name() {
        return "f32";
    }

    @Override
    public String description() {
        return "soft symbols, a little-endian float32 each, of any scale";
    }

    /** Floats of one scale have much the same top byte, and another low byte; in bytes and text the two are alike. */
    @Override
    public Recognition recognise(byte[] head) {
        ByteBuffer data = ByteBuffer.wrap(BareSymbols.sample(head)).order(ByteOrder.LITTLE_ENDIAN);
        int count = data.limit() / Float.BYTES;
        int[] values = IntStream.range(0, count)
                .filter(i -> SymbolScale.usable(data.getFloat(i * Float.BYTES)))
                .map(i -> data.getInt(i * Float.BYTES))
                .toArray();
        if (values.length < ENOUGH_VALUES || are16BitIntegers(values)) {
            return Recognition.NO;
        }
        double top = shareNearNeighbour(values);
        if (top < 0.8 || shareNearTop(values) > top / 2) {
            return Recognition.NO;
        }
        if (new ByteStatistics(head).isText() || ForeignFiles.recognise(head).isPresent()) {
            return Recognition.NO;
        }
        double even = typicalSize(data, 0);
        double odd = typicalSize(data, 1);
        return Math.max(even, odd) > 2 * Math.min(even, odd)
                ? BareSymbols.doubted(Recognition.Confidence.LIKELY, "I/Q pairs, or numbers of 64 bits", name())
                : Recognition.LIKELY;
    }

    /**
     * Small ones have top bytes near 0 or -1, which as floats would be beyond 1e35 or its inverse. Large ones of one size
     * have a second byte like the top byte, and of either sign.
     */
    private static boolean are16BitIntegers(int[] values) {
        long small = IntStream.of(values)
                .filter(v -> Math.abs(v >> TOP_BYTE_SHIFT) <= NEAR)
                .count();
        int[] alike = IntStream.of(values)
                .filter(v -> near(v >> Byte.SIZE, v >> TOP_BYTE_SHIFT))
                .toArray();
        long negative = IntStream.of(alike).filter(v -> (short) v < 0).count();
        return 2 * small > values.length || 4 * Math.min(negative, alike.length - negative) > values.length;
    }

    private static double shareNearNeighbour(int[] values) {
        return IntStream.range(1, values.length)
                        .filter(i -> near(values[i] >> TOP_BYTE_SHIFT, values[i - 1] >> TOP_BYTE_SHIFT))
                        .count()
                / (double) values.length;
    }

    private static double shareNearTop(int[] values) {
        return IntStream.of(values).filter(v -> near(v, v >> TOP_BYTE_SHIFT)).count() / (double) values.length;
    }

    private static boolean near(int oneByte, int otherByte) {
        return Math.abs((oneByte & SIZE_MASK) - (otherByte & SIZE_MASK)) <= NEAR;
    }

    /** The median size of every other value. */
    private static double typicalSize(ByteBuffer data, int first) {
        double[] sizes = IntStream.range(0, data.limit() / (2 * Float.BYTES))
                .mapToDouble(pair -> data.getFloat((2 * pair + first) * Float.BYTES))
                .filter(value -> SymbolScale.usable((float) value))
                .map(Math::abs)
                .sorted()
                .toArray();
        return sizes.length == 0 ? 0 : sizes[sizes.length / 2];
    }

    @Override
    public InputReader open(Source source, InputSink sink) {
        Channel channel = BareSymbols.channel(source);
        SymbolScale scale = new SymbolScale();
        float[] values = new float[BareSymbols.BLOCK];
        byte[] symbols = new byte[BareSymbols.BLOCK];
        return (data, last) -> {
            data.order(ByteOrder.LITTLE_ENDIAN);
            while (data.remaining() >= Float.BYTES) {
                int count = Math.min(symbols.length, data.remaining() / Float.BYTES);
                data.asFloatBuffer().get(values, 0, count);
                data.position(data.position() + count * Float.BYTES);
                for (int i = 0; i < count; i++) {
                    symbols[i] = scale.toSymbol(values[i]);
                }
                sink.symbols(channel, symbols, 0, count);
            }
            if (last && data.hasRemaining()) {
                sink.skipped("byte after the last whole value", data.remaining());
                data.position(data.limit());
            }
        };
    }

    @Override
    public Optional<String> adviceWhenEmpty() {
        return Optional.of(BareSymbols.adviceAfterTrying("a float32"));
    }
}
