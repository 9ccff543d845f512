package org.galnav.console.view;

import java.util.List;
import java.util.Map;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.live.LiveStatus;
import org.galnav.api.monitor.MonitorEvent;
import org.galnav.api.orbit.Sky;
import org.jspecify.annotations.Nullable;

/**
 * The document {@code state.json}. The manual describes its fields.
 *
 * @param time the data's, against which every age is taken
 * @param behindHostS the host's clock minus that time
 * @param tasks the exports, processors and configurations
 * @param events the latest, newest first
 */
public record Overview(
        int version,
        GstTime time,
        long behindHostS,
        @Nullable Site site,
        @Nullable String osnma,
        List<Event> alarms,
        List<SourceRow> sources,
        List<LiveStatus.Task> tasks,
        List<LiveStatus.Listener> listeners,
        List<SatelliteRow> satellites,
        List<Event> events) {
    private static final int VERSION = 1;
    private static final int EVENTS_SHOWN = 200;

    /** The overview of a moment. */
    public static Overview of(Moment moment, LiveStatus status) {
        List<MonitorEvent> events = moment.all(MonitorEvent.class);
        Services services = new Services(moment);
        Map<Satellite, Sky.Look> looks = moment.looks();
        return new Overview(
                VERSION,
                moment.now,
                Math.round(moment.host.secondsSince(moment.now)),
                moment.site,
                services.osnmaStatus(),
                Event.newestFirst(MonitorEvent.open(events).stream(), moment).toList(),
                SourceRow.of(status, moment),
                status.tasks().stream()
                        .filter(task -> !SourceRow.isSource(task))
                        .toList(),
                status.listeners(),
                moment.satellites().stream()
                        .map(satellite -> SatelliteRow.of(satellite, moment, looks.get(satellite), services))
                        .toList(),
                Event.newestFirst(events.stream(), moment).limit(EVENTS_SHOWN).toList());
    }
}
