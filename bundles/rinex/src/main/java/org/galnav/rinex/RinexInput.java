package org.galnav.rinex;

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

/** The {@code rinex} input. It also knows the files that people keep beside navigation files, and says what they are. */
@Component
public final class RinexInput implements Input {
    private static final Pattern SP3 = Pattern.compile("#[a-d][PV][ 0-9]{4} ");

    @Override
    public String name() {
        return "rinex";
    }

    @Override
    public String description() {
        return "RINEX 2.12, 3 or 4 navigation file";
    }

    @Override
    public Recognition recognise(byte[] head) {
        for (Line line : Line.inHead(head)) {
            if (line.number() == 1 && SP3.matcher(line.text()).lookingAt()) {
                return Recognition.refused(
                        "these are SP3 precise orbits, not broadcast data; give them to 'positions --compare'");
            }
            if (Label.VERSION.marks(line) || Label.HATANAKA.marks(line)) {
                return Header.refusal(line).map(Recognition::refused).orElse(Recognition.CERTAIN);
            }
        }
        return Recognition.NO;
    }

    @Override
    public InputReader open(Source source, InputSink sink) {
        return new LineReader(sink, new RinexLines(sink));
    }

    @Override
    public Optional<String> adviceWhenEmpty() {
        return Optional.of("use a navigation file with Galileo records, such as one named *_EN.rnx or *_MN.rnx");
    }
}
