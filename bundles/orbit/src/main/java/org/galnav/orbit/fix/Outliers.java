package org.galnav.orbit.fix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.Combinations;

/** Finds the ranges that agree with one another. */
final class Outliers {
    private static final int MAX_REJECTED = 2;

    private Outliers() {}

    /**
     * Leaves out the fewest ranges that make the rest fit, and keeps one more than a position needs, to show that they do.
     *
     * @throws NoFixException if that fails
     */
    static Adjustment reject(List<Measurement> ranges, Vector3D guess) {
        int fewest = Math.min(ranges.size(), Math.max(Adjustment.UNKNOWNS + 1, ranges.size() - MAX_REJECTED));
        for (int kept = ranges.size(); kept >= fewest; kept--) {
            List<Adjustment> fitting = new ArrayList<>();
            for (int[] subset : new Combinations(ranges.size(), kept)) {
                Adjustment.of(IntStream.of(subset).mapToObj(ranges::get).toList(), guess)
                        .filter(Adjustment::fits)
                        .ifPresent(fitting::add);
            }
            if (!fitting.isEmpty()) {
                return Collections.min(fitting, Comparator.comparingDouble(Adjustment::chiSquare));
            }
        }
        throw new NoFixException(
                "the ranges of " + ranges.size() + " satellites disagree, and the faulty one cannot be singled out");
    }
}
