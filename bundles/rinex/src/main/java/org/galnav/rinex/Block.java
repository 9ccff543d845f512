package org.galnav.rinex;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.galnav.api.GstTime;
import org.galnav.api.input.DamageException;
import org.galnav.api.input.Line;
import org.jspecify.annotations.Nullable;

/** The lines of one record, read by column. Cells count from 0 through all its lines, four to a line. */
final class Block {
    /** No quantity in a record comes near this. */
    private static final int MAX_VALUE = 1_000_000_000;

    private static final Pattern WHOLE_EXPONENT = Pattern.compile(".*[DdEe][+-][0-9]{2}");

    private final List<Line> lines = new ArrayList<>();
    private long count;
    private Line lastRead;

    Block(Line first) {
        lastRead = first;
        add(first);
    }

    void add(Line line) {
        if (count++ < EphemerisCell.LINES) {
            lines.add(line);
        }
    }

    Line first() {
        return lines.get(0);
    }

    /** Version 2 numbers its satellites without a letter, and has everything one column further left. */
    boolean isVersion2() {
        char start = first().text().charAt(0);
        return start == ' ' || Character.isDigit(start);
    }

    /** The line that was read last, and so the place of any damage. */
    String place() {
        return lastRead.place();
    }

    void requireLines(int expected) {
        if (count != expected) {
            throw new DamageException("a record of " + count + " lines where " + expected + " are needed");
        }
    }

    String text(int cell) {
        lastRead = lines.get(cell / Columns.CELLS_PER_LINE);
        return Columns.text(lastRead, start(cell), Columns.CELL);
    }

    double number(int cell, String name) {
        return number(cell, name, -MAX_VALUE, MAX_VALUE);
    }

    double number(int cell, String name, int min, int max) {
        String text = text(cell);
        boolean cut = lastRead.text().stripTrailing().length() < start(cell) + Columns.CELL;
        if (cut && !WHOLE_EXPONENT.matcher(text).matches()) {
            throw Line.unexpected(name, text, "complete");
        }
        return Line.decimal(name, text, min, max);
    }

    int integer(int cell, String name, int max) {
        double value = number(cell, name, 0, max);
        if (value != Math.rint(value)) {
            throw Line.unexpected(name, text(cell), "a whole number");
        }
        return (int) value;
    }

    OptionalDouble optional(int cell, String name) {
        return text(cell).isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(number(cell, name));
    }

    /** Writers differ on which week the seconds count from, so it is the one that puts them nearest to a reference. */
    @Nullable
    GstTime transmissionTime(int cell, GstTime reference) {
        double seconds = optional(cell, "the transmission time").orElse(Columns.UNKNOWN_TIME);
        return Math.abs(seconds) > 2 * GstTime.SECONDS_PER_WEEK ? null : reference.nearest(seconds);
    }

    private int start(int cell) {
        return Columns.INDENT - (isVersion2() ? 1 : 0) + cell % Columns.CELLS_PER_LINE * Columns.CELL;
    }
}
