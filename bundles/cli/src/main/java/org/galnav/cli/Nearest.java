package org.galnav.cli;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a mistyped one was meant to be. */
final class Nearest {
    private static final int SHORTEST_BEGINNING = 3;

    private Nearest() {}

    /** The word that is fewest slips away, if those are few for its length; or else one that it begins or continues. */
    static Optional<String> to(String typed, Collection<String> words) {
        String wanted = bare(typed);
        return words.stream()
                .filter(word ->
                        slips(wanted, bare(word)) <= Math.min(2, bare(word).length() / 3)
                                || begins(wanted, bare(word))
                                || begins(bare(word), wanted))
                .min(Comparator.comparingInt((String word) -> slips(wanted, bare(word)))
                        .thenComparing(word -> word));
    }

    private static String bare(String word) {
        return word.replaceFirst("^-+", "").toLowerCase(Locale.ROOT);
    }

    private static boolean begins(String start, String word) {
        return start.length() >= SHORTEST_BEGINNING && word.startsWith(start);
    }

    /** The letters to add, drop, change or swap with their neighbour. */
    private static int slips(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int changed = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(changed, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
