package org.galnav.monitor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.galnav.api.GalnavException;
import org.galnav.api.live.LiveListener;
import org.galnav.api.monitor.MonitorEvent;
import org.galnav.api.record.NavRecord;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;

/** Adds each live event to the file of its GST day, and has it on the disk before it takes the next. */
@Component(
        configurationPid = MonitorConfig.PID,
        configurationPolicy = ConfigurationPolicy.REQUIRE,
        property = LiveListener.QUEUE + "=0")
public final class EventFiles implements LiveListener {
    private static final int MAX_WAITING = 100_000;

    private final String folder;
    private final Deque<MonitorEvent> waiting = new ArrayDeque<>();
    private @Nullable DayFile file;

    @Activate
    public EventFiles(Map<String, Object> properties) {
        folder = String.valueOf(properties.getOrDefault("folder", "")).strip();
    }

    /** Events that cannot be written wait for the next record, and the failure shows in the status and the log. */
    @Override
    public synchronized void record(NavRecord record) {
        if (record instanceof MonitorEvent event && !folder.isEmpty() && waiting.size() < MAX_WAITING) {
            waiting.add(event);
        }
        while (!waiting.isEmpty()) {
            Path path = Path.of(
                    folder, "events-" + waiting.element().time().toCalendar().toLocalDate() + ".csv");
            DayFile day = file;
            file = null;
            try {
                day = day != null && day.path().equals(path) && Files.exists(path) ? day : DayFile.open(path);
                day.add(EventTable.row(waiting.element()));
            } catch (IOException e) {
                throw GalnavException.ofFile(path, "write", e);
            }
            file = day;
            waiting.remove();
        }
    }
}
