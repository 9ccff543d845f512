package org.galnav.cli.orbit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.correction.HasOffer;
import org.galnav.api.orbit.Constellation;
import org.galnav.api.orbit.Epochs;

/** Why satellites have no HAS correction at some epochs. */
final class Uncorrected {
    private Uncorrected() {}

    /** A phrase for each reason; none if HAS was not chosen. */
    static List<String> reasons(Constellation constellation, Epochs epochs) {
        Map<HasOffer.Lack, SortedMap<Satellite, Long>> counts = new EnumMap<>(HasOffer.Lack.class);
        for (Satellite satellite : constellation.satellites()) {
            for (GstTime time : epochs) {
                constellation
                        .whyUncorrected(satellite, time)
                        .ifPresent(lack -> counts.computeIfAbsent(lack, first -> new TreeMap<>())
                                .merge(satellite, 1L, Long::sum));
            }
        }
        List<String> reasons = new ArrayList<>();
        counts.forEach((lack, own) -> reasons.add(lack + ": "
                + own.entrySet().stream()
                        .map(count -> count.getKey() + " at " + count.getValue())
                        .collect(Collectors.joining(", "))
                + " of " + epochs.count() + " epochs"));
        return reasons;
    }
}
