package org.galnav.input.getr;

import java.util.Optional;
import java.util.regex.Pattern;
import org.galnav.api.input.Input;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Line;
import org.galnav.api.input.LineReader;
import org.galnav.api.input.Recognition;
import org.galnav.api.input.Source;
import org.osgi.service.component.annotations.Component;

/** The {@code getr} input. */
@Component
public final class GetrInput implements Input {
    private static final Pattern SENTENCE =
            Pattern.compile("\\$@(Symb|Page) [0-9]+ [0-9]+ [IF]NAV |\\$@Meas [0-9]+ [0-9]+ ", Pattern.CASE_INSENSITIVE);

    @Override
    public String name() {
        return "getr";
    }

    @Override
    public String description() {
        return "GETR recording of $@Symb and $@Page lines, with its .meas file";
    }

    @Override
    public Recognition recognise(byte[] head) {
        boolean found = Line.inHead(head).stream()
                .map(Line::fields)
                .anyMatch(fields ->
                        SENTENCE.matcher(String.join(" ", fields)).lookingAt() || Measurements.isMeasurement(fields));
        return found ? Recognition.CERTAIN : Recognition.NO;
    }

    @Override
    public InputReader open(Source source, InputSink sink) {
        return new LineReader(sink, new GetrLines(source, Measurements.beside(source, sink), sink));
    }

    @Override
    public Optional<String> adviceWhenEmpty() {
        return Optional.of("use the recording's .nav file, with $@Symb or $@Page lines; its .meas is found beside it");
    }
}
