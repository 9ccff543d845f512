package org.galnav.yuma;

import java.util.EnumMap;
import java.util.Map;
import org.galnav.api.GalnavException;
import org.galnav.api.input.DamageException;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Line;
import org.galnav.api.input.LineReader;
import org.galnav.api.input.Source;
import org.galnav.api.record.Almanac;

/** Collects the lines of each almanac, and publishes those of Galileo satellites. */
final class YumaLines implements LineReader.Handler {
    private final Source source;
    private final InputSink sink;
    private final Map<YumaField, Double> values = new EnumMap<>(YumaField.class);
    private String start = "";
    private boolean damaged;
    private boolean sawGps;
    private boolean sawGalileo;
    private boolean doubtedWeek;

    YumaLines(Source source, InputSink sink) {
        this.source = source;
        this.sink = sink;
    }

    @Override
    public boolean take(Line line) {
        if (line.text().stripLeading().startsWith("*")) {
            endAlmanac();
            return true;
        }
        YumaField field = YumaField.of(line).orElse(null);
        if (field == null) {
            return false;
        }
        if (field == YumaField.ID || values.containsKey(field)) {
            endAlmanac();
        }
        start = values.isEmpty() ? line.place() : start;
        try {
            String text = line.text().substring(line.text().indexOf(':') + 1).strip();
            values.put(field, Line.decimal(field.label(), text));
        } catch (DamageException e) {
            damaged = true;
            throw e;
        }
        if (values.size() == YumaField.values().length) {
            endAlmanac();
        }
        return true;
    }

    @Override
    public void end() {
        endAlmanac();
        if (sawGps && !sawGalileo) {
            throw new GalnavException("this is a GPS almanac; galnav reads and propagates Galileo's only");
        }
    }

    private void endAlmanac() {
        try {
            if (!values.isEmpty() && !damaged) {
                publish(new YumaAlmanac(values));
            }
        } catch (DamageException e) {
            sink.problem(start, e.getMessage() + "; the almanac is left out");
        } finally {
            values.clear();
            damaged = false;
        }
    }

    private void publish(YumaAlmanac almanac) {
        if (!almanac.isGalileo()) {
            sawGps |= almanac.isGps();
            sink.skipped("almanac of another system", 1);
            return;
        }
        sawGalileo = true;
        Almanac record = almanac.toRecord(source.referenceTime());
        if (source.referenceTime().isEmpty() && almanac.hasDoubtfulWeek() && !doubtedWeek) {
            doubtedWeek = true;
            sink.problem(
                    start,
                    "its week is taken on the GPS count, as "
                            + record.orbit().toe().toCalendar().toLocalDate()
                            + "; if it is a GST week, give --reference-date");
        }
        sink.record(record);
    }
}
