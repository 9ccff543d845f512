package org.galnav.cli.monitor;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.monitor.MonitorEvent;
import org.galnav.api.record.NavRecord;
import org.galnav.cli.Terminal;
import org.jspecify.annotations.Nullable;

/** The events of a run in order of time, and the alarms that are open at its end. */
record Events(List<MonitorEvent> events, List<MonitorEvent> open) {
    static Events of(List<NavRecord> records) {
        List<MonitorEvent> events = records.stream()
                .filter(MonitorEvent.class::isInstance)
                .map(MonitorEvent.class::cast)
                .toList();
        return new Events(
                events.stream().sorted(Comparator.comparing(MonitorEvent::time)).toList(), MonitorEvent.open(events));
    }

    void print(Terminal terminal) throws IOException {
        for (MonitorEvent event : events) {
            terminal.println("%s", Terminal.printable(event.describe()));
        }
        terminal.println("events: %d; alarms still open: %d", events.size(), open.size());
    }

    Map<String, List<Row>> json() {
        return new TreeMap<>(Map.of(
                "events",
                events.stream().map(Row::of).toList(),
                "open_alarms",
                open.stream().map(Row::of).toList()));
    }

    /** With the names of the CSV's columns. */
    record Row(
            GstTime time,
            int gpsWeek,
            double tow,
            @Nullable Satellite satellite,
            @Nullable Signal signal,
            String kind,
            OptionalDouble value,
            String detail,
            String state,
            String topic) {
        static Row of(MonitorEvent event) {
            GstTime time = event.time();
            return new Row(
                    time,
                    time.gpsWeek(),
                    time.secondsOfWeek(),
                    event.satellite(),
                    event.signal(),
                    event.kind().toString(),
                    event.value(),
                    event.detail(),
                    event.phase().toString(),
                    event.topic());
        }
    }
}
