package org.galnav.api.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.orbit.OrbitSource;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Reception;
import org.galnav.api.record.SatelliteStatus;
import org.galnav.api.record.Sisa;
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
        said(receptions)
                .sorted(Comparator.comparing(Said::time)
                        .thenComparing(said -> said.status().health().bits())
                        .thenComparing(said -> said.status().bgdE5a().orElse(0))
                        .thenComparing(said -> said.status().bgdE5b().orElse(0)))
                .forEach(said -> addChange(said.status(), said.time()));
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

    /** A set's SISA, unless NAPA has been sent since: that holds even when the set that brought it is no longer valid. */
    Sisa sisa(Ephemeris set, GstTime time) {
        Map.Entry<GstTime, Ephemeris> last = bySending.floorEntry(time);
        boolean unpredicted = last != null
                && last.getValue().status().sisa().metres().isEmpty()
                && (at(time) != null || last.getKey().isAfter(Sent.time(set)));
        return (unpredicted ? Objects.requireNonNull(last).getValue() : set)
                .status()
                .sisa();
    }

    /** Each status as it began. A warning that is still being heard is said again after another receiver's all-clear. */
    private Stream<Said> said(List<Reception> receptions) {
        List<Said> said = new ArrayList<>();
        receptions.forEach(heard ->
                said.add(new Said((SatelliteStatus) heard.record(), heard.span().from())));
        NavigableSet<GstTime> allClears = new TreeSet<>();
        versions.stream()
                .filter(set -> set.health().healthy() && set.origin().time() != null)
                .map(Sent::time)
                .forEach(allClears::add);
        said.stream()
                .filter(each -> each.status().health().healthy())
                .map(Said::time)
                .forEach(allClears::add);
        for (Reception heard : receptions) {
            SatelliteStatus status = (SatelliteStatus) heard.record();
            if (status.health().bits() != 0) {
                allClears
                        .subSet(heard.span().from(), heard.span().to())
                        .forEach(time -> said.add(new Said(status, time.plusSeconds(1))));
            }
        }
        return said.stream();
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

    private record Said(SatelliteStatus status, GstTime time) {}
}
