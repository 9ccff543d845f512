package org.galnav.live.task;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** The nearest of some names, if no more than about every third letter differs. Letter case does not count. */
    public static Optional<String> nearest(String name, Collection<String> names) {
        return names.stream()
                .sorted()
                .min(Comparator.comparingInt(candidate -> distance(name, candidate)))
                .filter(best -> distance(name, best) <= Math.max(1, best.length() / 3));
    }

    /** Such as {@code  (did you mean rinex?)}; empty if no name is near. */
    public static String hint(String name, Collection<String> names) {
        return nearest(name, names).map(best -> " (did you mean " + best + "?)").orElse("");
    }

    /** How many letters must be added, dropped, changed or swapped with their neighbour. */
    public static int distance(String one, String other) {
        char[] a = one.toLowerCase(Locale.ROOT).toCharArray();
        char[] b = other.toLowerCase(Locale.ROOT).toCharArray();
        int[][] edits = new int[a.length + 1][b.length + 1];
        for (int i = 0; i <= a.length; i++) {
            for (int j = 0; j <= b.length; j++) {
                edits[i][j] = i == 0 || j == 0
                        ? i + j
                        : Math.min(
                                edits[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1),
                                Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length][b.length];
    }
}
