package org.galnav.live;

import java.util.HashMap;
import java.util.Map;
import org.galnav.api.Satellite;
import org.galnav.api.live.LiveListener;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventAdmin;

/** Sends each record to Event Admin, where the host has one, under {@code org/galnav/record/} and its type's name. */
@Component(property = LiveListener.QUEUE + "=0")
public final class EventTopics implements LiveListener {
    private final EventAdmin events;

    @Activate
    public EventTopics(@Reference EventAdmin events) {
        this.events = events;
    }

    @Override
    public void record(NavRecord record) {
        Map<String, Object> properties =
                new HashMap<>(Map.of("record", record, "format", record.origin().format()));
        Satellite satellite = record instanceof OrbitRecord orbit
                ? orbit.satellite()
                : record.origin().sender();
        if (satellite != null) {
            properties.put("satellite", satellite.toString());
        }
        // Sent, not posted: Event Admin's own queue has no bound, and this listener's has.
        events.sendEvent(new Event("org/galnav/record/" + record.getClass().getSimpleName(), properties));
    }
}
