package org.galnav.pipeline.records;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.record.Conflict;
import org.galnav.api.record.Ephemeris;
import org.galnav.pipeline.run.SourceLog;
import org.jspecify.annotations.Nullable;

/** Knows which sources gave which set, and finds the sets that conflict. */
final class Rivals {
    /** A forger must not make the work grow with the square of the input. */
    private static final int MAX_AT_ONE_TOE = 16;

    private static final int MAX_SOURCES = 64;

    private final int limitPerSatellite;
    private final SourceLog log;
    private final Map<Satellite, NavigableMap<GstTime, List<Witnessed>>> known = new HashMap<>();

    Rivals(int limit, SourceLog log) {
        this.limitPerSatellite = limit / Satellite.MAX_SVID;
        this.log = log;
    }

    List<Conflict> add(Ephemeris set, String source) {
        NavigableMap<GstTime, List<Witnessed>> byToe = known.computeIfAbsent(set.satellite(), first -> new TreeMap<>());
        GstTime toe = set.orbit().toe();
        List<Witnessed> same = byToe.computeIfAbsent(toe, first -> new ArrayList<>(2));
        Witnessed entry = find(set, same);
        boolean fresh = entry == null;
        if (entry == null) {
            entry = new Witnessed(set, new ArrayList<>(1));
            if (same.size() == MAX_AT_ONE_TOE) {
                same.remove(MAX_AT_ONE_TOE - 1);
            }
            same.add(entry);
        } else if (entry.sources().contains(source) || entry.sources().size() == MAX_SOURCES) {
            return List.of();
        }
        entry.sources().add(source);
        List<Conflict> conflicts = conflictsOf(entry, byToe, fresh);
        if (byToe.size() > limitPerSatellite) {
            boolean nearerToFirst =
                    toe.secondsSince(byToe.firstKey()) < byToe.lastKey().secondsSince(toe);
            byToe.remove(nearerToFirst ? byToe.lastKey() : byToe.firstKey());
        }
        return conflicts;
    }

    private static @Nullable Witnessed find(Ephemeris set, List<Witnessed> among) {
        for (Witnessed other : among) {
            if (other.set().message() == set.message() && other.set().identity().equals(set.identity())) {
                return other;
            }
        }
        return null;
    }

    private List<Conflict> conflictsOf(Witnessed entry, NavigableMap<GstTime, List<Witnessed>> byToe, boolean report) {
        GstTime toe = entry.set().orbit().toe();
        List<Conflict> conflicts = new ArrayList<>();
        for (List<Witnessed> near : byToe.subMap(
                        toe.plusSeconds(-Conflict.REACH_SECONDS), true, toe.plusSeconds(Conflict.REACH_SECONDS), true)
                .values()) {
            for (Witnessed other : near) {
                if (other.set().iodNav() != entry.set().iodNav()
                        && !other.set().orbit().toe().equals(toe)) {
                    continue;
                }
                Conflict.between(other.claimAgainst(entry), entry.claimAgainst(other))
                        .ifPresent(conflict -> {
                            conflicts.add(conflict);
                            if (report) {
                                log.problem(
                                        "satellite " + conflict.satellite(),
                                        conflict.describe() + "; one is from "
                                                + other.sources().get(0) + " and the other from "
                                                + entry.sources().get(0));
                            }
                        });
            }
        }
        return conflicts;
    }

    private record Witnessed(Ephemeris set, List<String> sources) {
        Conflict.Claim claimAgainst(Witnessed rival) {
            int own = 0;
            for (String source : sources) {
                own += rival.sources.contains(source) ? 0 : 1;
            }
            return new Conflict.Claim(set, own);
        }
    }
}
