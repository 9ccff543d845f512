package org.galnav.console;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.galnav.api.Satellite;
import org.galnav.api.live.LiveDecoder;
import org.galnav.api.live.NavigationStore;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.processor.Processor;
import org.galnav.api.record.NavRecord;
import org.galnav.console.traffic.Traffic;
import org.galnav.console.view.Day;
import org.galnav.console.view.Moment;
import org.galnav.console.view.Overview;
import org.galnav.console.view.Site;
import org.galnav.console.view.Tracks;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.CollectionType;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The views of the live run. They are made anew only now and then, so that no number of readers can slow the decoding. */
@Component(service = Views.class)
public final class Views {
    private static final long SHORTEST_LIFE_NANOS = TimeUnit.SECONDS.toNanos(2);

    /** A moment is kept for this many times as long as it took to make, within {@link #LONGEST_LIFE_NANOS}. */
    private static final int THRIFT = 10;

    private static final long LONGEST_LIFE_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final LiveDecoder decoder;
    private final NavigationStore store;
    private final Traffic traffic;

    @Reference
    private volatile List<Orbits> orbits = List.of();

    /** A component's configuration is among its service's properties, so the monitor's need not be bound to this bundle. */
    @Reference(
            service = Processor.class,
            target = "(&(service.pid=org.galnav.monitor)(site=*))",
            collectionType = CollectionType.PROPERTIES)
    private volatile List<Map<String, Object>> monitors = List.of();

    private @Nullable Kept kept;

    @Activate
    public Views(@Reference LiveDecoder decoder, @Reference NavigationStore store, @Reference Traffic traffic) {
        this.decoder = decoder;
        this.store = store;
        this.traffic = traffic;
    }

    synchronized Overview overview() {
        return fresh().overview();
    }

    synchronized Tracks tracks() {
        return Tracks.of(fresh().moment());
    }

    synchronized Day day(Satellite satellite) {
        return Day.of(satellite, fresh().moment());
    }

    List<NavRecord> records() {
        return store.records(NavRecord.class);
    }

    private Kept fresh() {
        long start = System.nanoTime();
        if (kept == null || start - kept.until() > 0) {
            Moment moment = new Moment(
                    store,
                    traffic,
                    orbits.stream().reduce((lower, higher) -> higher).orElse(null),
                    monitors.stream().findFirst().flatMap(Site::of).orElse(null),
                    Instant.now());
            Overview overview = Overview.of(moment, decoder.status());
            long end = System.nanoTime();
            kept = new Kept(
                    moment,
                    overview,
                    end + Math.min(LONGEST_LIFE_NANOS, Math.max(SHORTEST_LIFE_NANOS, THRIFT * (end - start))));
        }
        return kept;
    }

    private record Kept(Moment moment, Overview overview, long until) {}
}
