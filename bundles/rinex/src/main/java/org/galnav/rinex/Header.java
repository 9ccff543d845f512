package org.galnav.rinex;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Line;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.Origin;
import org.galnav.api.record.TimeOffset;
import org.jspecify.annotations.Nullable;

/** Reads a header, and keeps its Galileo data until the file's records have dated it. */
final class Header {
    /** The comment in which our own files keep the ionosphere's time and flags. */
    static final String IONOSPHERE_NOTE = "GAL sent %s, disturbance flags %d";

    private static final Pattern NOTE = Pattern.compile(
            IONOSPHERE_NOTE.replace("%s", "([0-9 ]{19})").replace("%d", "([0-9]+)"), Pattern.CASE_INSENSITIVE);

    private static final int TYPE_COLUMN = 20;
    private static final int SYSTEM_COLUMN = 40;
    private static final int MAX_LEAP_SECONDS = 127;
    private static final int GST_MINUS_BDT = 14;
    private static final int MAX_COEFFICIENT = 1000;

    private final InputSink sink;
    private boolean galileo;
    private double @Nullable [] ionosphere;
    private int stormFlags;
    private @Nullable GstTime ionosphereSent;
    private double meanTocSeconds;
    private long ephemerides;

    Header(InputSink sink) {
        this.sink = sink;
    }

    /** Why a file that starts with this line is not read. */
    static Optional<String> refusal(Line first) {
        return switch (Label.HATANAKA.marks(first) ? "O" : letter(first, TYPE_COLUMN)) {
            case "O" -> Optional.of("these are RINEX observations, not navigation data; give them to 'locate'");
            case "C", "M" -> Optional.of("this is RINEX clock or weather data; use a navigation file");
            default -> Optional.empty();
        };
    }

    private static String letter(Line line, int column) {
        return Columns.text(line, column, 1).toUpperCase(Locale.ROOT);
    }

    /** Takes the first line of a file. */
    void begin(Line first) {
        Optional<String> refusal = refusal(first);
        if (refusal.isPresent()) {
            throw new GalnavException(refusal.get());
        }
        galileo = Set.of("E", "L").contains(letter(first, TYPE_COLUMN))
                || letter(first, SYSTEM_COLUMN).equals("E");
    }

    /** Whether what names no system, as in version 2, is Galileo's. */
    boolean isGalileo() {
        return galileo;
    }

    void take(Line line) {
        String type = Columns.text(line, 0, 4);
        Matcher note = NOTE.matcher(line.text());
        if (Label.IONOSPHERE.marks(line) && type.equalsIgnoreCase("GAL")) {
            ionosphere = coefficients(line, 5);
        } else if (Label.VERSION_2_IONOSPHERE.marks(line) && galileo) {
            ionosphere = coefficients(line, 2);
        } else if (Label.TIME_OFFSET.marks(line)) {
            Corrections.scale(type).ifPresent(scale -> timeOffset(scale, Columns.split(line, 5, 17, 16, 7, 5)));
        } else if (Label.VERSION_2_UTC.marks(line) && galileo) {
            timeOffset(TimeOffset.Scale.UTC, Columns.split(line, 3, 19, 19, 9, 9));
        } else if (Label.LEAP_SECONDS.marks(line)) {
            leapSeconds(Columns.split(line, 0, 6, 6, 6, 6, 3));
        } else if (note.lookingAt()) {
            ionosphereSent = Columns.readEpoch(note.group(1));
            stormFlags = Line.integer("the flags", note.group(2), 0, Corrections.MAX_STORM_FLAGS);
        }
    }

    private static double[] coefficients(Line line, int from) {
        return Columns.split(line, from, 12, 12, 12).stream()
                .mapToDouble(text -> Line.decimal("a coefficient", text, -MAX_COEFFICIENT, MAX_COEFFICIENT))
                .toArray();
    }

    private void timeOffset(TimeOffset.Scale scale, List<String> fields) {
        OptionalInt week = fullWeek(fields.get(3));
        if (week.isEmpty()) {
            sink.skipped("time offset without a full week", 1);
            return;
        }
        int seconds = Line.integer("the reference time", fields.get(2), 0, GstTime.SECONDS_PER_WEEK);
        sink.record(new TimeOffset(
                scale,
                GstTime.ofGpsWeek(week.getAsInt(), seconds),
                Line.decimal("A0", fields.get(0), -1, 1),
                Line.decimal("A1", fields.get(1), -1, 1),
                Corrections.origin(null, null)));
    }

    private void leapSeconds(List<String> fields) {
        // BeiDou counts its own leap seconds, from 2006, and its own weeks and days.
        if (Set.of("BDS", "BDT").contains(fields.get(4).toUpperCase(Locale.ROOT))) {
            sink.record(new LeapSecondNotice(
                    leapCount(fields.get(0)) + GST_MINUS_BDT, null, Corrections.origin(null, null)));
            return;
        }
        OptionalInt week = fullWeek(fields.get(2));
        LeapSecondNotice.Leap leap = week.isEmpty()
                ? null
                : new LeapSecondNotice.Leap(
                        leapCount(fields.get(1)),
                        GstTime.ofGpsWeek(week.getAsInt(), 0).week(),
                        Line.integer("the leap second's day", fields.get(3), 0, 7));
        sink.record(new LeapSecondNotice(leapCount(fields.get(0)), leap, Corrections.origin(null, null)));
    }

    private static int leapCount(String field) {
        return Line.integer("the leap seconds", field, -MAX_LEAP_SECONDS - 1, MAX_LEAP_SECONDS);
    }

    /** Some writers leave a week blank, or truncated as it was broadcast. */
    private static OptionalInt fullWeek(String field) {
        int week = field.isEmpty() ? 0 : Line.integer("the week", field, 0, Integer.MAX_VALUE);
        return GstTime.isGpsWeek(week) ? OptionalInt.of(week) : OptionalInt.empty();
    }

    /** Notes the time of one of the file's ephemerides. */
    void date(GstTime toc) {
        meanTocSeconds += (toc.secondsSince(new GstTime(0)) - meanTocSeconds) / (double) ++ephemerides;
    }

    /** Publishes the ionosphere, which the header does not date, as of the middle of the file. */
    void end() {
        if (ionosphere != null) {
            GstTime middle = ephemerides == 0 ? null : GstTime.ofWeek(0, Math.rint(meanTocSeconds));
            Origin origin = Corrections.origin(null, ionosphereSent == null ? middle : ionosphereSent);
            sink.record(Corrections.ionosphere(ionosphere, stormFlags, origin));
            ionosphere = null;
        }
    }
}
