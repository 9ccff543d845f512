package org.galnav.example.processor;

import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.page.Page;
import org.galnav.api.processor.Processing;
import org.galnav.api.processor.Processor;
import org.galnav.api.processor.ProcessorContext;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Origin;
import org.osgi.service.component.annotations.Component;

/** Counts the satellites that were heard in each minute, by any receiver. */
@Component
public final class Census implements Processor {
    @Override
    public String name() {
        return "census";
    }

    @Override
    public String description() {
        return "counts the satellites heard in each minute";
    }

    @Override
    public Processing open(ProcessorContext context) {
        NavigableMap<GstTime, Set<Satellite>> minutes = context.memory("minutes", TreeMap::new);
        return new Processing() {
            @Override
            public void page(Page page) {
                Satellite satellite = page.channel().satellite();
                if (page.valid() && satellite != null && page.time().isPresent()) {
                    minutes.computeIfAbsent(minute(page.time().get()), first -> new HashSet<>())
                            .add(satellite);
                }
                // Live, a channel may lag, so a minute stays open during the next.
                while (minutes.size() > 2) {
                    context.publish(count(minutes.pollFirstEntry()));
                }
            }

            @Override
            public void finish() {
                minutes.entrySet().forEach(minute -> context.publish(count(minute)));
            }
        };
    }

    private static GstTime minute(GstTime time) {
        return time.plusSeconds(-time.secondsOfWeek() % 60);
    }

    private static HeadCount count(Map.Entry<GstTime, Set<Satellite>> minute) {
        return new HeadCount(minute.getValue().size(), new Origin("census", null, Set.of(), minute.getKey()));
    }

    /** The satellites of the minute that begins at the origin's time. */
    public record HeadCount(int satellites, Origin origin) implements NavRecord {
        @Override
        public Object key() {
            return origin;
        }
    }
}
