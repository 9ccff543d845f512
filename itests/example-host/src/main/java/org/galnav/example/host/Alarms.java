package org.galnav.example.host;

import org.galnav.api.live.LiveListener;
import org.galnav.api.monitor.MonitorEvent;
import org.galnav.api.record.NavRecord;
import org.osgi.service.component.annotations.Component;

/** The listener of the README. */
@Component
public final class Alarms implements LiveListener {
    @Override
    public void record(NavRecord record) {
        if (record instanceof MonitorEvent event) {
            System.out.println(event.describe());
        }
    }
}
