package org.galnav.input.sbf;

import java.util.Optional;
import org.galnav.api.input.Input;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Recognition;
import org.galnav.api.input.Source;
import org.osgi.service.component.annotations.Component;

/** The {@code sbf-decoded} input: as {@code sbf}, but the receiver's own records count even beside raw pages. */
@Component(property = "service.ranking:Integer=-1")
public final class SbfDecodedInput implements Input {
    @Override
    public String name() {
        return "sbf-decoded";
    }

    @Override
    public String description() {
        return "Septentrio log, with the receiver's decoded blocks as well as its pages";
    }

    /** It is only used when it is named. */
    @Override
    public Recognition recognise(byte[] head) {
        return Recognition.NO;
    }

    @Override
    public InputReader open(Source source, InputSink sink) {
        return SbfInput.reader(source, sink, sink::record);
    }

    @Override
    public Optional<String> adviceWhenEmpty() {
        return new SbfInput().adviceWhenEmpty();
    }
}
