package org.galnav.orbit.observation;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.galnav.api.input.DamageException;
import org.galnav.api.input.Line;

/** Fields at fixed columns, counted from 0. */
final class Columns {
    private static final int LABEL = 60;
    private static final int FIRST_YEAR = 1999;
    private static final int LAST_YEAR = 2199;

    private Columns() {}

    /** Without padding and in upper case; empty beyond the line's end. */
    static String text(Line line, int from, int width) {
        String text = line.text();
        return text.substring(Math.min(from, text.length()), Math.min(from + width, text.length()))
                .strip()
                .toUpperCase(Locale.ROOT);
    }

    static int integer(String name, Line line, int from, int width, int max) {
        String field = text(line, from, width);
        return field.isEmpty() ? 0 : Line.integer(name, field, 0, max);
    }

    static String label(Line line) {
        return text(line, LABEL, 20);
    }

    /** The words between a column and the label. */
    static List<String> words(Line line, int from) {
        return Stream.of(text(line, from, LABEL - from).split(" +"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** The minute on an epoch line, whose month begins at a column. */
    static LocalDateTime minute(Line line, int year, int month) {
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw Line.unexpected("the year", Integer.toString(year), "from " + FIRST_YEAR + " to " + LAST_YEAR);
        }
        try {
            return LocalDateTime.of(
                    year,
                    integer("the month", line, month, 3, 12),
                    integer("the day", line, month + 3, 3, 31),
                    integer("the hour", line, month + 6, 3, 23),
                    integer("the minute", line, month + 9, 3, 59));
        } catch (DateTimeException e) {
            throw new DamageException("the date does not exist");
        }
    }
}
