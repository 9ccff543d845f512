package org.galnav.live;

import org.galnav.api.live.LiveListener;
import org.galnav.api.monitor.MonitorEvent;
import org.galnav.api.record.NavRecord;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Logs the monitor's events. */
@Component(property = LiveListener.QUEUE + "=0")
public final class EventLog implements LiveListener {
    private final Journal journal;

    @Activate
    public EventLog(@Reference Journal journal) {
        this.journal = journal;
    }

    @Override
    public void record(NavRecord record) {
        if (record instanceof MonitorEvent event) {
            journal.event(event.describe(), event.phase() != MonitorEvent.Phase.CLEARED);
        }
    }
}
