package org.galnav.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.galnav.api.monitor.MonitorEvent;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Session;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.RecordSet;
import org.galnav.monitor.Monitor;
import org.galnav.orbit.OrekitOrbits;
import org.galnav.pipeline.DefaultPipeline;

/** Simulated days of the whole constellation through a live run with the monitor and a store, and the heap after each. */
public final class MonitorBenchmark implements DecodeListener {
    private static final int STORE_LIMIT = 20_000;
    private static final int DAY = 86_400;
    private static final int REPORTS = 6;

    private final RecordSet store = new RecordSet(STORE_LIMIT);
    private long events;

    /** Takes the number of days. */
    public static void main(String[] args) {
        new MonitorBenchmark().run(Integer.parseInt(args[0]));
    }

    @Override
    public void record(NavRecord record) {
        store.add(record);
        events += record instanceof MonitorEvent ? 1 : 0;
    }

    @Override
    public void repeat(NavRecord record) {
        store.add(record);
    }

    private void run(int days) {
        TroubledSky sky = new TroubledSky();
        Monitor monitor = new Monitor(List.of(new OrekitOrbits()));
        try (Session session =
                new DefaultPipeline(List.of(), List.copyOf(sky.formats), List.of(), List.of(monitor)).openLive(this)) {
            session.process("monitor", Map.of("site", "55.49,8.46,60"));
            Feed feed = session.feed("sky", DecodeOptions.DEFAULT);
            for (int second = 0; second < days * DAY; second++) {
                sky.send(second, feed);
                if ((second + 1) % (days * DAY / REPORTS) == 0) {
                    System.gc();
                    double megabytes = ManagementFactory.getMemoryMXBean()
                                    .getHeapMemoryUsage()
                                    .getUsed()
                            / 1e6;
                    System.out.printf(
                            Locale.ROOT,
                            "| monitor, day %.1f | %d events, %.1f MB of heap |%n",
                            (second + 1.0) / DAY,
                            events,
                            megabytes);
                }
            }
        }
    }
}
