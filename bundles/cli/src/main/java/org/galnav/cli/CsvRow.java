package org.galnav.cli;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.galnav.api.GstTime;
import org.galnav.api.orbit.Ecef;
import org.galnav.api.orbit.SatelliteState;
import org.jspecify.annotations.Nullable;

/** Writes rows of cells that need no quotes, fast enough for millions of them. */
final class CsvRow {
    private static final double EXACT_LIMIT = 1e15;

    private final Writer out;
    private final StringBuilder row = new StringBuilder();
    private @Nullable GstTime lastTime;
    private String lastTimeCells = "";

    CsvRow(Writer out) {
        this.out = out;
    }

    CsvRow text(Object cell) {
        row.append(cell).append(',');
        return this;
    }

    /** The cells {@code time,gps_week,tow}. */
    CsvRow time(GstTime time) {
        if (!time.equals(lastTime)) {
            lastTime = time;
            lastTimeCells = time + "," + time.gpsWeek() + "," + Csv.tow(time);
        }
        return text(lastTimeCells);
    }

    /** A finite number with at least one decimal, and no exponent. */
    CsvRow number(double value, int decimals) {
        double scaled = Math.abs(value) * Math.pow(10, decimals);
        if (scaled >= EXACT_LIMIT) {
            return text(BigDecimal.valueOf(value)
                    .setScale(decimals, RoundingMode.HALF_UP)
                    .toPlainString());
        }
        long units = Math.round(scaled);
        row.append(value < 0 && units != 0 ? "-" : "");
        int start = row.length();
        row.append(units);
        while (row.length() - start <= decimals) {
            row.insert(start, '0');
        }
        row.insert(row.length() - decimals, '.').append(',');
        return this;
    }

    CsvRow vector(Ecef vector, int decimals) {
        return number(vector.x(), decimals).number(vector.y(), decimals).number(vector.z(), decimals);
    }

    /** The cells {@code source,healthy}. */
    CsvRow provenance(SatelliteState state) {
        return text(state.source())
                .text(
                        switch (state.usability()) {
                            case HEALTHY -> "Y";
                            case UNHEALTHY -> "N";
                            case UNKNOWN -> "";
                        });
    }

    void end() throws IOException {
        row.setCharAt(row.length() - 1, '\n');
        out.append(row);
        row.setLength(0);
    }
}
