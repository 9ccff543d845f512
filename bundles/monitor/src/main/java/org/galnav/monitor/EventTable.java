package org.galnav.monitor;

import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.export.Exporter;
import org.galnav.api.monitor.MonitorEvent;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.RecordSet;
import org.osgi.service.component.annotations.Component;

/** The {@code events} exporter: a row of CSV for each event, in order of time. */
@Component(property = "service.ranking:Integer=-1")
public final class EventTable implements Exporter {
    /** The last column is the version of this format. */
    static final String HEADER = "time,gps_week,tow,satellite,signal,kind,value,detail,state,topic,version\n";

    private static final int VERSION = 1;

    @Override
    public String name() {
        return "events";
    }

    @Override
    public String description() {
        return "the monitor's events, as CSV";
    }

    @Override
    public void write(Collection<? extends NavRecord> records, Writer out) throws IOException {
        out.write(HEADER);
        for (MonitorEvent event : RecordSet.of(records).list(MonitorEvent.class).stream()
                .sorted(Comparator.comparing(MonitorEvent::time))
                .toList()) {
            out.write(row(event));
        }
    }

    static String row(MonitorEvent event) {
        GstTime time = event.time();
        return Stream.of(
                        time.toString(),
                        Integer.toString(time.gpsWeek()),
                        number(time.secondsOfWeek()),
                        Objects.toString(event.satellite(), ""),
                        text(Objects.toString(event.signal(), "")),
                        event.kind().toString(),
                        event.value().isPresent() ? number(event.value().getAsDouble()) : "",
                        text(event.detail()),
                        event.phase().toString(),
                        text(event.topic()),
                        Integer.toString(VERSION))
                .collect(Collectors.joining(",", "", "\n"));
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%.3f", value).replaceFirst("[.]?0+$", "");
    }

    /** On one line, with no comma to quote, and with nothing at its start that a spreadsheet would run. */
    private static String text(String cell) {
        return cell.replaceAll("\\p{Cc}", "?")
                .replace(',', ';')
                .replace('"', '\'')
                .replaceFirst("^[=+@-]", "'$0");
    }
}
