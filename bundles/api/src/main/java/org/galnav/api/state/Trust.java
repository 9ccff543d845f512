package org.galnav.api.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
            conflicts.stream().filter(Conflict::beyondSisa).forEach(conflict -> judge(conflict, proved));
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

    /** Authentication outweighs any number of receivers, and one receiver alone settles nothing. Two authentic sets are both Galileo's word, and both stand. */
    private void judge(Conflict conflict, Set<Object> proved) {
        Object one = conflict.one().set().identity();
        Object other = conflict.other().set().identity();
        if (proved.contains(one) && proved.contains(other)) {
            return;
        }
        int verdict = Boolean.compare(proved.contains(one), proved.contains(other));
        if (verdict == 0
                && Math.max(conflict.one().receivers(), conflict.other().receivers()) > 1) {
            verdict =
                    Integer.compare(conflict.one().receivers(), conflict.other().receivers());
        }
        if (verdict == 0) {
            doubted.addAll(List.of(one, other));
        } else {
            refuted.add(verdict > 0 ? other : one);
        }
    }
}
