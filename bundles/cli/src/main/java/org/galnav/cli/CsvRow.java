package org.galnav.cli;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.galnav.api.GstTime;
import org.galnav.api.orbit.Ecef;
import org.jspecify.annotations.Nullable;

/** Writes rows of CSV, fast enough for millions of them. */
public final class CsvRow {
    private static final double EXACT_LIMIT = 1e15;

    private final Writer out;
    private final StringBuilder row = new StringBuilder();
    private @Nullable GstTime lastTime;
    private String lastTimeCells = "";

    /** One object writes all rows of a table. */
    public CsvRow(Writer out) {
        this.out = out;
    }

    /** One cell of text that may come from a user's file; empty for null. */
    public CsvRow text(@Nullable Object cell) {
        return plain(cell == null ? "" : quoted(cell.toString()));
    }

    /** Cells as they are, such as a header, a count or a satellite. */
    public CsvRow plain(Object cell) {
        row.append(cell).append(',');
        return this;
    }

    /** The cells {@code time,gps_week,tow}. */
    public CsvRow time(GstTime time) {
        if (!time.equals(lastTime)) {
            lastTime = time;
            lastTimeCells = time + "," + time.gpsWeek() + "," + tow(time);
        }
        return plain(lastTimeCells);
    }

    /** A finite number with at least one decimal, and no exponent. */
    public CsvRow number(double value, int decimals) {
        double scaled = Math.abs(value) * Math.pow(10, decimals);
        if (scaled >= EXACT_LIMIT) {
            return plain(BigDecimal.valueOf(value)
                    .setScale(decimals, RoundingMode.HALF_UP)
                    .toPlainString());
        }
        long units = Math.round(scaled);
        row.append(value < 0 && units != 0 ? "-" : "");
        int start = row.length();
        row.append(units);
        while (row.length() - start <= decimals) {
            row.insert(start, '0');
        }
        row.insert(row.length() - decimals, '.').append(',');
        return this;
    }

    /** Three numbers. */
    public CsvRow vector(Ecef vector, int decimals) {
        return number(vector.x(), decimals).number(vector.y(), decimals).number(vector.z(), decimals);
    }

    /** Writes the row, and begins the next. */
    public void end() throws IOException {
        row.setCharAt(row.length() - 1, '\n');
        out.append(row);
        row.setLength(0);
    }

    /** A time of week without an exponent, and with a fraction only where it has one. */
    public static String tow(GstTime time) {
        double seconds = time.secondsOfWeek();
        return seconds == (long) seconds
                ? Long.toString((long) seconds)
                : BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString();
    }

    /** So that no spreadsheet takes it for a formula. */
    private static String quoted(String value) {
        String safe = value.length() > 1 && "=+-@\t\r".indexOf(value.charAt(0)) >= 0 ? "'" + value : value;
        return safe.chars().anyMatch(c -> ",;\"\r\n".indexOf(c) >= 0) ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}
