package org.galnav.orbit.observation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.galnav.api.GstTime;
import org.galnav.api.LeapSeconds;
import org.galnav.api.Signal;
import org.galnav.api.input.DamageException;
import org.galnav.api.input.Line;
import org.galnav.orbit.TimeSystem;

/** What the header says about Galileo's pseudoranges and about time. */
final class Header {
    private static final Pattern OPEN_RANGE = Pattern.compile("C1[BCXZ]?|C[57][IQX]?");
    private static final Map<Character, Signal> BANDS = Map.of('1', Signal.E1B, '5', Signal.E5A, '7', Signal.E5B);
    private static final int MAX_TYPES = 999;

    private final LeapSeconds leaps;
    private final List<String> types = new ArrayList<>();
    private final Map<String, Integer> scales = new HashMap<>();
    private List<Column> ranges = List.of();
    private String system = "";
    private int scale = 1;
    private TimeSystem timeSystem = TimeSystem.GST;

    Header(LeapSeconds leaps) {
        this.leaps = leaps;
    }

    void take(Line line) {
        String first = Columns.text(line, 0, 6);
        system = first.isEmpty() ? system : first.substring(0, 1);
        boolean galileo = system.equals("E");
        switch (Columns.label(line)) {
            case "# / TYPES OF OBSERV" -> addTypes(line, !first.isEmpty());
            case "SYS / # / OBS TYPES" -> {
                if (galileo) {
                    addTypes(line, !first.isEmpty());
                }
            }
            case "SYS / SCALE FACTOR" -> {
                if (galileo) {
                    addScales(line, !first.isEmpty());
                }
            }
            case "TIME OF FIRST OBS" -> timeSystem = TimeSystem.of(Columns.text(line, 48, 3));
            default -> {
                return;
            }
        }
        ranges = IntStream.range(0, types.size())
                .filter(index -> OPEN_RANGE.matcher(types.get(index)).matches())
                .mapToObj(index -> new Column(
                        index,
                        Objects.requireNonNull(BANDS.get(types.get(index).charAt(1))),
                        scales.getOrDefault(types.get(index), 1)))
                .toList();
    }

    int typeCount() {
        return types.size();
    }

    /** The pseudoranges of the open signals, in the file's order. */
    List<Column> ranges() {
        return ranges;
    }

    /** The time on an epoch line, whose month begins at a column. */
    GstTime time(Line line, int year, int month) {
        return timeSystem.toGst(
                Columns.minute(line, year, month),
                Line.decimal("the second", Columns.text(line, month + 12, 11), 0, 61),
                leaps);
    }

    private void addTypes(Line line, boolean begins) {
        if (begins) {
            types.clear();
        }
        if (types.size() > MAX_TYPES) {
            throw new DamageException("over the limit of " + MAX_TYPES + " observation types");
        }
        types.addAll(Columns.words(line, 6));
    }

    private void addScales(Line line, boolean begins) {
        if (begins) {
            scale = Line.integer("the scale factor", Columns.text(line, 1, 5), 1, 1000);
        }
        List<String> named = Columns.words(line, 10);
        (named.isEmpty() ? types : named)
                .stream().filter(OPEN_RANGE.asMatchPredicate()).forEach(type -> scales.put(type, scale));
    }

    /** The place of a pseudorange among a satellite's values, and what it has been multiplied by. */
    record Column(int index, Signal signal, int scale) {}
}
