package org.galnav.live.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.RecordSet;

/**
 * The files of an exporter whose output no input reads. What they hold is remembered instead, and a file that is not
 * remembered, as after a restart, is left alone: the day goes on in one with a number.
 */
final class OneWayFiles {
    /** Records near midnight, and a few old sets, keep several days open. */
    private static final int MOST_DAYS = 8;

    private static final int RECORDS_OF_A_TYPE = 100_000;

    private final Map<Path, Remembered> days = new LinkedHashMap<>(2 * MOST_DAYS, 0.75f, true);

    boolean has(Path planned) {
        return days.containsKey(planned);
    }

    /** Adds records to a day's. */
    Remembered add(Path planned, String ending, List<NavRecord> records) {
        Remembered day = days.computeIfAbsent(
                planned, first -> new Remembered(unused(planned, ending), new RecordSet(RECORDS_OF_A_TYPE)));
        records.forEach(day.records()::add);
        if (days.size() > MOST_DAYS) {
            days.remove(days.keySet().iterator().next());
        }
        return day;
    }

    private static Path unused(Path planned, String ending) {
        String name = planned.getFileName().toString();
        String stem = name.substring(0, name.length() - ending.length());
        Path path = planned;
        for (int number = 2; Files.exists(path); number++) {
            path = planned.resolveSibling(stem + "_" + number + ending);
        }
        return path;
    }

    record Remembered(Path path, RecordSet records) {}
}
