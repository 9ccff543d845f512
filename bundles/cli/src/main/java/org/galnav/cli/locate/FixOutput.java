package org.galnav.cli.locate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.galnav.api.GstTime;
import org.galnav.api.NoResultException;
import org.galnav.api.Satellite;
import org.galnav.api.orbit.Ecef;
import org.galnav.api.orbit.FixSummary;
import org.galnav.api.orbit.Geodetic;
import org.galnav.api.orbit.Solution;
import org.galnav.cli.CsvRow;
import org.galnav.cli.Terminal;
import org.jspecify.annotations.Nullable;

/** Writes fixes as CSV, and says why there is none, once for each run of epochs with the same reason. */
final class FixOutput implements Consumer<Solution> {
    private static final String COLUMNS =
            "time,gps_week,tow,x_m,y_m,z_m,latitude_deg,longitude_deg,height_m,satellites,pdop,clock_s,ionosphere,used,rejected";
    private static final int RUNS_SHOWN = 20;

    private final String name;
    private final CsvRow row;
    private final Terminal terminal;
    private boolean begun;
    private Solution.@Nullable NoFix runStart;
    private GstTime runEnd = new GstTime(0);
    private long runs;

    FixOutput(String name, Writer out, Terminal terminal) {
        this.name = name;
        row = new CsvRow(out);
        this.terminal = terminal;
    }

    @Override
    public void accept(Solution solution) {
        if (solution instanceof Solution.Fix fix) {
            endRun();
            write(fix);
        } else if (solution instanceof Solution.NoFix none) {
            if (runStart == null || !runStart.reason().equals(none.reason())) {
                endRun();
                runStart = none;
            }
            runEnd = none.time();
        }
    }

    /** Fails if there was no fix at all, so that no file is replaced. */
    void finish(FixSummary summary) {
        endRun();
        if (summary.fixes() == 0) {
            throw new NoResultException(name
                    + (summary.epochs() == 0
                            ? ": holds no epoch of observations"
                            : ": none of its " + summary.epochs() + " epochs has a fix"));
        }
    }

    static void print(FixSummary summary, Terminal terminal) throws IOException {
        Ecef mean = summary.mean();
        Geodetic place = summary.meanPlace();
        FixSummary.Local scatter = summary.scatter();
        terminal.println("fixes       %d of %d epochs", summary.fixes(), summary.epochs());
        terminal.println(
                "mean        latitude %.8f, longitude %.8f, height %.3f m",
                place.latitudeDegrees(), place.longitudeDegrees(), place.heightMetres());
        terminal.println("            x %.3f, y %.3f, z %.3f m", mean.x(), mean.y(), mean.z());
        terminal.println(
                "scatter     east %.2f, north %.2f, up %.2f m rms", scatter.east(), scatter.north(), scatter.up());
        terminal.println("ionosphere  %s", counts(summary.corrections()));
        terminal.println("rejected    %s", summary.rejections().isEmpty() ? "no range" : counts(summary.rejections()));
    }

    private static String counts(Map<?, Long> counts) {
        return counts.entrySet().stream()
                .map(count -> count.getKey() + " in " + count.getValue())
                .collect(Collectors.joining(", "));
    }

    private void write(Solution.Fix fix) {
        try {
            if (!begun) {
                row.plain(COLUMNS).end();
                begun = true;
            }
            row.time(fix.time())
                    .vector(fix.position(), 4)
                    .number(fix.place().latitudeDegrees(), 9)
                    .number(fix.place().longitudeDegrees(), 9)
                    .number(fix.place().heightMetres(), 4)
                    .plain(fix.used().size())
                    .number(fix.pdop(), 2)
                    .number(fix.clockOffset(), 12)
                    .plain(fix.ionosphere())
                    .plain(names(fix.used()))
                    .plain(names(fix.rejected()))
                    .end();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String names(List<Satellite> satellites) {
        return satellites.stream().map(Satellite::toString).collect(Collectors.joining(" "));
    }

    private void endRun() {
        if (runStart == null) {
            return;
        }
        if (++runs <= RUNS_SHOWN) {
            String when = runStart.time().equals(runEnd) ? "at " + runEnd : "from " + runStart.time() + " to " + runEnd;
            terminal.warn(name + ": no fix " + when + ": " + runStart.reason());
        } else if (runs == RUNS_SHOWN + 1) {
            terminal.warn(name + ": further epochs without a fix are only counted");
        }
        runStart = null;
    }
}
