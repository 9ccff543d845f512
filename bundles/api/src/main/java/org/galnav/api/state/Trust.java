package org.galnav.api.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.record.Authentication;
import org.galnav.api.record.Conflict;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;

/** The conflicts among one satellite's sets, and which sets come out of them trusted. */
final class Trust {
    /** Two hours hold two dozen sets. A forger must not make the work grow with the square of the input. */
    private static final int MAX_COMPARED = 200;

    private final List<Conflict> conflicts = new ArrayList<>();
    private final Set<Object> doubted = new HashSet<>();
    private final Set<Object> refuted = new HashSet<>();

    /** {@code remarks} are the {@link Conflict} records, which count receivers, and the {@link Authentication}s. */
    Trust(List<Ephemeris> versions, List<NavRecord> remarks) {
        Map<Object, Conflict.Claim> distinct = new LinkedHashMap<>();
        versions.stream()
                .sorted(Comparator.comparing((Ephemeris set) -> set.orbit().toe())
                        .thenComparing(Sent.ORDER))
                .forEach(set -> distinct.putIfAbsent(set.identity(), new Conflict.Claim(set, 1)));
        find(List.copyOf(distinct.values()));
        Map<Object, Conflict> counted = new HashMap<>();
        for (NavRecord remark : remarks) {
            if (remark instanceof Conflict known) {
                counted.put(known.key(), known);
            }
        }
        conflicts.replaceAll(conflict -> counted.getOrDefault(conflict.key(), conflict));
        if (!conflicts.isEmpty()) {
            Set<Object> proved = remarks.stream()
                    .flatMap(remark -> remark instanceof Authentication proof && proof.record() instanceof Ephemeris set
                            ? Stream.of(set.identity())
                            : Stream.empty())
                    .collect(Collectors.toSet());
            judge(proved);
        }
    }

    List<Conflict> conflicts() {
        return conflicts;
    }

    boolean trusts(Ephemeris set) {
        return !isRefuted(set) && (doubted.isEmpty() || !doubted.contains(set.identity()));
    }

    /** Whether a set has lost against another. */
    boolean isRefuted(Ephemeris set) {
        return !refuted.isEmpty() && refuted.contains(set.identity());
    }

    private void find(List<Conflict.Claim> byToe) {
        for (int i = 0; i < byToe.size(); i++) {
            GstTime reach = byToe.get(i).set().orbit().toe().plusSeconds(Conflict.REACH_SECONDS);
            for (int j = i + 1;
                    j < Math.min(byToe.size(), i + MAX_COMPARED)
                            && !byToe.get(j).set().orbit().toe().isAfter(reach);
                    j++) {
                Conflict.between(byToe.get(i), byToe.get(j)).ifPresent(conflicts::add);
            }
        }
    }

    /** Authentication outweighs any number of receivers, and one receiver alone settles nothing. */
    private void judge(Set<Object> proved) {
        refute(open(proved), claim -> proved.contains(claim.set().identity()) ? 1 : 0);
        refute(open(proved), claim -> Math.max(1, claim.receivers()));
        for (Conflict conflict : open(proved)) {
            doubted.addAll(identities(conflict));
        }
    }

    /** A set that has lost is no longer a rival. Two authentic sets are both Galileo's word, and both stand. */
    private List<Conflict> open(Set<Object> proved) {
        return conflicts.stream()
                .filter(conflict -> conflict.beyondSisa()
                        && !proved.containsAll(identities(conflict))
                        && identities(conflict).stream().noneMatch(refuted::contains))
                .toList();
    }

    private void refute(List<Conflict> open, ToIntFunction<Conflict.Claim> weight) {
        for (Conflict conflict : open) {
            int lead = weight.applyAsInt(conflict.one()) - weight.applyAsInt(conflict.other());
            if (lead != 0) {
                refuted.add((lead > 0 ? conflict.other() : conflict.one()).set().identity());
            }
        }
    }

    private static List<Object> identities(Conflict conflict) {
        return List.of(conflict.one().set().identity(), conflict.other().set().identity());
    }
}
