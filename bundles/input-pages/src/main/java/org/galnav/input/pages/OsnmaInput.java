package org.galnav.input.pages;

import java.util.List;
import java.util.regex.Pattern;
import org.galnav.api.Bits;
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

/** The {@code osnma} input: a line a satellite, with SVID, the number of bits, and consecutive E1-B pages in hex. */
@Component
public final class OsnmaInput implements Input {
    private static final int SVID = 0;
    private static final int BIT_COUNT = 1;
    private static final int HEX = 2;

    private static final int PAGE_BITS = 240;
    private static final int PAGE_DIGITS = PAGE_BITS / 4;
    private static final Bits UNREADABLE_PAGE = Bits.ofHex("F".repeat(PAGE_DIGITS));

    private static final Pattern HEADER = Pattern.compile("svid numnavbits navbitshex", Pattern.CASE_INSENSITIVE);
    private static final Pattern SHAPE = Pattern.compile("[0-9]{1,2} [0-9]{2,8}0 " + PageDigits.PATTERN);

    @Override
    public String name() {
        return "osnma";
    }

    @Override
    public String description() {
        return "OSNMA test vector: SVID,NumNavBits,NavBitsHEX";
    }

    @Override
    public Recognition recognise(byte[] head) {
        boolean found = Line.inHead(head).stream()
                .map(Line::fields)
                .anyMatch(fields -> startsWith(HEADER, fields) || startsWith(SHAPE, fields));
        return found ? Recognition.CERTAIN : Recognition.NO;
    }

    @Override
    public InputReader open(Source source, InputSink sink) {
        return new LineReader(sink, line -> take(line, source, sink));
    }

    private static boolean take(Line line, Source source, InputSink sink) {
        List<String> fields = line.fields();
        if (Line.wholeNumber(fields.get(SVID)).isEmpty() && !PageDigits.standIn(fields)) {
            return startsWith(HEADER, fields);
        }
        if (fields.size() <= HEX) {
            throw new DamageException(fields.size() + " fields where SVID, NumNavBits and NavBitsHEX are needed");
        }
        Satellite satellite = new Satellite(Line.integer("the SVID", fields.get(SVID), 1, Satellite.MAX_SVID));
        String hex = fields.get(HEX);
        if (Line.wholeNumber(fields.get(BIT_COUNT)).orElse(0) != 4 * hex.length() || hex.length() % PAGE_DIGITS != 0) {
            sink.problem(line.place(), 4 * hex.length() + " bits are not NumNavBits in whole pages of " + PAGE_BITS);
        }
        pages(Channel.of(source.name(), satellite, Signal.E1B), hex, line, sink);
        return true;
    }

    private static void pages(Channel channel, String hex, Line line, InputSink sink) {
        for (int i = 0; i < hex.length() / PAGE_DIGITS; i++) {
            // A page that fails its CRC stands in for one that cannot be read, so the later ones keep their times.
            Bits page = UNREADABLE_PAGE;
            try {
                page = Line.hex(hex.substring(i * PAGE_DIGITS, (i + 1) * PAGE_DIGITS), PAGE_BITS);
            } catch (DamageException e) {
                sink.problem(line.place(), "page " + (i + 1) + ": " + e.getMessage());
            }
            if (i == 0) {
                sink.page(channel, "inav", page, null);
            } else {
                sink.nextPage(channel, "inav", page);
            }
        }
    }

    private static boolean startsWith(Pattern pattern, List<String> fields) {
        return pattern.matcher(String.join(" ", fields)).lookingAt();
    }
}
