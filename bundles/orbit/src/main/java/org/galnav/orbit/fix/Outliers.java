package org.galnav.orbit.fix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.Combinations;

/** Finds the ranges that agree with one another. */
final class Outliers {
    private static final int MAX_REJECTED = 2;

    private Outliers() {}

    /**
     * The adjustment of some ranges, without those that do not fit.
     *
     * @param witnesses the same ranges and any more that can help to show a fault
     * @throws NoFixException if the ranges cannot be made to fit
     */
    static Adjustment reject(List<Measurement> ranges, List<Measurement> witnesses, Vector3D guess) {
        return largestFitting(witnesses, guess)
                .flatMap(agreed -> ranges.containsAll(agreed.ranges())
                        ? Optional.of(agreed)
                        : fit(ranges.stream().filter(agreed.ranges()::contains).toList(), guess))
                .or(() -> largestFitting(ranges, guess))
                .orElseThrow(() -> new NoFixException("the ranges of " + ranges.size()
                        + " satellites disagree, and the faulty one cannot be singled out"));
    }

    /** Leaves out the fewest ranges that make the rest fit, and keeps one more than a position needs, to show that they do. */
    private static Optional<Adjustment> largestFitting(List<Measurement> ranges, Vector3D guess) {
        int fewest = Math.min(ranges.size(), Math.max(Adjustment.UNKNOWNS + 1, ranges.size() - MAX_REJECTED));
        for (int kept = ranges.size(); kept >= fewest; kept--) {
            List<Adjustment> fitting = new ArrayList<>();
            for (int[] subset : new Combinations(ranges.size(), kept)) {
                fit(IntStream.of(subset).mapToObj(ranges::get).toList(), guess).ifPresent(fitting::add);
            }
            if (!fitting.isEmpty()) {
                return fitting.stream().min(Comparator.comparingDouble(Adjustment::chiSquare));
            }
        }
        return Optional.empty();
    }

    private static Optional<Adjustment> fit(List<Measurement> ranges, Vector3D guess) {
        return ranges.size() < Adjustment.UNKNOWNS
                ? Optional.empty()
                : Adjustment.of(ranges, guess).filter(Adjustment::fits);
    }
}
