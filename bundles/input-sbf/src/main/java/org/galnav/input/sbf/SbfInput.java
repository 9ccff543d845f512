package org.galnav.input.sbf;

import java.util.Optional;
import org.galnav.api.input.Input;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.MessageReader;
import org.galnav.api.input.Recognition;
import org.galnav.api.input.Source;
import org.osgi.service.component.annotations.Component;

/** The {@code sbf} input. */
@Component
public final class SbfInput implements Input {
    @Override
    public String name() {
        return "sbf";
    }

    @Override
    public String description() {
        return "Septentrio log with GALRawINAV or GALRawFNAV";
    }

    @Override
    public Recognition recognise(byte[] head) {
        return MessageReader.recognise(new SbfProtocol(), head);
    }

    @Override
    public InputReader open(Source source, InputSink sink) {
        return new MessageReader(new SbfProtocol(), sink, new SbfBlocks(source.name(), sink));
    }

    @Override
    public Optional<String> adviceWhenEmpty() {
        return Optional.of("turn on the SBF blocks GALRawINAV and GALRawFNAV (group RawNavBits) in the receiver");
    }
}
