package org.galnav.input.tables;

import java.nio.ByteOrder;
import java.util.Optional;
import org.galnav.api.input.Input;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Recognition;
import org.galnav.api.input.Source;

/** Little-endian numbers without a header. They are read as rows of two, which are I and Q or else two symbols. */
abstract class ArrayInput implements Input {
    private final String name;
    private final NumberType type;
    private final String numbers;

    ArrayInput(String name, NumberType type, String numbers) {
        this.name = name;
        this.type = type;
        this.numbers = numbers;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String description() {
        return "soft symbols as little-endian " + numbers;
    }

    /** Any log may pass for int16. Nothing else has floats of one scale throughout, and {@code f32} must not take them. */
    @Override
    public Recognition recognise(byte[] head) {
        if (!NumberGuess.of(head).equals(Optional.of(type))) {
            return Recognition.NO;
        }
        return type == NumberType.INT16 ? Recognition.POSSIBLE : Recognition.CERTAIN;
    }

    @Override
    public InputReader open(Source source, InputSink sink) {
        SymbolFinder finder = new SymbolFinder(source, sink, 2);
        return (data, last) -> {
            data.order(ByteOrder.LITTLE_ENDIAN);
            while (data.remaining() >= type.bytes()) {
                finder.add(type.next(data));
            }
            finder.flush();
            if (last) {
                finder.end();
                if (data.hasRemaining()) {
                    sink.skipped("byte after the last whole value", data.remaining());
                    data.position(data.limit());
                }
            }
        };
    }

    @Override
    public Optional<String> adviceWhenEmpty() {
        return Optional.of(
                "its kind was not recognised, so it was tried as soft symbols in " + numbers
                        + "; 'galnav formats' lists what is read, and raw I/Q samples must be tracked by a software receiver first");
    }
}
