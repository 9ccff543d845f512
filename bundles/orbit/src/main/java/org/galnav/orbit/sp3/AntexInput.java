package org.galnav.orbit.sp3;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.galnav.api.GalnavException;
import org.galnav.api.NoResultException;
import org.galnav.api.input.Line;
import org.galnav.api.input.LineReader;
import org.galnav.api.pipeline.Problem;
import org.jspecify.annotations.Nullable;
import org.orekit.data.DataSource;
import org.orekit.gnss.antenna.AntexLoader;
import org.orekit.gnss.antenna.SatelliteAntenna;
import org.orekit.time.TimeScale;

/**
 * The Galileo antennas of an ANTEX file. Orekit parses them one at a time, since it refuses a whole file for one damaged
 * entry or one type of satellite that it does not know.
 */
final class AntexInput implements LineReader.Handler {
    private static final int LABEL_COLUMN = 60;
    private static final int MAX_ENTRY_CHARACTERS = 1 << 20;

    private final String name;
    private final TimeScale gps;
    private final Consumer<Problem> problems;
    private final List<SatelliteAntenna> antennas = new ArrayList<>();
    private final StringBuilder entry = new StringBuilder();
    private @Nullable Line start;
    private boolean isAntex;

    private AntexInput(String name, TimeScale gps, Consumer<Problem> problems) {
        this.name = name;
        this.gps = gps;
        this.problems = problems;
    }

    static List<SatelliteAntenna> read(String name, InputStream text, TimeScale gps, Consumer<Problem> problems)
            throws IOException {
        AntexInput input = new AntexInput(name, gps, problems);
        LineReader.readAll(text, input, (place, cause) -> problems.accept(new Problem(name, place, cause)));
        if (!input.isAntex) {
            throw new GalnavException(name + ": not an ANTEX file, which has the line ANTEX VERSION / SYST");
        }
        if (input.antennas.isEmpty()) {
            throw new NoResultException(name + ": holds no antenna of a Galileo satellite");
        }
        return input.antennas;
    }

    @Override
    public boolean take(Line line) {
        String text = line.text().stripTrailing().toUpperCase(Locale.ROOT);
        String label = text.substring(Math.min(text.length(), LABEL_COLUMN));
        isAntex |= label.equals("ANTEX VERSION / SYST");
        if (label.equals("TYPE / SERIAL NO")) {
            end();
            start = text.startsWith("GALILEO") ? line : null;
            entry.setLength(0);
            entry.append(" ".repeat(LABEL_COLUMN)).append("START OF ANTENNA\n");
        }
        if (start != null && entry.length() < MAX_ENTRY_CHARACTERS) {
            // Orekit looks for a label on every line, however short.
            entry.append(text)
                    .append(" ".repeat(Math.max(0, LABEL_COLUMN - text.length())))
                    .append('\n');
            if (label.equals("END OF ANTENNA")) {
                parse();
            }
        }
        return true;
    }

    @Override
    public void end() {
        leaveOut("it has no end");
    }

    private void parse() {
        try {
            DataSource.ReaderOpener opener = () -> new StringReader(entry.toString());
            new AntexLoader(new DataSource(name, opener), gps)
                    .getSatellitesAntennas()
                    .forEach(spans -> spans.forEach(antennas::add));
            start = null;
        } catch (RuntimeException e) {
            // Orekit lets through whatever a damaged number or a missing line causes.
            leaveOut("it is damaged");
        }
    }

    private void leaveOut(String cause) {
        if (start != null) {
            problems.accept(new Problem(name, start.place(), "this antenna is left out: " + cause));
            start = null;
        }
    }
}
