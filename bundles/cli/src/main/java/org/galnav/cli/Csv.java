package org.galnav.cli;

import java.math.BigDecimal;
import org.galnav.api.GstTime;

/** CSV cells. */
final class Csv {
    private Csv() {}

    /** Text from a user's file as one cell that no spreadsheet takes for a formula. */
    static String text(String value) {
        String safe = value.length() > 1 && "=+-@\t\r".indexOf(value.charAt(0)) >= 0 ? "'" + value : value;
        return safe.chars().anyMatch(c -> ",;\"\r\n".indexOf(c) >= 0) ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }

    /** A time of week without an exponent, and with a fraction only where it has one. */
    static String tow(GstTime time) {
        double seconds = time.secondsOfWeek();
        return seconds == (long) seconds
                ? Long.toString((long) seconds)
                : BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString();
    }
}
