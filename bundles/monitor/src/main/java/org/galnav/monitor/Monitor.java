package org.galnav.monitor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.galnav.api.GalnavException;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.processor.Processing;
import org.galnav.api.processor.Processor;
import org.galnav.api.processor.ProcessorContext;
import org.galnav.monitor.watch.Thresholds;
import org.galnav.monitor.watch.Watches;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** The processor {@code monitor}. A session's settings go before the component's configuration. */
@Component(configurationPid = MonitorConfig.PID)
@Designate(ocd = MonitorConfig.class)
public final class Monitor implements Processor {
    /** What Declarative Services, Configuration Admin and File Install add to a configuration. */
    private static final List<String> HOST_PREFIXES =
            List.of("component.", "service.", "felix.", "osgi.", "org.apache.karaf.");

    private final List<Orbits> orbits;
    private final Map<String, String> configured = new HashMap<>();

    /** For a class path, with the usual thresholds. The last of the orbit services is used. */
    public Monitor(List<Orbits> orbits) {
        this.orbits = List.copyOf(orbits);
    }

    /** For Declarative Services. */
    @Activate
    public Monitor(@Reference Orbits orbits, Map<String, Object> properties) {
        this(List.of(orbits));
        properties.forEach((key, value) -> {
            if (HOST_PREFIXES.stream().noneMatch(key::startsWith) && !key.endsWith(".target")) {
                configured.put(key, String.valueOf(value));
            }
        });
    }

    @Override
    public String name() {
        return "monitor";
    }

    @Override
    public String description() {
        return "events and alarms of the constellation";
    }

    /** A live run goes on with the default in place of a wrong value, and says so in its status. */
    @Override
    public Processing open(ProcessorContext context) {
        Map<String, String> settings = new HashMap<>(context.live() ? configured : Map.of());
        settings.putAll(context.settings());
        List<String> faults = new ArrayList<>();
        Thresholds thresholds = Thresholds.of(settings, faults::add);
        if (!context.live() && !faults.isEmpty()) {
            throw new GalnavException("monitor: " + faults.get(0));
        }
        if (orbits.isEmpty()) {
            throw new GalnavException("monitor: it needs org.galnav.orbit");
        }
        return new Watches(context, thresholds, orbits.get(orbits.size() - 1), faults);
    }
}
