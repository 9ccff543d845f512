package org.galnav.orbit.observation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.input.Line;
import org.galnav.api.orbit.Observation;

/** RINEX 2: the epoch's satellites, twelve to a line, then the values of each, five to a line. Blank lines count. */
final class Version2Body extends Body {
    private static final Pattern EPOCH =
            Pattern.compile("(?:(?: [ 0-9][0-9]){5}[ 0-9]{3}\\.[ 0-9]{7}| {26})  [0-9][ 0-9]{2}[0-9]");
    private static final int FIRST_SATELLITE = 32;
    private static final int SATELLITES_PER_LINE = 12;
    private static final int VALUES_PER_LINE = 5;
    private static final int LAST_YEAR_OF_2000S = 79;

    private final List<Line> listLines = new ArrayList<>();
    private int satellites;

    Version2Body(Header header, Consumer<Observation> epochs) {
        super(header, epochs);
    }

    @Override
    boolean beginsEpoch(Line line) {
        return EPOCH.matcher(line.text()).lookingAt();
    }

    @Override
    int flagColumn() {
        return 28;
    }

    @Override
    GstTime time(Line line) {
        int year = Columns.integer("the year", line, 1, 2, 99);
        return header.time(line, year + (year <= LAST_YEAR_OF_2000S ? 2000 : 1900), 3);
    }

    @Override
    void begin(Line line, int count) {
        satellites = count;
        listLines.clear();
        listLines.add(line);
    }

    @Override
    boolean add(Line line, Epoch to) {
        long valueLine = line.number() - listLines.get(0).number() - linesFor(satellites, SATELLITES_PER_LINE);
        if (valueLine < 0) {
            listLines.add(line);
            return true;
        }
        int linesPerSatellite = linesFor(header.typeCount(), VALUES_PER_LINE);
        long index = valueLine / linesPerSatellite;
        if (index >= Math.min(satellites, listLines.size() * SATELLITES_PER_LINE)) {
            return false;
        }
        Satellite satellite = Epoch.satellite(
                listLines.get((int) index / SATELLITES_PER_LINE),
                FIRST_SATELLITE + 3 * ((int) index % SATELLITES_PER_LINE));
        for (Header.Column type : header.ranges()) {
            if (satellite != null && type.index() / VALUES_PER_LINE == valueLine % linesPerSatellite) {
                to.add(satellite, type, line, Epoch.VALUE_COLUMNS * (type.index() % VALUES_PER_LINE));
            }
        }
        return true;
    }

    private static int linesFor(int items, int perLine) {
        return Math.max(1, (items + perLine - 1) / perLine);
    }
}
