package org.galnav.yuma;

import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.galnav.api.GstTime;
import org.galnav.api.NoResultException;
import org.galnav.api.Satellite;
import org.galnav.api.export.Exporter;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.Health;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.RecordSet;
import org.galnav.api.record.SignalHealth;
import org.galnav.api.state.NavigationState;
import org.osgi.service.component.annotations.Component;

/** The {@code yuma} exporter: the newest almanac of each satellite, with the full week on the GPS count. */
@Component
public final class YumaExporter implements Exporter {
    /** The health that another message gave is taken over unless its almanac is older by more than this. */
    private static final double MAX_HEALTH_AGE_SECONDS = 86_400;

    private static final Comparator<Almanac> OLDEST_FIRST = Comparator.<Almanac, GstTime>comparing(
                    a -> a.orbit().toe())
            .thenComparing(a -> a.origin().time(), Comparator.nullsFirst(Comparator.naturalOrder()))
            .thenComparing(a -> a.health().bits());

    @Override
    public String name() {
        return "yuma";
    }

    @Override
    public String description() {
        return "Yuma almanac";
    }

    @Override
    public void write(Collection<? extends NavRecord> records, Writer out) throws IOException {
        NavigationState state = NavigationState.of(records);
        Map<Satellite, List<Almanac>> bySatellite = RecordSet.of(records).list(Almanac.class).stream()
                .sorted(OLDEST_FIRST.reversed())
                .collect(Collectors.groupingBy(Almanac::satellite, TreeMap::new, Collectors.toList()));
        if (bySatellite.isEmpty()) {
            throw new NoResultException(
                    "no almanac to write as Yuma: it takes a minute of I/NAV to get one, and 12 to get all");
        }
        for (List<Almanac> newestFirst : bySatellite.values()) {
            Almanac almanac = withAllHealth(newestFirst, state);
            out.write(String.format(
                    Locale.ROOT,
                    "******** Week %d almanac for PRN-%02d ********\n",
                    almanac.orbit().toe().gpsWeek(),
                    almanac.satellite().svid()));
            for (YumaField field : YumaField.values()) {
                out.write(field.line(almanac));
            }
            out.write('\n');
        }
    }

    /** I/NAV and F/NAV each cover some of the signals, and the satellite itself may have warned since. */
    private static Almanac withAllHealth(List<Almanac> newestFirst, NavigationState state) {
        Almanac newest = newestFirst.get(0);
        List<Health> recent = newestFirst.stream()
                .takeWhile(a -> newest.orbit().toe().secondsSince(a.orbit().toe()) <= MAX_HEALTH_AGE_SECONDS)
                .map(Almanac::health)
                .toList();
        Health health = new Health(
                firstKnown(recent, Health::e1b), firstKnown(recent, Health::e5a), firstKnown(recent, Health::e5b));
        GstTime end = Collections.max(
                List.of(state.end().orElseThrow(), newest.orbit().toe()));
        Health inForce = state.record(newest.satellite(), RecordChoice.ALMANAC.withExtrapolation(true), end)
                .orElseThrow()
                .health();
        return new Almanac(
                newest.satellite(),
                newest.iodA(),
                newest.orbit(),
                newest.clock(),
                worse(health, inForce),
                newest.origin());
    }

    private static Health worse(Health one, Health other) {
        return Health.ofBits(IntStream.of(0b111, 0b111_000, 0b111_000_000)
                .map(signal -> Math.max(one.bits() & signal, other.bits() & signal))
                .sum());
    }

    private static SignalHealth firstKnown(List<Health> healths, Function<Health, SignalHealth> signal) {
        return healths.stream()
                .map(signal)
                .filter(health -> !health.equals(SignalHealth.UNKNOWN))
                .findFirst()
                .orElse(SignalHealth.UNKNOWN);
    }
}
