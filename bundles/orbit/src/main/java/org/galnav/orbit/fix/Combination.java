package org.galnav.orbit.fix;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.galnav.api.correction.CorrectedEphemeris;
import org.galnav.api.orbit.IonosphereCorrection;
import org.galnav.api.orbit.OrbitSource;
import org.galnav.api.record.Ephemeris;
import org.orekit.utils.Constants;

/**
 * The signals that a range is made of. An epoch uses the same for all satellites, since each has its own delay in the
 * receiver.
 *
 * @param weights the share of each band, which add up to one
 * @param message the message whose clock suits it best
 */
record Combination(Map<Band, Double> weights, OrbitSource message) {
    private static final List<Combination> PAIRS =
            List.of(withE1(Band.E5A, OrbitSource.FNAV), withE1(Band.E5B, OrbitSource.INAV));
    private static final List<Combination> SINGLES = List.of(
            alone(Band.E1, OrbitSource.INAV), alone(Band.E5A, OrbitSource.FNAV), alone(Band.E5B, OrbitSource.INAV));

    /** Those that serve a correction, the best first. */
    static List<Combination> serving(IonosphereCorrection correction) {
        return correction == IonosphereCorrection.DUAL ? PAIRS : SINGLES;
    }

    /** Combines one value of each band. */
    double of(ToDoubleFunction<Band> value) {
        double sum = 0;
        for (Map.Entry<Band, Double> weight : weights.entrySet()) {
            sum += weight.getValue() * value.applyAsDouble(weight.getKey());
        }
        return sum;
    }

    /** What to subtract from a record's clock, s; NaN if the record lacks a BGD for it. */
    double groupDelay(Ephemeris record) {
        return of(band -> band.groupDelay(record));
    }

    /** The same from the code biases, which are what to add to a range; NaN if one is missing. */
    double groupDelay(CorrectedEphemeris record) {
        return -of(band -> record.corrections().codeBias(band.signal).orElse(Double.NaN)) / Constants.SPEED_OF_LIGHT;
    }

    /** How many times noisier it is than one signal. */
    double noiseFactor() {
        return Math.sqrt(
                weights.values().stream().mapToDouble(weight -> weight * weight).sum());
    }

    private static Combination alone(Band band, OrbitSource message) {
        return new Combination(Map.of(band, 1.0), message);
    }

    private static Combination withE1(Band band, OrbitSource message) {
        double share = 1 / (1 - band.dispersion());
        return new Combination(Map.of(Band.E1, 1 - share, band, share), message);
    }
}
