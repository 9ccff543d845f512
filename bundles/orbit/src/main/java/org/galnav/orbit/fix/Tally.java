package org.galnav.orbit.fix;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Why satellites were left out of an epoch. */
final class Tally {
    private final SortedMap<String, Integer> counts = new TreeMap<>();

    void add(String reason) {
        counts.merge(reason, 1, Integer::sum);
    }

    /** Ends the epoch, with the reasons so far, if too few satellites are left. */
    void require(int usable) {
        if (usable == 0 && counts.isEmpty()) {
            throw new NoFixException("no Galileo satellite was observed");
        }
        if (usable < Adjustment.UNKNOWNS) {
            String others = counts.entrySet().stream()
                    .map(count -> count.getValue() + " " + count.getKey())
                    .collect(Collectors.joining(", "));
            throw new NoFixException(usable + " of the " + Adjustment.UNKNOWNS + " satellites needed"
                    + (others.isEmpty() ? "" : "; " + others));
        }
    }
}
