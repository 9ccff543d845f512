package org.galnav.console.traffic;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.live.LiveListener;
import org.galnav.api.page.Channel;
import org.galnav.api.page.MeasurementEpoch;
import org.galnav.api.page.Page;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Follows the live run's pages and measurements, for a day at most. */
@Component(
        immediate = true,
        service = {LiveListener.class, Traffic.class})
public final class Traffic implements LiveListener {
    /** The formats of which a receiver gives every page, with a page's length, s. Many leave out C/NAV's dummy pages. */
    private static final Map<String, Integer> PAGE_SECONDS = Map.of("inav", 2, "fnav", 10);

    /** A longer gap is a satellite out of view, and not a loss of pages, s. */
    private static final int LONGEST_GAP = 60;

    /** A time that nothing has followed for this long gives way to an earlier one, so a wrong time does not stay. */
    private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(1);

    private static final int MAX_CHANNELS = 10_000;

    private final LongSupplier hostNanos;
    private final Map<Satellite, Tally> tallies = new HashMap<>();
    private final Map<Channel, GstTime> lastPages = new LinkedHashMap<>();
    private @Nullable GstTime newest;
    private long arrival;
    private @Nullable GstTime recorded;
    private long recordedSince;

    public Traffic() {
        this(System::nanoTime);
    }

    public Traffic(LongSupplier hostNanos) {
        this.hostNanos = hostNanos;
    }

    @Override
    public synchronized void page(Page page) {
        Satellite satellite = page.channel().satellite();
        TimeSpan start = page.start();
        if (satellite == null || start == null) {
            return;
        }
        if (page.valid()) {
            advance(start.from());
        }
        int missing = page.time().map(time -> missingBefore(page, time)).orElse(0);
        tally(satellite).page(start.from(), page.valid(), missing);
    }

    @Override
    public boolean wantsMeasurements() {
        return true;
    }

    @Override
    public synchronized void measurements(MeasurementEpoch epoch) {
        for (MeasurementEpoch.Measurement each : epoch.measurements()) {
            each.cn0().ifPresent(cn0 -> tally(each.satellite()).strength(epoch.time(), each.signal(), cn0));
        }
    }

    /** The time of the newest page, which goes on by the host's clock while no other comes. */
    public synchronized Optional<GstTime> now() {
        return Optional.ofNullable(newest).map(time -> new GstTime(time.nanos() + hostNanos.getAsLong() - arrival));
    }

    /** Where no page gives the time: that of the last record, plus the time since it was first given here. */
    public synchronized GstTime carriedOn(GstTime lastRecord) {
        if (!lastRecord.equals(recorded)) {
            recorded = lastRecord;
            recordedSince = hostNanos.getAsLong();
        }
        return new GstTime(lastRecord.nanos() + hostNanos.getAsLong() - recordedSince);
    }

    /** How a satellite is being received. */
    public synchronized Lately lately(Satellite satellite, GstTime now) {
        return tally(satellite).lately(now);
    }

    /** The stretches of the last day in which it was received, in order. */
    public synchronized List<Stretch> day(Satellite satellite, GstTime now) {
        return tally(satellite).day(now);
    }

    private Tally tally(Satellite satellite) {
        return tallies.computeIfAbsent(satellite, first -> new Tally());
    }

    private void advance(GstTime time) {
        long host = hostNanos.getAsLong();
        if (newest == null || time.isAfter(newest) || host - arrival > PATIENCE_NANOS) {
            newest = time;
            arrival = host;
        }
    }

    /** Some receivers pass on no page that failed, which then shows only as a gap. */
    private int missingBefore(Page page, GstTime time) {
        Integer length = PAGE_SECONDS.get(page.format());
        GstTime last = lastPages.remove(page.channel());
        lastPages.put(page.channel(), time);
        if (lastPages.size() > MAX_CHANNELS) {
            lastPages.remove(lastPages.keySet().iterator().next());
        }
        if (length == null || last == null || time.secondsSince(last) > LONGEST_GAP) {
            return 0;
        }
        return (int) Math.max(0, Math.round(time.secondsSince(last) / length) - 1);
    }
}
