package org.galnav.input.tables;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.galnav.api.input.Input;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Recognition;
import org.galnav.api.input.Source;
import org.osgi.service.component.annotations.Component;

/** The {@code npy} input: a vector or a table as {@code numpy.save} writes it. */
@Component(property = "service.ranking:Integer=-10")
public final class NumpyInput implements Input {
    @Override
    public String name() {
        return "npy";
    }

    @Override
    public String description() {
        return "soft symbols in a NumPy array, real or complex";
    }

    @Override
    public Recognition recognise(byte[] head) {
        return NumpyHeader.isAt(ByteBuffer.wrap(head)) ? Recognition.CERTAIN : Recognition.NO;
    }

    @Override
    public InputReader open(Source source, InputSink sink) {
        return new NumpyReader(source, sink);
    }

    @Override
    public Optional<String> adviceWhenEmpty() {
        return Optional.of("it was read as a NumPy array of soft symbols; " + TableInput.NAME_THE_COLUMN);
    }
}
