package org.galnav.input.pages;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.input.DamageException;
import org.galnav.api.input.Input;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Line;
import org.galnav.api.input.LineReader;
import org.galnav.api.input.Recognition;
import org.galnav.api.input.Source;
import org.galnav.api.page.Channel;
import org.osgi.service.component.annotations.Component;

/** The {@code cssrlib} input: a line a page, with GPS week, TOW at the page's end, PRN, type, length and hex. */
@Component
public final class CssrlibInput implements Input {
    private static final int WEEK = 0;
    private static final int TOW = 1;
    private static final int PRN = 2;
    private static final int TYPE = 3;
    private static final int HEX = 5;

    private static final int E6 = 6;
    private static final int MAX_CODE = 255;
    private static final Map<Integer, PageKind> KINDS = Map.of(
            0,
            new PageKind(Signal.E1B, "inav", 240, 2),
            1,
            new PageKind(Signal.E5A, "fnav", 244, 10),
            2,
            new PageKind(Signal.E5B, "inav", 240, 2),
            E6,
            new PageKind(Signal.E6B, "cnav", 492, 1));

    private static final Pattern SHAPE = Pattern.compile("([0-9][0-9.,]{0,15} ){5}" + PageDigits.PATTERN);

    @Override
    public String name() {
        return "cssrlib";
    }

    @Override
    public String description() {
        return "cssrlib page text: week, TOW, PRN, type, length, hex";
    }

    @Override
    public Recognition recognise(byte[] head) {
        boolean found = Line.inHead(head).stream()
                .anyMatch(line -> SHAPE.matcher(String.join(" ", line.fields())).lookingAt());
        return found ? Recognition.CERTAIN : Recognition.NO;
    }

    @Override
    public InputReader open(Source source, InputSink sink) {
        Map<Integer, Channel> channels = new HashMap<>();
        return new LineReader(sink, line -> take(line.fields(), source, channels, sink));
    }

    @Override
    public Optional<String> adviceWhenEmpty() {
        return Optional.of("use a file with Galileo pages of type 0 (E1-B), 2 (E5b), 1 (E5a) or 6 (E6-B)");
    }

    private static boolean take(List<String> fields, Source source, Map<Integer, Channel> channels, InputSink sink) {
        if (Line.wholeNumber(fields.get(WEEK)).isEmpty() && !PageDigits.standIn(fields)) {
            return false;
        }
        if (fields.size() <= HEX) {
            throw new DamageException(fields.size() + " fields where week, TOW, PRN, type, length and hex are needed");
        }
        int type = Line.integer("the type", fields.get(TYPE), 0, MAX_CODE);
        int prn = Line.integer("the PRN", fields.get(PRN), 0, MAX_CODE);
        PageKind kind = KINDS.get(type);
        if (kind == null) {
            sink.skipped("page of an unknown signal", 1);
        } else if (type == E6 && !sink.decodes(kind.format())) {
            sink.skipped("E6 page", 1);
        } else if (!Satellite.isSvid(prn)) {
            sink.skipped("page of an unknown satellite", 1);
        } else {
            int week = Line.gpsWeek(fields.get(WEEK));
            double end = Line.decimal("the TOW", fields.get(TOW), 0, GstTime.SECONDS_PER_WEEK);
            sink.page(
                    channels.computeIfAbsent(
                            type * (MAX_CODE + 1) + prn,
                            first -> Channel.of(source.name(), new Satellite(prn), kind.signal())),
                    kind.format(),
                    Line.hex(fields.get(HEX), kind.bits()),
                    GstTime.ofGpsWeek(week, end - kind.seconds()));
        }
        return true;
    }

    private record PageKind(Signal signal, String format, int bits, int seconds) {}
}
