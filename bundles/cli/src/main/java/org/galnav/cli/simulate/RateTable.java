package org.galnav.cli.simulate;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import org.galnav.api.simulation.Measurements;
import org.galnav.api.simulation.Measurements.Point;
import org.galnav.cli.Terminal;

/** The measurements of {@code simulate}, for the eye and as CSV. */
final class RateTable {
    private static final String ROW = "%6s  %-7s %10s %10s %8s %10s %10s %10s %10s %7s";
    private static final String COLUMNS = "ebn0_db,decoder,pages,bits,bit_errors,ber,page_errors,per,undetected,"
            + "symbol_error_rate,lost,symbols,ber_low,ber_high,per_low,per_high,coding_gain_db\n";

    private final Measurements measurements;

    RateTable(Measurements measurements) {
        this.measurements = measurements;
    }

    void print(String format, Terminal terminal) throws IOException {
        terminal.println(
                "%s, seed %d; '<' marks an upper limit, where there was no error",
                format, measurements.experiment().seed());
        terminal.println(
                ROW, "Eb/N0", "decoder", "pages", "wrong", "lost", "undetected", "PER", "BER", "SER", "gain dB");
        for (Point point : measurements.points()) {
            terminal.println(
                    ROW,
                    decibels(point),
                    point.decoder(),
                    point.pages().trials(),
                    point.pages().errors(),
                    point.lost(),
                    point.undetected(),
                    point.pages(),
                    point.bits(),
                    point.symbols(),
                    gain(point).orElse("-"));
        }
    }

    void writeCsv(Writer out) throws IOException {
        out.write(COLUMNS);
        for (Point point : measurements.points()) {
            out.write(String.format(
                    Locale.ROOT,
                    "%s,%s,%d,%d,%d,%.6e,%d,%.6e,%d,%.6e,%d,%d,%.3e,%.3e,%.3e,%.3e,%s\n",
                    decibels(point),
                    point.decoder(),
                    point.pages().trials(),
                    point.bits().trials(),
                    point.bits().errors(),
                    point.bits().value(),
                    point.pages().errors(),
                    point.pages().value(),
                    point.undetected(),
                    point.symbols().value(),
                    point.lost(),
                    point.symbols().trials(),
                    point.bits().low(),
                    point.bits().high(),
                    point.pages().low(),
                    point.pages().high(),
                    gain(point).orElse("")));
        }
    }

    private static String decibels(Point point) {
        return BigDecimal.valueOf(point.ebN0Db()).toPlainString();
    }

    private static Optional<String> gain(Point point) {
        return point.codingGainDb().stream()
                .mapToObj(gain -> String.format(Locale.ROOT, "%.2f", gain))
                .findAny();
    }
}
