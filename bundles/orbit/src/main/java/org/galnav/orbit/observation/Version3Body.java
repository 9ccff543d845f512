package org.galnav.orbit.observation;

import java.util.function.Consumer;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.input.Line;
import org.galnav.api.orbit.Observation;

/** RINEX 3 and 4: a line for the epoch, then one for each satellite. */
final class Version3Body extends Body {
    private static final int FIRST_VALUE = 3;

    private int linesLeft;

    Version3Body(Header header, Consumer<Observation> epochs) {
        super(header, epochs);
    }

    @Override
    boolean beginsEpoch(Line line) {
        return line.text().startsWith(">");
    }

    @Override
    int flagColumn() {
        return 31;
    }

    @Override
    GstTime time(Line line) {
        return header.time(line, Columns.integer("the year", line, 2, 4, 9999), 6);
    }

    @Override
    void begin(Line line, int satellites) {
        linesLeft = satellites;
    }

    @Override
    boolean add(Line line, Epoch to) {
        if (linesLeft-- == 0) {
            return false;
        }
        Satellite satellite = Epoch.satellite(line, 0);
        if (satellite != null) {
            header.ranges()
                    .forEach(type -> to.add(satellite, type, line, FIRST_VALUE + Epoch.VALUE_COLUMNS * type.index()));
        }
        return true;
    }
}
