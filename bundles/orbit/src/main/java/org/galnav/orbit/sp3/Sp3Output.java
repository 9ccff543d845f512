package org.galnav.orbit.sp3;

import java.io.IOException;
import java.io.Writer;
import java.time.LocalDateTime;
import java.time.temporal.JulianFields;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.NoResultException;
import org.galnav.api.Satellite;
import org.galnav.api.correction.CorrectedEphemeris;
import org.galnav.api.orbit.Constellation;
import org.galnav.api.orbit.Ecef;
import org.galnav.api.orbit.Epochs;
import org.galnav.api.orbit.SatelliteState;
import org.orekit.utils.formatting.FastDoubleFormatter;

/** Writes SP3-d an epoch at a time. Orekit's writer needs the whole file in memory, which a day at 1 s would not fit. */
final class Sp3Output {
    private static final int MAX_EPOCHS = 9_999_999;
    private static final int MAX_STEP_SECONDS = 99_999;
    private static final int LIST_LINES = 5;
    private static final int LIST_COLUMNS = 17;
    private static final double NANOS_PER_DAY = 86_400e9;
    private static final double MAX_MICROSECONDS = 999_999;
    private static final double NO_CLOCK = 999_999.999999;
    private static final String EMPTY_CELL = "  0";
    private static final String FIXED_HEADER = """
            %c E  cc GAL ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc
            %c cc cc ccc ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc
            %f  0.0000000  0.000000000  0.00000000000  0.000000000000000
            %f  0.0000000  0.000000000  0.00000000000  0.000000000000000
            %i    0    0    0    0      0      0      0      0         0
            %i    0    0    0    0      0      0      0      0         0
            /* Galileo broadcast orbits and clocks, written by galnav
            /* Positions are of the antenna, not the centre of mass
            /* Clocks are without the relativistic term
            /* Satellites are given whatever their health
            """;

    private final FastDoubleFormatter cell = new FastDoubleFormatter(14, 6);
    private final Constellation constellation;
    private final Epochs epochs;
    private final Writer out;
    private final List<Satellite> satellites;

    Sp3Output(Constellation constellation, Epochs epochs, Writer out) {
        this.constellation = constellation;
        this.epochs = epochs;
        this.out = out;
        satellites = constellation.satellites().stream()
                .filter(satellite ->
                        !constellation.coverage(satellite, epochs.span()).isEmpty())
                .toList();
    }

    void write() throws IOException {
        if (epochs.count() > MAX_EPOCHS || epochs.stepSeconds() > MAX_STEP_SECONDS) {
            throw new GalnavException(
                    "SP3 holds at most " + MAX_EPOCHS + " epochs, at most " + MAX_STEP_SECONDS + " s apart");
        }
        GstTime first = epochsWithStates()
                .findFirst()
                .orElseThrow(() -> new NoResultException("no record is valid at these times"));
        writeHeader(first, epochsWithStates().count());
        StringBuilder lines = new StringBuilder();
        for (Iterator<GstTime> times = epochsWithStates().iterator(); times.hasNext(); ) {
            GstTime time = times.next();
            lines.setLength(0);
            lines.append("*  ").append(calendar(time)).append('\n');
            for (Satellite satellite : satellites) {
                appendPosition(lines, satellite, time);
            }
            out.append(lines);
        }
        out.write("EOF\n");
    }

    private Stream<GstTime> epochsWithStates() {
        return epochs.stream()
                .filter(time -> satellites.stream()
                        .anyMatch(satellite ->
                                constellation.record(satellite, time).isPresent()));
    }

    private void writeHeader(GstTime first, long count) throws IOException {
        LocalDateTime start = first.toCalendar();
        out.write(String.format(Locale.ROOT, "#dP%s %7d ORBIT GTRF  BCT GNAV\n", calendar(first), count));
        out.write(String.format(
                Locale.ROOT,
                "## %4d %15.8f %14.8f %5d %15.13f\n",
                first.gpsWeek(),
                first.secondsOfWeek(),
                epochs.stepSeconds(),
                start.getLong(JulianFields.MODIFIED_JULIAN_DAY),
                start.toLocalTime().toNanoOfDay() / NANOS_PER_DAY));
        for (int line = 0; line < LIST_LINES; line++) {
            out.write(line == 0 ? String.format(Locale.ROOT, "+  %3d   ", satellites.size()) : "+        ");
            for (int index = line * LIST_COLUMNS; index < (line + 1) * LIST_COLUMNS; index++) {
                out.write(index < satellites.size() ? satellites.get(index).toString() : EMPTY_CELL);
            }
            out.write('\n');
        }
        out.write(("++       " + EMPTY_CELL.repeat(LIST_COLUMNS) + "\n").repeat(LIST_LINES));
        out.write(FIXED_HEADER);
        if (isCorrected(first)) {
            out.write("/* With HAS corrections; their clocks need HAS code biases\n");
        }
    }

    private boolean isCorrected(GstTime time) {
        return satellites.stream()
                .anyMatch(satellite ->
                        constellation.whyUncorrected(satellite, time).isPresent()
                                || constellation
                                        .record(satellite, time)
                                        .filter(CorrectedEphemeris.class::isInstance)
                                        .isPresent());
    }

    /** Kilometres and microseconds; zeros and nines stand for no value. */
    private void appendPosition(StringBuilder lines, Satellite satellite, GstTime time) throws IOException {
        Optional<SatelliteState> state = constellation.state(satellite, time);
        Ecef position = state.map(SatelliteState::position).orElse(new Ecef(0, 0, 0));
        lines.append('P').append(satellite);
        cell.appendTo(lines, position.x() / 1e3);
        cell.appendTo(lines, position.y() / 1e3);
        cell.appendTo(lines, position.z() / 1e3);
        cell.appendTo(
                lines,
                state.map(known -> known.record().clock().offsetAt(time) * 1e6)
                        .filter(microseconds -> Math.abs(microseconds) < MAX_MICROSECONDS)
                        .orElse(NO_CLOCK));
        lines.append('\n');
    }

    private static String calendar(GstTime time) {
        LocalDateTime clock = time.toCalendar();
        return String.format(
                Locale.ROOT,
                "%4d %2d %2d %2d %2d %11.8f",
                clock.getYear(),
                clock.getMonthValue(),
                clock.getDayOfMonth(),
                clock.getHour(),
                clock.getMinute(),
                clock.getSecond() + clock.getNano() / 1e9);
    }
}
