package org.galnav.orbit.fix;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.galnav.api.orbit.IonosphereCorrection;

/** One way to solve an epoch: the signals, and what is done about the ionosphere. */
record Method(IonosphereCorrection correction, Combination combination) {
    /** The least share of the satellites that a preferred method may have, against the one that has most. */
    private static final double MIN_SHARE = 0.75;
    /** With fewer, a faulty range cannot be singled out, so none is given up for a preferred method. */
    private static final int MIN_SATELLITES = Adjustment.UNKNOWNS + 2;

    /** The first method that has about as many satellites as any; empty if there is no correction. */
    static Optional<Method> choose(List<IonosphereCorrection> corrections, List<Tracked> tracked) {
        List<Method> methods = corrections.stream()
                .flatMap(correction -> Combination.serving(correction).stream()
                        .map(combination -> new Method(correction, combination)))
                .toList();
        Map<Combination, Long> usable = new HashMap<>();
        ToLongFunction<Method> satellites = method -> usable.computeIfAbsent(
                method.combination,
                combination -> tracked.stream()
                        .filter(satellite -> satellite.obstacle(combination).isEmpty())
                        .count());
        long most = methods.stream().mapToLong(satellites).max().orElse(0);
        double enough = Math.min((double) most, Math.max(MIN_SATELLITES, MIN_SHARE * most));
        return methods.stream()
                .filter(method -> satellites.applyAsLong(method) >= enough)
                .findFirst();
    }
}
