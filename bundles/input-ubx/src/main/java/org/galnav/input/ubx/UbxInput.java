package org.galnav.input.ubx;

import java.util.Optional;
import org.galnav.api.input.Input;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.MessageReader;
import org.galnav.api.input.Recognition;
import org.galnav.api.input.Source;
import org.osgi.service.component.annotations.Component;

/** The {@code ubx} input. */
@Component
public final class UbxInput implements Input {
    @Override
    public String name() {
        return "ubx";
    }

    @Override
    public String description() {
        return "u-blox log with UBX-RXM-SFRBX";
    }

    @Override
    public Recognition recognise(byte[] head) {
        return MessageReader.recognise(new UbxProtocol(), head);
    }

    @Override
    public InputReader open(Source source, InputSink sink) {
        return new MessageReader(new UbxProtocol(), sink, new UbxMessages(source.name(), sink));
    }

    @Override
    public Optional<String> adviceWhenEmpty() {
        return Optional.of("turn on UBX-RXM-SFRBX in the receiver, with Galileo E1, E5b or E5a enabled");
    }
}
