package org.galnav.monitor.watch;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.page.Page;
import org.galnav.api.processor.Processing;
import org.galnav.api.processor.ProcessorContext;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.record.Reception;
import org.galnav.api.record.SatelliteStatus;
import org.jspecify.annotations.Nullable;

/** The monitor's work on one run: leads each page and record to the watches that it concerns. */
public final class Watches implements Processing {
    static final String FAULTS = "faults";

    /** How often, in the data's time, the watches look for what has not happened, s. */
    private static final int ROUND_SECONDS = 30;

    private static final long ROUND_NANOS = TimeUnit.SECONDS.toNanos(ROUND_SECONDS);

    private final HealthWatch health;
    private final SetWatch sets;
    private final OffsetWatch offsets;
    private final TrustWatch trust;
    private final SilenceWatch silence;
    private final DataClock clock;

    /** {@code faults} are those of the configuration, for the status. */
    public Watches(ProcessorContext context, Thresholds thresholds, Orbits orbits, List<String> faults) {
        List<String> shown = context.memory(FAULTS, ArrayList::new);
        shown.clear();
        shown.addAll(faults);
        Alarms alarms = new Alarms(context);
        health = new HealthWatch(context, alarms);
        sets = new SetWatch(context, alarms, thresholds, orbits);
        offsets = new OffsetWatch(context, alarms, thresholds, health);
        trust = new TrustWatch(context, alarms);
        silence = new SilenceWatch(context, alarms, thresholds, orbits);
        clock = new DataClock(context);
    }

    @Override
    public void page(Page page) {
        TimeSpan start = page.start();
        Satellite satellite = page.channel().satellite();
        if (start == null || satellite == null || !page.valid()) {
            return;
        }
        GstTime before = clock.now();
        clock.heard(start.from());
        if (before != null && start.from().secondsSince(before) > 2 * ROUND_SECONDS) {
            silence.resume(start.from());
        }
        round(before);
        health.page(page, satellite, start.from());
        silence.heard(satellite, start.from());
    }

    @Override
    public void record(NavRecord record) {
        if (record instanceof Reception heard) {
            reception(heard);
        } else if (record instanceof OrbitRecord orbit) {
            silence.know(orbit);
            if (record instanceof Ephemeris set) {
                health.set(set);
                sets.set(set);
                trust.set(set);
                offsets.retry(set.satellite());
            }
        } else {
            offsets.record(record, null);
            trust.record(record);
        }
    }

    @Override
    public void tick(Instant now) {
        GstTime before = clock.now();
        clock.tick(now);
        round(before);
    }

    private void reception(Reception heard) {
        if (heard.record() instanceof SatelliteStatus status) {
            health.status(status, heard.span());
            offsets.retry(status.satellite());
        } else if (heard.record() instanceof Ephemeris set) {
            sets.stillSent(set, heard.span());
        } else {
            offsets.record(heard.record(), heard.until());
        }
    }

    private void round(@Nullable GstTime before) {
        GstTime now = clock.now();
        if (now != null && (before == null || now.nanos() / ROUND_NANOS > before.nanos() / ROUND_NANOS)) {
            GstTime whole = new GstTime(now.nanos() / ROUND_NANOS * ROUND_NANOS);
            silence.look(whole);
            trust.look(whole);
        }
    }
}
