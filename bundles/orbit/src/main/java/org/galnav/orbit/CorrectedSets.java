package org.galnav.orbit;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.correction.CorrectedEphemeris;
import org.galnav.api.correction.CorrectedSatellite;
import org.galnav.api.correction.CorrectionHistory;
import org.galnav.api.correction.HasOffer;
import org.galnav.api.orbit.OrbitSource;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.orbit.Usability;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.state.NavigationState;
import org.jspecify.annotations.Nullable;

/** Joins the High Accuracy Service's corrections with the I/NAV sets that they name. */
public final class CorrectedSets {
    private static final RecordChoice INAV = RecordChoice.of(OrbitSource.INAV);

    private final CorrectionHistory history;
    private final NavigationState state;
    private final Map<Name, List<Ephemeris>> sets;

    public CorrectedSets(Collection<? extends NavRecord> records, NavigationState state) {
        this.state = state;
        history = new CorrectionHistory(records);
        // Of two sets with one name, nothing says which was corrected.
        Set<Object> disputed = state.conflicts().stream()
                .flatMap(conflict -> Stream.of(conflict.one(), conflict.other()))
                .map(claim -> claim.set().identity())
                .collect(Collectors.toSet());
        sets = state.ephemerides().stream()
                .filter(set -> set.message() == Ephemeris.Message.INAV && !disputed.contains(set.identity()))
                .collect(Collectors.groupingBy(set -> new Name(set.satellite(), set.iodNav())));
    }

    public Outcome at(Satellite satellite, GstTime time) {
        HasOffer offer = history.at(CorrectedSatellite.of(satellite), time);
        if (!(offer instanceof HasOffer.Corrections corrections)) {
            return new Outcome(null, (HasOffer.Lack) offer);
        }
        List<Ephemeris> named = sets
                .getOrDefault(new Name(satellite, corrections.position().iod()), List.of())
                .stream()
                .filter(set -> OrbitSource.INAV.validity(set.orbit().toe()).contains(time))
                .toList();
        if (named.isEmpty()) {
            return new Outcome(null, HasOffer.Lack.NO_SET);
        }
        boolean warned = state.record(satellite, INAV, time)
                .filter(CorrectedSets::isUnhealthy)
                .isPresent();
        return named.stream()
                .filter(set -> !warned && !isUnhealthy(set))
                .min(Comparator.comparingDouble((Ephemeris set) ->
                                Math.abs(time.secondsSince(set.orbit().toe())))
                        .thenComparing(set -> !set.health().known()))
                .map(set -> new Outcome(new CorrectedEphemeris(set, corrections), null))
                .orElse(new Outcome(null, HasOffer.Lack.UNHEALTHY));
    }

    List<GstTime> changes(TimeSpan within) {
        return history.changes(within);
    }

    private static boolean isUnhealthy(OrbitRecord set) {
        return Usability.of(set) == Usability.UNHEALTHY;
    }

    /** A corrected set, or else why there is none. */
    public record Outcome(@Nullable CorrectedEphemeris record, HasOffer.@Nullable Lack lack) {}

    private record Name(Satellite satellite, int iodNav) {}
}
