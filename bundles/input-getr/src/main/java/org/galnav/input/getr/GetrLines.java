package org.galnav.input.getr;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.galnav.api.input.DamageException;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Line;
import org.galnav.api.input.LineReader;
import org.galnav.api.input.Source;
import org.galnav.api.page.Channel;

/** Leads each {@code $@Symb} and {@code $@Page} sentence to its channel. */
final class GetrLines implements LineReader.Handler {
    private static final String START = "$@";
    private static final int MESSAGE = 2;

    private static final int SYMBOL_COUNT = 3;
    private static final int SYMBOL_HEX = 4;

    private static final int TOW = 3;
    private static final int VERDICT = 4;
    private static final int BIT_COUNT = 6;
    private static final int PAGE_HEX = 7;

    private static final Set<Integer> INAV_LENGTHS = Set.of(120, 240);
    private static final Set<Integer> FNAV_LENGTHS = Set.of(244);

    private final Source source;
    private final Measurements measurements;
    private final InputSink sink;
    private final Map<Integer, GetrChannel> channels = new TreeMap<>();

    GetrLines(Source source, Measurements measurements, InputSink sink) {
        this.source = source;
        this.measurements = measurements;
        this.sink = sink;
    }

    /** A sentence that was cut short has the next one on its line. */
    @Override
    public boolean take(Line line) {
        String text = line.text();
        int start = text.indexOf(START);
        if (start < 0) {
            return passOver(line.fields());
        }
        while (start >= 0) {
            int next = text.indexOf(START, start + START.length());
            try {
                sentence(new Line(line.number(), text.substring(start, next < 0 ? text.length() : next)));
            } catch (DamageException e) {
                sink.problem(line.place(), String.valueOf(e.getMessage()));
            }
            start = next;
        }
        return true;
    }

    @Override
    public void end() {
        channels.values().forEach(GetrChannel::end);
    }

    private void sentence(Line line) {
        List<String> all = line.fields();
        List<String> fields = all.subList(1, all.size());
        switch (all.get(0).toLowerCase(Locale.ROOT)) {
            case "$@symb" -> symbols(fields, line);
            case "$@page" -> page(fields, line);
            default -> passOver(all);
        }
    }

    private boolean passOver(List<String> fields) {
        boolean receivers = measurements.take(fields);
        if (receivers) {
            sink.skipped("other message", 1);
        }
        return receivers;
    }

    private void symbols(List<String> fields, Line line) {
        requireField(fields, SYMBOL_COUNT);
        String hex = fields.size() > SYMBOL_HEX ? fields.get(SYMBOL_HEX) : "";
        channel(fields).symbols(fields.get(SYMBOL_COUNT), hex, line);
    }

    private void page(List<String> fields, Line line) {
        requireField(fields, PAGE_HEX);
        Set<Integer> lengths = choice("the message", fields.get(MESSAGE), "FNAV", "INAV") ? FNAV_LENGTHS : INAV_LENGTHS;
        int count = Line.wholeNumber(fields.get(BIT_COUNT)).orElse(0);
        if (!lengths.contains(count)) {
            throw Line.unexpected("the bit count", fields.get(BIT_COUNT), "that of a page of this message");
        }
        String hex = fields.get(PAGE_HEX);
        if (hex.length() > 2 * ((count + Byte.SIZE - 1) / Byte.SIZE)) {
            throw new DamageException(hex.length() + " hexadecimal digits are too many for " + count + " bits");
        }
        Bits bits = Line.hex(hex, count);
        boolean valid = choice("the CRC flag", fields.get(VERDICT), "Y", "N");
        double tow = Line.decimal("the TOW", fields.get(TOW), 0, GstTime.SECONDS_PER_WEEK);
        channel(fields).page(bits, valid, tow, line);
    }

    private GetrChannel channel(List<String> fields) {
        Tracking tracking = Tracking.of(fields);
        boolean fnav = choice("the message", fields.get(MESSAGE), "FNAV", "INAV");
        GetrChannel known = channels.get(tracking.channel());
        if (known != null && known.follows(tracking, fnav)) {
            return known;
        }
        if (known != null) {
            known.end();
        }
        Channel channel = measurements.channel(source.name(), tracking, fnav);
        Signal signal = Optional.ofNullable(channel.signal()).or(source::signal).orElse(null);
        LoggedPages pages = new LoggedPages(LoggedPages.format(tracking, signal), measurements.time(tracking), sink);
        GetrChannel fresh = new GetrChannel(tracking, channel, pages, known == null ? 0 : known.symbolsBefore(), sink);
        channels.put(tracking.channel(), fresh);
        return fresh;
    }

    private static void requireField(List<String> fields, int index) {
        if (fields.size() <= index) {
            throw new DamageException("the line ends after " + (fields.size() + 1) + " fields");
        }
    }

    private static boolean choice(String name, String field, String yes, String no) {
        if (!field.equalsIgnoreCase(yes) && !field.equalsIgnoreCase(no)) {
            throw Line.unexpected(name, field, yes + " or " + no);
        }
        return field.equalsIgnoreCase(yes);
    }
}
