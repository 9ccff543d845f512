package org.galnav.api.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.galnav.api.GstTime;
import org.galnav.api.orbit.OrbitSource;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Reception;
import org.galnav.api.record.SatelliteStatus;
import org.jspecify.annotations.Nullable;

/** One satellite's sets of one message in the order in which they were sent, with every status that each had. */
final class SetsOnAir {
    private final OrbitSource source;
    private final List<Ephemeris> versions = new ArrayList<>();
    private final NavigableMap<GstTime, Ephemeris> bySending = new TreeMap<>();

    /** The receptions are those of this message's {@link SatelliteStatus}. */
    SetsOnAir(OrbitSource source, List<Ephemeris> sets, List<Reception> receptions) {
        this.source = source;
        sets.stream().sorted(Sent.ORDER).forEach(this::add);
        receptions.stream()
                .sorted(Comparator.comparing((Reception heard) -> heard.span().from())
                        .thenComparing(heard ->
                                ((SatelliteStatus) heard.record()).health().bits())
                        .thenComparing(heard ->
                                ((SatelliteStatus) heard.record()).bgdE5a().orElse(0))
                        .thenComparing(heard ->
                                ((SatelliteStatus) heard.record()).bgdE5b().orElse(0)))
                .forEach(heard ->
                        addChange((SatelliteStatus) heard.record(), heard.span().from()));
        versions.sort(Sent.ORDER);
    }

    List<Ephemeris> versions() {
        return versions;
    }

    /** The set that was sent last by a time, if it is valid then. */
    @Nullable
    Ephemeris at(GstTime time) {
        Map.Entry<GstTime, Ephemeris> last = bySending.floorEntry(time);
        return last != null && source.validity(last.getValue().orbit().toe()).contains(time) ? last.getValue() : null;
    }

    private void add(Ephemeris version) {
        versions.add(version);
        bySending.put(Sent.time(version), version);
    }

    /**
     * A status that came without a set. New group delays may be those of a set that was missed, and an all-clear does not
     * vouch for a set that was only ever sent under a warning. So those count only as a return to an earlier status.
     */
    private void addChange(SatelliteStatus status, GstTime time) {
        Ephemeris set = at(time);
        if (set == null || status.dummy() || Sent.time(set).equals(time)) {
            return;
        }
        Ephemeris.Status said =
                new Ephemeris.Status(set.status().sisa(), status.health(), status.bgdE5a(), status.bgdE5b());
        Ephemeris changed = new Ephemeris(
                set.satellite(),
                set.message(),
                set.iodNav(),
                set.orbit(),
                set.clock(),
                said,
                Sent.at(set.origin(), time));
        if (said.equals(set.status()) || changed.key().equals(set.key())) {
            return;
        }
        List<Ephemeris> earlier =
                bySending.subMap(source.validity(set.orbit().toe()).from(), true, time, true).values().stream()
                        .filter(other -> other.iodNav() == set.iodNav()
                                && other.identity().equals(set.identity()))
                        .toList();
        boolean healthChanges = status.health().bits() != set.health().bits()
                && (!status.health().healthy()
                        || earlier.stream().anyMatch(other -> other.health().healthy()));
        if (healthChanges || earlier.stream().anyMatch(other -> other.key().equals(changed.key()))) {
            add(changed);
        }
    }
}
