package org.galnav.input.sbf;

import java.util.Optional;
import java.util.function.Consumer;
import org.galnav.api.input.Input;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.MessageReader;
import org.galnav.api.input.Recognition;
import org.galnav.api.input.Source;
import org.galnav.api.record.NavRecord;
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
        return "Septentrio log with GALRawINAV, GALRawFNAV or decoded blocks";
    }

    @Override
    public Recognition recognise(byte[] head) {
        return MessageReader.recognise(new SbfProtocol(), head);
    }

    @Override
    public InputReader open(Source source, InputSink sink) {
        return reader(source, sink, record -> sink.receiverRecord(record, "the input sbf-decoded takes it"));
    }

    static InputReader reader(Source source, InputSink sink, Consumer<NavRecord> decoded) {
        return new MessageReader(
                new SbfProtocol(), sink, new DecodedBlocks(sink, decoded, new SbfBlocks(source.name(), sink)));
    }

    @Override
    public Optional<String> adviceWhenEmpty() {
        return Optional.of("turn on the SBF blocks GALRawINAV and GALRawFNAV (group RawNavBits) in the receiver");
    }
}
