package org.galnav.orbit.observation;

import java.util.ArrayList;
import java.util.List;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.input.DamageException;
import org.galnav.api.input.Line;
import org.galnav.api.orbit.Observation;
import org.jspecify.annotations.Nullable;

/** The ranges of one epoch as they are read. Of several codes on one signal, the first is kept. */
final class Epoch {
    static final int VALUE_COLUMNS = 16;

    private static final int NUMBER_COLUMNS = 14;

    private final GstTime time;
    private final List<Observation.Range> ranges = new ArrayList<>();

    Epoch(GstTime time) {
        this.time = time;
    }

    /** Reads the value that begins at a column. Blank and zero both mean that there is none. */
    void add(Satellite satellite, Header.Column type, Line line, int from) {
        String field = Columns.text(line, from, NUMBER_COLUMNS);
        if (field.isEmpty()
                || ranges.stream()
                        .anyMatch(range -> range.satellite().equals(satellite)
                                && range.signal().equals(type.signal()))) {
            return;
        }
        if (line.text().length() < from + NUMBER_COLUMNS) {
            throw new DamageException("the line ends within a pseudorange");
        }
        double metres = Line.decimal("the pseudorange", field) / type.scale();
        if (metres != 0) {
            ranges.add(new Observation.Range(satellite, type.signal(), metres));
        }
    }

    Observation finish() {
        return new Observation(time, ranges);
    }

    /** The Galileo satellite that three columns name, or null for one of another system. */
    static @Nullable Satellite satellite(Line line, int from) {
        return Columns.text(line, from, 1).equals("E")
                ? new Satellite(Line.integer("the satellite", Columns.text(line, from + 1, 2), 1, Satellite.MAX_SVID))
                : null;
    }
}
