package org.galnav.osnma;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.galnav.api.processor.Processing;
import org.galnav.api.processor.Processor;
import org.galnav.api.processor.ProcessorContext;
import org.galnav.osnma.heard.Inav;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;

/** Says which I/NAV data is Galileo's. A live run takes the settings that it was not asked with from the configuration. */
@Component(configurationPid = "org.galnav.osnma")
@Designate(ocd = OsnmaConfig.class)
public final class OsnmaProcessor implements Processor {
    private volatile Map<String, String> configured = Map.of();

    @Activate
    void configure(Map<String, Object> properties) {
        configured = Settings.NAMES.stream()
                .filter(properties::containsKey)
                .collect(Collectors.toMap(name -> name, name -> String.valueOf(properties.get(name))));
    }

    @Override
    public String name() {
        return "osnma";
    }

    @Override
    public String description() {
        return "authentication of I/NAV data (OSNMA)";
    }

    @Override
    public boolean wants(String format) {
        return format.equals(Inav.FORMAT);
    }

    @Override
    public Processing open(ProcessorContext context) {
        Map<String, String> settings = new HashMap<>(context.live() ? configured : Map.of());
        settings.putAll(context.settings());
        return new OsnmaRun(context, Settings.of(settings));
    }
}
