package org.galnav.console.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.monitor.MonitorEvent;
import org.jspecify.annotations.Nullable;

/** An event, with the names that {@code monitor --json} gives it. */
public record Event(
        GstTime time,
        long ageS,
        @Nullable Satellite satellite,
        @Nullable Signal signal,
        String kind,
        String state,
        String topic,
        @Nullable Double value,
        String detail) {
    static Stream<Event> newestFirst(Stream<MonitorEvent> events, Moment moment) {
        List<MonitorEvent> inOrder = new ArrayList<>(
                events.sorted(Comparator.comparing(MonitorEvent::time)).toList());
        Collections.reverse(inOrder);
        return inOrder.stream()
                .map(event -> new Event(
                        event.time(),
                        moment.age(event.time()),
                        event.satellite(),
                        event.signal(),
                        event.kind().toString(),
                        event.phase().toString(),
                        event.topic(),
                        Numbers.orNull(event.value()),
                        event.detail()));
    }
}
