package org.galnav.rinex;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.LeapSeconds;
import org.galnav.api.export.Exporter;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.TimeOffset;
import org.galnav.api.state.InForce;
import org.osgi.service.component.annotations.Component;

/** The {@code rinex-4.02} exporter. Ionosphere coefficients and time offsets are a record each time that they come into force. */
@Component
public final class Rinex4Exporter implements Exporter {
    private static final String INDENT = " ".repeat(Columns.INDENT);

    @Override
    public String name() {
        return "rinex-4.02";
    }

    @Override
    public String description() {
        return "RINEX 4.02 navigation file";
    }

    @Override
    public void write(Collection<? extends NavRecord> records, Writer out) throws IOException {
        Contents contents = Contents.of(records);
        out.write(CommonLines.opening("4.02", contents));
        out.write(contents.leapSeconds()
                .map(InForce::record)
                .map(notice -> CommonLines.leapSeconds(notice.seconds(), notice.leap()))
                .orElseGet(() -> CommonLines.leapSeconds(LeapSeconds.BUILT_IN.at(contents.end()), null)));
        out.write(Label.END.line(""));
        for (TimeOffset offset : contents.changes(TimeOffset.class)) {
            out.write(timeOffset(offset));
        }
        for (Ionosphere ionosphere : contents.changes(Ionosphere.class)) {
            out.write(ionosphere(
                    ionosphere,
                    Objects.requireNonNullElseGet(ionosphere.origin().time(), contents::end)));
        }
        for (Ephemeris ephemeris : contents.ephemerides()) {
            out.write("> EPH " + ephemeris.satellite() + " " + ephemeris.message() + "\n");
            out.write(CommonLines.ephemeris(ephemeris));
        }
    }

    private static String timeOffset(TimeOffset offset) {
        String type = CommonLines.timeOffsetType(offset);
        String utcId = offset.scale() == TimeOffset.Scale.UTC ? "UTCGAL" : "";
        double sent = Columns.transmissionTime(offset.origin().time(), offset.reference());
        return marker("STO", offset)
                + line(Columns.epoch(offset.reference()) + textCells(type, "", utcId))
                + line(cells(sent, offset.a0(), offset.a1(), 0));
    }

    private static String ionosphere(Ionosphere ionosphere, GstTime sent) {
        return marker("ION", ionosphere)
                + line(Columns.epoch(sent) + cells(ionosphere.ai0(), ionosphere.ai1(), ionosphere.ai2()))
                + line(cells(ionosphere.stormFlags()));
    }

    private static String marker(String kind, NavRecord record) {
        return "> " + kind + " " + Objects.toString(record.origin().sender(), "E  ") + " IFNV\n";
    }

    private static String line(String cells) {
        return INDENT + cells + "\n";
    }

    private static String cells(double... values) {
        return Arrays.stream(values).mapToObj(Columns::cell).collect(Collectors.joining());
    }

    private static String textCells(String... texts) {
        return Stream.of(texts)
                .map(text -> " " + text + " ".repeat(Columns.CELL - 1 - text.length()))
                .collect(Collectors.joining());
    }
}
