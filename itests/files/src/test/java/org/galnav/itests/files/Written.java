package org.galnav.itests.files;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import org.galnav.api.export.Exporter;
import org.galnav.api.record.NavRecord;
import org.galnav.rinex.Rinex3Exporter;
import org.galnav.rinex.Rinex4Exporter;
import org.galnav.yuma.YumaExporter;
import org.orekit.time.DateComponents;
import org.orekit.time.GNSSDate;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeScales;

/** The text that the exporters write. */
final class Written {
    /** For Orekit's parsers. */
    static final TimeScales TIME_SCALES = TimeScales.of(
            List.of(new OffsetModel(new DateComponents(2017, 1, 1), 37)), (conventions, scales) -> List.of());

    static {
        // The parsers would derive it from Earth orientation data, which there is none of here.
        GNSSDate.setRolloverReference(new DateComponents(2022, 1, 1));
    }

    private Written() {}

    static String rinex(int version, Collection<? extends NavRecord> records) {
        return by(version == 3 ? new Rinex3Exporter() : new Rinex4Exporter(), records);
    }

    static String yuma(Collection<? extends NavRecord> records) {
        return by(new YumaExporter(), records);
    }

    private static String by(Exporter exporter, Collection<? extends NavRecord> records) {
        StringWriter out = new StringWriter();
        try {
            exporter.write(records, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }
}
