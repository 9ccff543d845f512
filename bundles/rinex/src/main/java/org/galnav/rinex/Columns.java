package org.galnav.rinex;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.galnav.api.GstTime;
import org.galnav.api.input.Line;
import org.jspecify.annotations.Nullable;

/** RINEX's fixed columns: a record's line is an indent and four cells. */
final class Columns {
    static final int INDENT = 4;
    static final int CELL = 19;
    static final int CELLS_PER_LINE = 4;

    /** The transmission time that stands for "not known". Before version 3.05 it was 0.9999E9. */
    static final double UNKNOWN_TIME = 0.999999999999E9;

    private static final int CELL_DECIMALS = 12;
    private static final int MAX_EXPONENT = 99;
    private static final int FIRST_YEAR = 1980;
    private static final Pattern EPOCH =
            Pattern.compile("([0-9]{1,4}) +" + "([0-9]{1,2}) +".repeat(4) + "([0-5]?[0-9](?:\\.[0-9]*)?)");

    private Columns() {}

    /** The text of some columns, without padding; a line may end before them. */
    static String text(Line line, int from, int width) {
        int length = line.text().length();
        return line.text()
                .substring(Math.min(from, length), Math.min(from + width, length))
                .strip();
    }

    /** The texts of adjoining fields of these widths. */
    static List<String> split(Line line, int from, int... widths) {
        List<String> fields = new ArrayList<>();
        int at = from;
        for (int width : widths) {
            fields.add(text(line, at, width));
            at += width;
        }
        return fields;
    }

    /** Version 2 has two digits for the year, and tenths of a second. */
    static GstTime readEpoch(String text) {
        Matcher parts = EPOCH.matcher(text);
        if (parts.matches()) {
            int[] n = IntStream.rangeClosed(1, 5)
                    .map(i -> Integer.parseInt(parts.group(i)))
                    .toArray();
            int year = n[0] < 100 ? FIRST_YEAR + Math.floorMod(n[0] - FIRST_YEAR, 100) : n[0];
            try {
                GstTime minute = GstTime.ofCalendar(LocalDateTime.of(year, n[1], n[2], n[3], n[4]));
                if (GstTime.isGpsWeek(minute.gpsWeek())) {
                    return minute.plusSeconds(Double.parseDouble(parts.group(6)));
                }
            } catch (DateTimeException | ArithmeticException e) {
                throw Line.unexpected("the epoch", text, "a date and time");
            }
        }
        throw Line.unexpected("the epoch", text, "a date and time since Galileo's began in 1999");
    }

    static String cell(double value) {
        return scientific(value, CELL, CELL_DECIMALS);
    }

    /** A cell of year, month, day, hour, minute and second. */
    static String epoch(GstTime time) {
        LocalDateTime gst = time.toCalendar();
        return String.format(Locale.ROOT, "%tY %<tm %<td %<tH %<tM %<tS", gst);
    }

    /** Rounds the exact binary value, half to even, as C and Fortran do: the last digit is a receiver's. */
    static String scientific(double value, int width, int decimals) {
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(decimals + 1, RoundingMode.HALF_EVEN));
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent < -MAX_EXPONENT) {
            return scientific(0, width, decimals);
        }
        String number = rounded.movePointLeft(exponent).setScale(decimals).toPlainString()
                + (exponent < 0 ? "E-" : "E+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
        return " ".repeat(Math.max(0, width - number.length())) + number;
    }

    /** The seconds from the start of a reference time's week, which may lie outside that week. */
    static double transmissionTime(@Nullable GstTime sent, GstTime reference) {
        return sent == null ? UNKNOWN_TIME : sent.secondsSince(GstTime.ofWeek(reference.week(), 0));
    }
}
