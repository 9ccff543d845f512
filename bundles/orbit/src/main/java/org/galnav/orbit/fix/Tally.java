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

    /** The reason for having no fix, such as {@code 3 satellites can be used and 4 are needed: 2 below the mask}. */
    String tooFew(int usable) {
        if (usable == 0 && counts.isEmpty()) {
            return "no Galileo satellite was observed";
        }
        String others = counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", "));
        return usable + " of the " + Adjustment.UNKNOWNS + " satellites needed"
                + (others.isEmpty() ? "" : "; " + others);
    }
}
