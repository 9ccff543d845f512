package org.galnav.console.text;

import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.snapshots.CounterSnapshot;
import io.prometheus.metrics.model.snapshots.CounterSnapshot.CounterDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot.GaugeDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricSnapshot;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.galnav.api.monitor.MonitorEvent;
import org.galnav.console.view.Event;
import org.galnav.console.view.Jump;
import org.galnav.console.view.Overview;
import org.galnav.console.view.SatelliteRow;
import org.galnav.console.view.SourceRow;
import org.jspecify.annotations.Nullable;

/** An overview in Prometheus's text format. What is unknown has no sample. */
public final class Metrics {
    public static final String CONTENT_TYPE = PrometheusTextFormatWriter.CONTENT_TYPE;

    private static final double NANOS = 1e9;

    private final Map<Family, Map<Labels, Double>> samples = new EnumMap<>(Family.class);

    private Metrics() {}

    /** As UTF-8. */
    public static byte[] of(Overview overview) throws IOException {
        Metrics metrics = new Metrics();
        metrics.add(Family.DATA_LAG_SECONDS, Labels.EMPTY, overview.behindHostS());
        for (MonitorEvent.Kind kind : MonitorEvent.Kind.values()) {
            metrics.add(Family.OPEN_ALARMS, Labels.of("kind", kind.toString()), 0);
        }
        overview.alarms().forEach(metrics::add);
        overview.satellites().forEach(metrics::add);
        overview.sources().forEach(metrics::add);
        overview.tasks()
                .forEach(task ->
                        metrics.add(Family.TASK_TROUBLED, Labels.of("task", task.name()), task.troubled() ? 1 : 0));
        overview.listeners()
                .forEach(listener -> metrics.add(
                        Family.LISTENER_DROPPED_TOTAL, Labels.of("listener", listener.name()), listener.dropped()));
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        PrometheusTextFormatWriter.create()
                .write(
                        text,
                        new MetricSnapshots(metrics.samples.entrySet().stream()
                                .map(family -> snapshot(family.getKey(), family.getValue()))
                                .toList()));
        return text.toByteArray();
    }

    private void add(Event alarm) {
        add(Family.OPEN_ALARMS, Labels.of("kind", alarm.kind()), 1);
        if (alarm.satellite() != null) {
            add(
                    Family.SATELLITE_ALARMS,
                    Labels.of("satellite", alarm.satellite().toString(), "kind", alarm.kind()),
                    1);
        }
    }

    private void add(SatelliteRow row) {
        Labels own = Labels.of("satellite", row.satellite().toString());
        row.health()
                .forEach((signal, state) -> add(
                        Family.SIGNAL_HEALTHY,
                        own.add("signal", signal.name()),
                        is("ok", state.equals("unknown") ? null : state)));
        row.cn0Dbhz().forEach((signal, cn0) -> add(Family.CN0_DBHZ, own.add("signal", signal.name()), cn0));
        Jump set = row.set();
        if (set != null) {
            add(Family.SISA_METERS, own, Objects.requireNonNullElse(set.sisaM(), Double.POSITIVE_INFINITY));
            add(Family.ORBIT_JUMP_METERS, own, set.orbitM());
            add(Family.CLOCK_JUMP_SECONDS, own, set.clockNs() == null ? null : set.clockNs() / NANOS);
        }
        add(Family.EPHEMERIS_AGE_SECONDS, own, row.ephemerisAgeS());
        add(Family.HEARD_AGE_SECONDS, own, row.heardAgeS());
        add(Family.ELEVATION_DEGREES, own, row.elevationDegrees());
        add(Family.PAGES_LOST_RATIO, own, row.lostShare());
        add(Family.OSNMA_AUTHENTICATED, own, is("authenticated", row.osnma()));
        add(Family.HAS_AVAILABLE, own, is("available", row.has()));
    }

    private void add(SourceRow source) {
        Labels own = Labels.of("source", source.name());
        add(Family.SOURCE_TROUBLED, own, source.troubled() ? 1 : 0);
        add(Family.SOURCE_HEARD_AGE_SECONDS, own, source.heardAgeS());
        add(Family.SOURCE_PROBLEMS_TOTAL, own, source.problems());
        for (SourceRow.ChannelRow channel : source.channels()) {
            add(
                    Family.SOURCE_PAGES_TOTAL,
                    own.add("result", "valid"),
                    channel.pages().valid());
            add(
                    Family.SOURCE_PAGES_TOTAL,
                    own.add("result", "failed"),
                    channel.pages().failed());
            add(
                    Family.SOURCE_PAGES_TOTAL,
                    own.add("result", "dropped"),
                    channel.pages().dropped());
        }
    }

    /** Values with the same labels add up. */
    private void add(Family family, Labels labels, @Nullable Number value) {
        if (value != null) {
            samples.computeIfAbsent(family, first -> new HashMap<>()).merge(labels, value.doubleValue(), Double::sum);
        }
    }

    private static @Nullable Integer is(String good, @Nullable String state) {
        if (state == null) {
            return null;
        }
        return state.equals(good) ? 1 : 0;
    }

    private static MetricSnapshot snapshot(Family family, Map<Labels, Double> values) {
        String name = "galnav_" + family.name().toLowerCase(Locale.ROOT);
        if (name.endsWith("_total")) {
            CounterSnapshot.Builder counter =
                    CounterSnapshot.builder().name(name.replace("_total", "")).help(family.help);
            values.forEach((labels, value) -> counter.dataPoint(CounterDataPointSnapshot.builder()
                    .labels(labels)
                    .value(value)
                    .build()));
            return counter.build();
        }
        GaugeSnapshot.Builder gauge = GaugeSnapshot.builder().name(name).help(family.help);
        values.forEach((labels, value) -> gauge.dataPoint(
                GaugeDataPointSnapshot.builder().labels(labels).value(value).build()));
        return gauge.build();
    }

    private enum Family {
        DATA_LAG_SECONDS("The host's clock minus the data's time."),
        OPEN_ALARMS("Open alarms."),
        SATELLITE_ALARMS("Open alarms of a satellite."),
        SIGNAL_HEALTHY("1 if the signal is healthy, 0 under a warning."),
        SISA_METERS("The SISA of the set in force; +Inf for NAPA."),
        EPHEMERIS_AGE_SECONDS("The time since the toe of the set in force."),
        HEARD_AGE_SECONDS("The time since the last valid page."),
        ORBIT_JUMP_METERS("The distance between the last two sets."),
        CLOCK_JUMP_SECONDS("The last set's clock minus that of the one before."),
        ELEVATION_DEGREES("The elevation at the site."),
        CN0_DBHZ("The strongest C/N0 that a source reports."),
        PAGES_LOST_RATIO("The share of pages that failed or were missing in the last 10 to 15 minutes."),
        OSNMA_AUTHENTICATED("1 if the set in force is authenticated and no check has failed lately."),
        HAS_AVAILABLE("1 if HAS offers an orbit and a clock correction."),
        SOURCE_TROUBLED("1 if something is wrong with the source."),
        SOURCE_HEARD_AGE_SECONDS("The time since the source's last page."),
        SOURCE_PAGES_TOTAL("Pages since the source was opened."),
        SOURCE_PROBLEMS_TOTAL("Problems since the source was opened."),
        TASK_TROUBLED("1 if something is wrong with an export, a processor or a configuration."),
        LISTENER_DROPPED_TOTAL("Events that found a listener's queue full.");

        private final String help;

        Family(String help) {
            this.help = help;
        }
    }
}
