package org.galnav.has;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.galnav.api.page.Page;
import org.galnav.api.processor.ProcessorContext;

/** Makes up times for pages that have none: a second has passed in a source when one of its channels comes again. */
final class CountedClock {
    /** Nothing says that two sources are of one time, so their counts begin far apart. */
    private static final int SECONDS_BETWEEN_SOURCES = 100_000;

    private final Map<String, GstTime> times;
    private final Map<String, Set<String>> channelsOfThisSecond;

    CountedClock(ProcessorContext context) {
        times = context.memory("counted times", HashMap::new);
        channelsOfThisSecond = context.memory("counted channels", HashMap::new);
    }

    Page stamp(Page page) {
        String source = page.channel().source();
        GstTime time = times.get(source);
        if (time == null) {
            time = times.values().stream()
                    .max(Comparator.naturalOrder())
                    .orElse(new GstTime(0))
                    .plusSeconds(SECONDS_BETWEEN_SOURCES);
        }
        Set<String> channels = channelsOfThisSecond.computeIfAbsent(source, first -> new HashSet<>());
        if (channels.contains(page.channel().id())) {
            channels.clear();
            time = time.plusSeconds(1);
        }
        channels.add(page.channel().id());
        times.put(source, time);
        return new Page(page.channel(), page.format(), page.bits(), page.header(), TimeSpan.at(time), page.symbols());
    }
}
