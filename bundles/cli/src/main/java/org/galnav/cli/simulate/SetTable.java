package org.galnav.cli.simulate;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Locale;
import org.galnav.api.simulation.SetExperiment;
import org.galnav.api.simulation.SetMeasurements;
import org.galnav.api.simulation.SetMeasurements.Point;
import org.galnav.cli.Terminal;

/** The measurements of {@code simulate --signal}, for the eye and as CSV. */
final class SetTable {
    private static final String ROW = "%6s %6s  %-9s %12s %6s %8s %13s";
    private static final String COLUMNS =
            "cn0_dbhz,ebn0_db,decoder,sets,sets_found,wrong_sets,pages,valid_pages,first_ephemeris_s\n";

    private final SetMeasurements measurements;

    SetTable(SetMeasurements measurements) {
        this.measurements = measurements;
    }

    void print(Terminal terminal) throws IOException {
        SetExperiment experiment = measurements.experiment();
        terminal.println(
                "%s, %d runs of %d minutes, seed %d; '-' where half of the runs gave no ephemeris",
                experiment.signal(), experiment.runs(), experiment.minutes(), experiment.seed());
        terminal.println(ROW, "C/N0", "Eb/N0", "decoder", "sets", "wrong", "pages", "first set, s");
        for (Point point : measurements.points()) {
            terminal.println(
                    ROW,
                    decibels(point),
                    String.format(Locale.ROOT, "%.1f", point.ebN0Db()),
                    point.decoding(),
                    point.setsFound() + " of " + point.sets(),
                    point.wrongSets(),
                    String.format(Locale.ROOT, "%.1f %%", 100 * point.pageShare()),
                    first(point, "-"));
        }
    }

    void writeCsv(Writer out) throws IOException {
        out.write(COLUMNS);
        for (Point point : measurements.points()) {
            out.write(String.format(
                    Locale.ROOT,
                    "%s,%.2f,%s,%d,%d,%d,%d,%d,%s\n",
                    decibels(point),
                    point.ebN0Db(),
                    point.decoding(),
                    point.sets(),
                    point.setsFound(),
                    point.wrongSets(),
                    point.pages(),
                    point.validPages(),
                    first(point, "")));
        }
    }

    private static String decibels(Point point) {
        return BigDecimal.valueOf(point.cn0DbHz()).toPlainString();
    }

    private static String first(Point point, String none) {
        return point.firstSeconds().isPresent()
                ? Long.toString(Math.round(point.firstSeconds().getAsDouble()))
                : none;
    }
}
