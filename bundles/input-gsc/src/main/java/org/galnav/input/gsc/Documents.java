package org.galnav.input.gsc;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galnav.api.GstTime;
import org.galnav.api.input.DamageException;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Line;
import org.galnav.api.input.Source;

/**
 * Cuts the text into the elements that matter, and has each parsed by itself. So damage costs one satellite, files may be
 * joined, and the parser never sees a document type, which is where entities are declared.
 */
final class Documents implements InputReader {
    private static final Pattern TAG = Pattern.compile(
            "<!--|<(?<end>/?)(?:\\w{1,20}:)?(?<name>signalData|issueDate|svAlmanac)(?:\\s[^<>]{0,1000})?>");
    private static final int DATE_LENGTH = "2020-01-03".length();

    private final Optional<GstTime> reference;
    private final InputSink sink;
    private final Elements elements = new Elements();
    private Optional<GstTime> issued = Optional.empty();
    private String text = "";
    private int counted;
    private int line = 1;

    Documents(Source source, InputSink sink) {
        this.reference = source.referenceTime();
        this.sink = sink;
    }

    /** A file has some 25 kB, so it is read when it is whole. */
    @Override
    public void read(ByteBuffer data, boolean last) {
        if (last) {
            text = StandardCharsets.UTF_8
                    .decode(data)
                    .toString()
                    .replace("\r\n", "\n")
                    .replace('\r', '\n');
            cut();
        }
    }

    private void cut() {
        Matcher tag = TAG.matcher(text);
        int open = -1;
        boolean inDocument = false;
        for (int from = 0; tag.find(from); ) {
            from = tag.end();
            if (tag.group("name") == null) {
                int end = text.indexOf("-->", from);
                from = end < 0 ? text.length() : end;
                continue;
            }
            boolean ends = !tag.group("end").isEmpty();
            if (tag.group("name").equals("signalData")) {
                inDocument = !ends;
                issued = Optional.empty();
            } else if (ends && open >= 0) {
                take(tag.group("name"), open, tag.end());
                open = -1;
            } else {
                if (ends || open >= 0) {
                    problem(ends ? tag.start() : open, "an element lacks its " + (ends ? "start" : "end") + " tag");
                }
                open = ends ? -1 : tag.start();
            }
        }
        if (open >= 0 || inDocument) {
            problem(open >= 0 ? open : text.length(), "the file is cut short");
        }
    }

    private void take(String name, int start, int end) {
        try {
            Map<String, String> values = elements.leaves(text.substring(start, end));
            if (name.equals("issueDate")) {
                issued = Optional.of(date(values.getOrDefault(name, "")));
            } else {
                GstTime near = issued.or(() -> reference)
                        .orElseThrow(() ->
                                new DamageException("without the header's issueDate, the week needs --reference-date"));
                sink.record(new SatelliteEntry(values).almanac(near));
            }
        } catch (DamageException e) {
            problem(start, String.valueOf(e.getMessage()));
        }
    }

    private static GstTime date(String value) {
        try {
            LocalDate day = LocalDate.parse(value.substring(0, Math.min(value.length(), DATE_LENGTH)));
            GstTime time = GstTime.ofCalendar(day.atStartOfDay());
            if (GstTime.isGpsWeek(time.gpsWeek())) {
                return time;
            }
            throw Line.unexpected("issueDate", value, "a date of Galileo's time");
        } catch (DateTimeParseException | ArithmeticException e) {
            throw Line.unexpected("issueDate", value, "a date such as 2020-01-03");
        }
    }

    /** Places come in order. */
    private void problem(int at, String cause) {
        for (; counted < at; counted++) {
            line += text.charAt(counted) == '\n' ? 1 : 0;
        }
        sink.problem("line " + line, cause);
    }
}
