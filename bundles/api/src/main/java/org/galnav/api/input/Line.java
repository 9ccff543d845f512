package org.galnav.api.input;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;

/**
 * A line of text, and strict readings of what stands in it.
 *
 * @param number its place in the source, from 1
 * @param text without its line end
 */
public record Line(long number, String text) {
    private static final int MAX_FIELDS = 64;
    private static final int MAX_QUOTED = 24;
    private static final String SEPARATORS = "\t;,|";
    private static final String PADDING = SEPARATORS + " \"";
    private static final int HEAD_LINES = 200;
    private static final int BINARY_PROBE_BYTES = 1024;
    private static final Pattern INTEGER = Pattern.compile("([+-]?[0-9]{1,9})(?:[.,]00?)?");
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(?:[0-9]{1,30}(?:[.,][0-9]{0,30})?|[.,][0-9]{1,30})(?:[DdEe][+-]?[0-9]{1,3})?");

    /** The first 200 lines in the first bytes of a source, blank ones aside; the last may be cut. None in binary data. */
    public static List<Line> inHead(byte[] head) {
        List<Line> lines = new ArrayList<>();
        if (!isBinary(head)) {
            Iterator<String> texts =
                    new String(head, StandardCharsets.UTF_8).lines().iterator();
            for (int number = 1; texts.hasNext() && lines.size() < HEAD_LINES; number++) {
                Line line = of(number, texts.next());
                if (!line.isBlank()) {
                    lines.add(line);
                }
            }
        }
        return lines;
    }

    private static boolean isBinary(byte[] head) {
        int controls = 0;
        for (int i = 0; i < Math.min(head.length, BINARY_PROBE_BYTES); i++) {
            controls += head[i] >= 0 && head[i] < ' ' && !Character.isWhitespace(head[i]) ? 1 : 0;
        }
        return controls > BINARY_PROBE_BYTES / 32;
    }

    /** Drops what editors, joining and power cuts leave in text: byte-order marks, Ctrl-Z, no-break spaces and NULs. */
    static Line of(long number, String raw) {
        return new Line(
                number,
                raw.replace("\uFEFF", "")
                        .replace('\u001A', ' ')
                        .replace('\u00A0', ' ')
                        .replace('\0', ' '));
    }

    /** Whether it is empty, or an empty row of a spreadsheet. */
    boolean isBlank() {
        for (int i = 0; i < text.length(); i++) {
            if (PADDING.indexOf(text.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Its place, for {@link InputSink#problem}. */
    public String place() {
        return "line " + number;
    }

    /**
     * Its first 64 fields, without padding or quotes. The commonest of comma, semicolon and bar separates them, or white
     * space where tabs are commoner or there is none of these.
     */
    public List<String> fields() {
        char separator = separator();
        boolean blanks = separator == '\t';
        String cells = text.replace('"', ' ').replace('\t', ' ');
        List<String> fields = new ArrayList<>();
        for (int start = 0; start <= cells.length() && fields.size() < MAX_FIELDS; ) {
            int found = cells.indexOf(blanks ? ' ' : separator, start);
            int end = found < 0 ? cells.length() : found;
            if (end > start || !blanks) {
                fields.add(cells.substring(start, end).strip());
            }
            start = end + 1;
        }
        return fields;
    }

    private char separator() {
        int[] counts = new int[SEPARATORS.length()];
        int commonest = 0;
        for (int i = 0; i < counts.length; i++) {
            char separator = SEPARATORS.charAt(i);
            for (int at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + 1)) {
                counts[i]++;
            }
            commonest = counts[i] > counts[commonest] ? i : commonest;
        }
        return SEPARATORS.charAt(commonest);
    }

    /** The value of a field such as {@code 120}, or {@code 120.0} as spreadsheets save it; empty for anything else. */
    public static OptionalInt wholeNumber(String field) {
        Matcher number = INTEGER.matcher(field);
        return number.matches() ? OptionalInt.of(Integer.parseInt(number.group(1))) : OptionalInt.empty();
    }

    /**
     * Reads a whole number within inclusive bounds.
     *
     * @param name what the field is, for the message
     * @throws DamageException for anything else
     */
    public static int integer(String name, String field, int min, int max) {
        OptionalInt value = wholeNumber(field);
        if (value.isPresent() && value.getAsInt() >= min && value.getAsInt() <= max) {
            return value.getAsInt();
        }
        throw unexpected(name, field, "a whole number from " + min + " to " + max);
    }

    /**
     * Reads a full week on the GPS count.
     *
     * @throws DamageException for anything else
     */
    public static int gpsWeek(String field) {
        int week = wholeNumber(field).orElse(0);
        if (!GstTime.isGpsWeek(week)) {
            throw unexpected("the week", field, "a full GPS week, from 1024 to 9999");
        }
        return week;
    }

    /**
     * Reads a finite number, with a decimal point or comma and an exponent in D or E.
     *
     * @param name what the field is, for the message
     * @throws DamageException for anything else
     */
    public static double decimal(String name, String field) {
        if (DECIMAL.matcher(field).matches()) {
            double value =
                    Double.parseDouble(field.replace(',', '.').replace('D', 'E').replace('d', 'E'));
            if (Double.isFinite(value)) {
                return value;
            }
        }
        throw unexpected(name, field, "a number");
    }

    /**
     * As {@link #decimal(String, String)}, within inclusive bounds.
     *
     * @throws DamageException for anything else
     */
    public static double decimal(String name, String field, int min, int max) {
        double value = decimal(name, field);
        if (value < min || value > max) {
            throw unexpected(name, field, "a number from " + min + " to " + max);
        }
        return value;
    }

    /**
     * Reads the first bits of a field of hexadecimal digits.
     *
     * @throws DamageException if it is too short or has another character among the digits needed
     */
    public static Bits hex(String field, int bits) {
        int digits = (bits + 3) / 4;
        if (field.length() < digits) {
            throw new DamageException(field.length() + " hexadecimal digits where " + digits + " are needed");
        }
        try {
            return Bits.ofHex(field.substring(0, digits)).slice(0, bits);
        } catch (IllegalArgumentException e) {
            throw new DamageException(String.valueOf(e.getMessage()));
        }
    }

    /** The damage of a field that is not what it should be, such as {@code a number}. */
    public static DamageException unexpected(String name, String field, String expected) {
        String shown = field.length() > MAX_QUOTED ? field.substring(0, MAX_QUOTED) + "..." : field;
        return new DamageException(name + (field.isEmpty() ? " is missing" : " '" + shown + "' is not " + expected));
    }
}
