package org.galnav.input.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a line of a table, and reads its numbers to the precision that a soft value needs. */
final class Cells {
    /** Stands for any run of white space. */
    static final char BLANKS = ' ';

    private static final String WRAPPING = " \t\"'()[]{}";
    private static final Pattern UNKNOWN = Pattern.compile("(?i)[+-]?(?:nan|inf|infinity)|na|#?n/a|null|none");
    private static final Pattern IMAGINARY_PART =
            Pattern.compile("(?<=[0-9.]) ?([+-]) ?([0-9.]++(?:[eE][+-]?[0-9]++)?)[ij]\\b");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9][0-9]{0,2}([., '\u202F])[0-9]{3}(?:\\1[0-9]{3}){0,5}(?:(?!\\1)[.,][0-9]+)?");
    private static final int MAX_EXPONENT = 999;

    private Cells() {}

    /** The cells, without quotes, brackets or a leading {@code name=}. A complex number makes two. */
    static List<String> split(String line, char separator) {
        String text = line.replace('\u2212', '-');
        text = separator == BLANKS ? text.replace('\t', BLANKS) : text;
        if (text.indexOf('j') >= 0 || text.indexOf('i') >= 0) {
            text = IMAGINARY_PART.matcher(text).replaceAll(separator + "$1$2");
        }
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            if (at == text.length() || (text.charAt(at) == separator && !quoted)) {
                String cell = unwrapped(text, start, at);
                if (separator != BLANKS || !cell.isEmpty()) {
                    cells.add(cell);
                }
                start = at + 1;
            } else if (text.charAt(at) == '"') {
                quoted = !quoted;
            } else if (text.charAt(at) == '=') {
                start = at + 1;
            }
        }
        return cells;
    }

    private static String unwrapped(String text, int from, int to) {
        int start = from;
        int end = to;
        while (start < end && WRAPPING.indexOf(text.charAt(start)) >= 0) {
            start++;
        }
        while (start < end && WRAPPING.indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Whether a cell is a number, or says that its number is unknown. */
    static boolean isNumeric(String cell) {
        return !Float.isNaN(value(cell)) || UNKNOWN.matcher(cell).matches();
    }

    /** The number in a cell, with a decimal point or comma and an exponent in D or E; NaN for anything else. */
    static float value(String cell) {
        float plain = plainValue(cell);
        if (!Float.isNaN(plain)) {
            return plain;
        }
        Matcher grouped = GROUPED.matcher(cell);
        return grouped.matches() ? plainValue(cell.replace(grouped.group(1), "")) : Float.NaN;
    }

    /** Several times as fast as a pattern and {@code parseFloat}, which would be most of the time that a table takes. */
    private static float plainValue(String cell) {
        int at = afterSign(cell, 0);
        double digits = 0;
        int count = 0;
        int point = -1;
        for (; at < cell.length(); at++) {
            char character = cell.charAt(at);
            if (isDigit(character)) {
                digits = 10 * digits + (character - '0');
                count++;
            } else if (point < 0 && (character == '.' || (character == ',' && at + 1 < cell.length()))) {
                point = count;
            } else {
                break;
            }
        }
        double exponent = (at == cell.length() ? 0 : exponent(cell, at)) - (point < 0 ? 0 : count - point);
        double size = exponent == 0 ? digits : digits * Math.pow(10, exponent);
        return count == 0 ? Float.NaN : (float) (cell.charAt(0) == '-' ? -size : size);
    }

    private static double exponent(String cell, int letter) {
        int first = afterSign(cell, letter + 1);
        if ("eEdD".indexOf(cell.charAt(letter)) < 0 || first == cell.length()) {
            return Double.NaN;
        }
        int size = 0;
        for (int at = first; at < cell.length(); at++) {
            if (!isDigit(cell.charAt(at)) || size > MAX_EXPONENT) {
                return Double.NaN;
            }
            size = 10 * size + cell.charAt(at) - '0';
        }
        return cell.charAt(letter + 1) == '-' ? -size : size;
    }

    private static int afterSign(String cell, int at) {
        return cell.startsWith("-", at) || cell.startsWith("+", at) ? at + 1 : at;
    }

    static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }
}
