package org.galnav.cli.positions;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.galnav.api.orbit.Constellation;
import org.galnav.api.orbit.Epochs;
import org.galnav.api.orbit.SatelliteState;
import org.galnav.api.orbit.Sp3Files;
import org.galnav.api.state.NavigationState;
import org.galnav.api.state.SignalState;
import org.galnav.cli.CsvRow;
import org.galnav.cli.orbit.Provenance;

/** The tables of {@code positions}. */
final class PositionsCsv {
    private static final String STATE =
            "satellite,time,gps_week,tow,x_m,y_m,z_m,vx_mps,vy_mps,vz_mps,clock_s,source,healthy";

    private static final List<Signal> SIGNALS = List.of(Signal.E1B, Signal.E5A, Signal.E5B);
    private static final String HEALTH = "e1b_health,e5a_health,e5b_health";

    private PositionsCsv() {}

    static void writeStates(Constellation constellation, NavigationState inForce, Epochs epochs, Writer out)
            throws IOException {
        CsvRow row = new CsvRow(out);
        row.plain(STATE).plain(HEALTH).end();
        for (GstTime time : epochs) {
            for (SatelliteState state : constellation.states(time)) {
                health(cells(row, state), state, inForce).end();
            }
        }
    }

    static void writeDifferences(List<Sp3Files.Comparison> differences, NavigationState inForce, Writer out)
            throws IOException {
        CsvRow row = new CsvRow(out);
        row.plain(STATE)
                .plain("radial_m,along_m,cross_m")
                .plain(HEALTH)
                .plain("clock_difference_m")
                .end();
        for (Sp3Files.Comparison comparison : differences) {
            Sp3Files.Difference difference = comparison.position();
            cells(row, difference.state())
                    .number(difference.radial(), 3)
                    .number(difference.alongTrack(), 3)
                    .number(difference.crossTrack(), 3);
            health(row, difference.state(), inForce);
            comparison.clock().ifPresentOrElse(metres -> row.number(metres, 3), () -> row.plain(""));
            row.end();
        }
    }

    static void writeStatistics(List<Sp3Files.Comparison> differences, String antennaModel, Writer out)
            throws IOException {
        Map<String, List<Sp3Files.Comparison>> groups = differences.stream()
                .collect(Collectors.groupingBy(
                        difference -> difference.position().state().satellite().toString(),
                        TreeMap::new,
                        Collectors.toList()));
        groups.put("all", differences);
        CsvRow row = new CsvRow(out);
        row.plain("satellite,epochs,radial_mean_m,radial_rms_m,along_mean_m,along_rms_m,cross_mean_m,cross_rms_m")
                .plain("median_m,max_m,rms_m,clock_mean_m,clock_rms_m,antenna_model")
                .end();
        for (Map.Entry<String, List<Sp3Files.Comparison>> group : groups.entrySet()) {
            List<Sp3Files.Comparison> own = group.getValue();
            row.plain(group.getKey()).plain(own.size());
            meanAndRms(row, values(own, Sp3Files.Difference::radial));
            meanAndRms(row, values(own, Sp3Files.Difference::alongTrack));
            meanAndRms(row, values(own, Sp3Files.Difference::crossTrack));
            double[] sorted = values(own, Sp3Files.Difference::distance);
            Arrays.sort(sorted);
            row.number((sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2, 3)
                    .number(sorted[sorted.length - 1], 3)
                    .number(rms(sorted), 3);
            meanAndRms(
                    row,
                    own.stream().flatMapToDouble(one -> one.clock().stream()).toArray());
            row.text(antennaModel).end();
        }
    }

    private static double[] values(List<Sp3Files.Comparison> differences, ToDoubleFunction<Sp3Files.Difference> part) {
        return differences.stream()
                .map(Sp3Files.Comparison::position)
                .mapToDouble(part)
                .toArray();
    }

    private static void meanAndRms(CsvRow row, double[] values) {
        if (values.length == 0) {
            row.plain(",");
        } else {
            row.number(Arrays.stream(values).sum() / values.length, 3).number(rms(values), 3);
        }
    }

    private static double rms(double[] values) {
        return Math.sqrt(Arrays.stream(values).map(value -> value * value).sum() / values.length);
    }

    private static CsvRow cells(CsvRow row, SatelliteState state) {
        return row.plain(state.satellite())
                .time(state.time())
                .vector(state.position(), 4)
                .vector(state.velocity(), 6)
                .number(state.clock(), 15)
                .plain(Provenance.cells(state));
    }

    /** What the satellite itself says of each signal, whichever record gave the position. */
    private static CsvRow health(CsvRow row, SatelliteState state, NavigationState inForce) {
        for (Signal signal : SIGNALS) {
            SignalState health = inForce.signal(state.satellite(), signal, state.time());
            row.plain(health.equals(SignalState.UNKNOWN) ? "" : health);
        }
        return row;
    }
}
