package org.galnav.rinex;

import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import org.galnav.api.GstTime;
import org.galnav.api.export.Exporter;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.TimeOffset;
import org.galnav.api.state.InForce;
import org.osgi.service.component.annotations.Component;

/** The {@code rinex-3.05} exporter. Its header has room only for the ionosphere and time offsets in force at the end. */
@Component
public final class Rinex3Exporter implements Exporter {
    @Override
    public String name() {
        return "rinex-3.05";
    }

    @Override
    public String description() {
        return "RINEX 3.05 navigation file";
    }

    @Override
    public void write(Collection<? extends NavRecord> records, Writer out) throws IOException {
        Contents contents = Contents.of(records);
        out.write(CommonLines.opening("3.05", contents));
        out.write(contents.ionosphere()
                .map(InForce::record)
                .map(Rinex3Exporter::ionosphere)
                .orElse(""));
        for (TimeOffset.Scale scale : TimeOffset.Scale.values()) {
            out.write(contents.timeOffset(scale)
                    .map(InForce::record)
                    .map(Rinex3Exporter::timeOffset)
                    .orElse(""));
        }
        out.write(contents.leapSeconds()
                .map(InForce::record)
                .map(notice -> CommonLines.leapSeconds(notice.seconds(), notice.leap()))
                .orElse(""));
        out.write(Label.END.line(""));
        for (Ephemeris ephemeris : contents.ephemerides()) {
            out.write(CommonLines.ephemeris(ephemeris));
        }
    }

    /** A comment keeps what the line has no place for. */
    private static String ionosphere(Ionosphere ionosphere) {
        String line = Label.IONOSPHERE.line(
                "GAL  %s%s%s%s",
                Columns.scientific(ionosphere.ai0(), 12, 4),
                Columns.scientific(ionosphere.ai1(), 12, 4),
                Columns.scientific(ionosphere.ai2(), 12, 4),
                Columns.scientific(0, 12, 4));
        GstTime sent = ionosphere.origin().time();
        return sent == null
                ? line
                : line + Label.COMMENT.line(Header.IONOSPHERE_NOTE, Columns.epoch(sent), ionosphere.stormFlags());
    }

    private static String timeOffset(TimeOffset offset) {
        return Label.TIME_OFFSET.line(
                "%s %s%s%7d%5d",
                CommonLines.timeOffsetType(offset),
                Columns.scientific(offset.a0(), 17, 10),
                Columns.scientific(offset.a1(), 16, 9),
                (int) offset.reference().secondsOfWeek(),
                offset.reference().gpsWeek());
    }
}
