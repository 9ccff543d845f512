package org.galnav.orbit.sp3;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.galnav.api.Signal;
import org.galnav.api.correction.CorrectedEphemeris;
import org.galnav.api.orbit.SatelliteState;
import org.galnav.api.orbit.Sp3Files;
import org.galnav.api.orbit.Usability;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.OrbitRecord;
import org.orekit.gnss.PredefinedGnssSignal;
import org.orekit.utils.Constants;

/** Makes our clocks comparable with a precise product's, which are for E1 and E5a and on a time scale of their own. */
final class PreciseClocks {
    private PreciseClocks() {}

    /** Our clock minus a precise one in seconds, m; empty if either is missing or ours cannot be referred to E1 and E5a. */
    static OptionalDouble difference(SatelliteState state, double precise) {
        double ours = state.record().clock().offsetAt(state.time()) + toE5a(state.record());
        double metres = (ours - precise) * Constants.SPEED_OF_LIGHT;
        return Double.isNaN(metres) ? OptionalDouble.empty() : OptionalDouble.of(metres);
    }

    /** Takes out, for each epoch and kind of record, the mean of the satellites that are not under a warning. */
    static List<Sp3Files.Comparison> lessMeans(List<Sp3Files.Comparison> all) {
        Map<List<Object>, DoubleSummaryStatistics> common = all.stream()
                .filter(one -> one.clock().isPresent() && one.position().state().usability() != Usability.UNHEALTHY)
                .collect(Collectors.groupingBy(
                        PreciseClocks::group,
                        Collectors.summarizingDouble(one -> one.clock().orElseThrow())));
        return all.stream()
                .map(one -> {
                    DoubleSummaryStatistics own = common.get(group(one));
                    return new Sp3Files.Comparison(
                            one.position(),
                            own == null || own.getCount() < 2 || one.clock().isEmpty()
                                    ? OptionalDouble.empty()
                                    : OptionalDouble.of(one.clock().getAsDouble() - own.getAverage()));
                })
                .toList();
    }

    /** What a pair's ionosphere-free combination adds to E1's value, for each unit by which that exceeds the other's. */
    static double beyondE1(PredefinedGnssSignal other) {
        return 1 / (Math.pow(PredefinedGnssSignal.E01.getFrequency() / other.getFrequency(), 2) - 1);
    }

    private static List<Object> group(Sp3Files.Comparison one) {
        return List.of(one.position().state().time(), one.position().state().source());
    }

    /** In seconds; NaN if unknown. */
    private static double toE5a(OrbitRecord record) {
        if (record instanceof CorrectedEphemeris corrected) {
            double e1 = corrected.corrections().codeBias(Signal.E1B).orElse(Double.NaN);
            double e5a = corrected.corrections().codeBias(Signal.E5A).orElse(Double.NaN);
            return (e1 + (e1 - e5a) * beyondE1(PredefinedGnssSignal.E05)) / Constants.SPEED_OF_LIGHT;
        }
        if (!(record instanceof Ephemeris set)) {
            return Double.NaN;
        }
        return set.message() == Ephemeris.Message.FNAV
                ? 0
                : set.status().bgdE5a().orElse(Double.NaN)
                        - set.status().bgdE5b().orElse(Double.NaN);
    }
}
