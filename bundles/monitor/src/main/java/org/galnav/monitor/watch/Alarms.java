package org.galnav.monitor.watch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.galnav.api.GstTime;
import org.galnav.api.monitor.MonitorEvent;
import org.galnav.api.monitor.MonitorEvent.Phase;
import org.galnav.api.processor.ProcessorContext;

/** Publishes events, and sees that an alarm is raised once and cleared once. */
final class Alarms {
    private final ProcessorContext context;
    private final Map<Object, MonitorEvent> open;

    Alarms(ProcessorContext context) {
        this.context = context;
        open = context.memory("open alarms", LinkedHashMap::new);
        count();
    }

    /** Returns false, and publishes nothing, if the alarm is open already. */
    boolean raise(Topic topic, GstTime time, OptionalDouble value, String detail) {
        if (isOpen(topic)) {
            return false;
        }
        MonitorEvent event = topic.event(Phase.RAISED, time, value, detail);
        open.put(topic.key(), event);
        context.publish(event);
        count();
        return true;
    }

    /** Clears an alarm if it is open, and never before it was raised. */
    void clear(Topic topic, GstTime time, String detail) {
        MonitorEvent raised = open.remove(topic.key());
        if (raised != null) {
            context.publish(topic.event(
                    Phase.CLEARED,
                    time.isBefore(raised.time()) ? raised.time() : time,
                    OptionalDouble.empty(),
                    detail));
            count();
        }
    }

    void note(Topic topic, GstTime time, OptionalDouble value, String detail) {
        context.publish(topic.event(Phase.NOTED, time, value, detail));
    }

    boolean isOpen(Topic topic) {
        return !open.isEmpty() && open.containsKey(topic.key());
    }

    @SuppressWarnings("AnnotateFormatMethod")
    static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    private void count() {
        List<String> faults = context.memory(Watches.FAULTS, ArrayList::new);
        String state = open.size() + (open.size() == 1 ? " open alarm" : " open alarms");
        context.status(
                faults.isEmpty() ? state : state + "; wrong configuration: " + String.join("; ", faults),
                !faults.isEmpty());
    }
}
