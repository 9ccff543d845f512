package org.galnav.cli.sky;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.galnav.api.orbit.Sky;
import org.galnav.cli.CsvRow;
import org.galnav.cli.orbit.Provenance;

/** The tables of {@code sky}. */
final class SkyCsv {
    private final CsvRow row;

    /** Begins the table of views. */
    SkyCsv(Writer out) throws IOException {
        row = new CsvRow(out);
        row.plain(
                        "satellite,time,gps_week,tow,azimuth_deg,elevation_deg,range_m,source,healthy,satellites,gdop,pdop,hdop,vdop,tdop")
                .end();
    }

    void write(Sky.View view) throws IOException {
        Sky.Dop dop = view.dop();
        int usable = view.usable();
        for (Sky.Look look : view.looks()) {
            row.plain(look.state().satellite())
                    .time(view.time())
                    .number(look.azimuthDegrees(), 4)
                    .number(look.elevationDegrees(), 4)
                    .number(look.rangeMetres(), 1)
                    .plain(Provenance.cells(look.state()))
                    .plain(usable);
            if (dop == null) {
                row.plain(",,,,");
            } else {
                row.number(dop.gdop(), 3)
                        .number(dop.pdop(), 3)
                        .number(dop.hdop(), 3)
                        .number(dop.vdop(), 3)
                        .number(dop.tdop(), 3);
            }
            row.end();
        }
    }

    static void writePasses(List<Sky.Pass> passes, Writer out) throws IOException {
        CsvRow row = new CsvRow(out);
        row.plain("satellite,rise,rise_azimuth_deg,peak,peak_elevation_deg,set,set_azimuth_deg,source,healthy")
                .end();
        for (Sky.Pass pass : passes) {
            row.plain(pass.satellite());
            crossing(row, pass.rises(), pass.first());
            row.plain(pass.peak().state().time().roundedToSecond())
                    .number(pass.peak().elevationDegrees(), 2);
            crossing(row, pass.sets(), pass.last());
            row.plain(Provenance.cells(pass.peak().state())).end();
        }
    }

    private static void crossing(CsvRow row, boolean seen, Sky.Look look) {
        if (seen) {
            row.plain(look.state().time().roundedToSecond()).number(look.azimuthDegrees(), 2);
        } else {
            row.plain(",");
        }
    }
}
