package org.galnav.orbit.fix;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.orbit.IonosphereCorrection;
import org.galnav.api.orbit.Observation;
import org.galnav.api.orbit.Solution;
import org.galnav.api.record.NavRecord;
import org.galnav.api.state.NavigationState;
import org.galnav.orbit.CorrectedSets;
import org.galnav.orbit.Earth;
import org.galnav.orbit.RecordConstellation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.utils.Constants;

/** Solves an epoch roughly from the Earth's centre, then with the mask, the atmosphere and weights. */
final class EpochSolver implements Function<Observation, Solution> {
    /** Before the atmosphere is known, this covers it down to the horizon, m. */
    private static final double ROUGH_SIGMA = 100;

    private static final int MAX_PDOP = 30;
    private static final double MIN_HEIGHT = -5_000;
    private static final double MAX_HEIGHT = 3_000_000;

    private final Earth earth;
    private final Signals signals;
    private final RangeModel model;
    private final double mask;
    private final List<IonosphereCorrection> corrections;

    EpochSolver(
            Collection<? extends NavRecord> records,
            double maskDegrees,
            List<IonosphereCorrection> corrections,
            boolean withHas,
            Earth earth) {
        this.earth = earth;
        this.corrections = List.copyOf(corrections);
        NavigationState state = RecordConstellation.stateOf(records);
        signals = new Signals(state, withHas ? new CorrectedSets(records, state) : null, earth);
        model = new RangeModel(state, earth);
        mask = Math.max(RangeModel.MIN_ELEVATION, Math.toRadians(maskDegrees));
    }

    @Override
    public Solution apply(Observation observation) {
        GstTime time = observation.time();
        try {
            List<Tracked> tracked = signals.tracked(observation);
            Method method = Method.choose(
                            corrections.stream()
                                    .filter(correction -> model.supports(correction, time))
                                    .toList(),
                            tracked)
                    .orElseThrow(() ->
                            new NoFixException("the navigation data has no NeQuick-G coefficients for this time"));
            Tally tally = new Tally();
            List<Received> received = new ArrayList<>();
            for (Tracked satellite : tracked) {
                satellite
                        .obstacle(method.combination())
                        .ifPresentOrElse(
                                tally::add, () -> received.add(signals.receive(satellite, method.combination(), time)));
            }
            return solve(received, method, time, tally);
        } catch (NoFixException e) {
            return new Solution.NoFix(time, String.valueOf(e.getMessage()));
        }
    }

    private Solution solve(List<Received> received, Method method, GstTime time, Tally tally) {
        List<Measurement> raw = received.stream()
                .map(signal -> new Measurement(signal.satellite(), signal.position(), signal.metres(), ROUGH_SIGMA))
                .toList();
        tally.require(raw.size());
        Vector3D rough = plausible(Outliers.reject(raw, raw, Vector3D.ZERO)).position();
        GeodeticPoint site = earth.point(rough);
        List<Satellite> high = new ArrayList<>();
        for (Received signal : received) {
            if (signal.elevation(rough, site) >= mask) {
                high.add(signal.satellite());
            } else {
                tally.add("below the mask");
            }
        }
        tally.require(high.size());
        // The rough height is some 10 m off, which would still show in the troposphere's delay.
        Vector3D near = adjust(received, high, method, rough, time).position();
        Adjustment result = adjust(received, high, method, near, time);
        double pdop = result.pdop();
        if (!(pdop <= MAX_PDOP)) {
            throw new NoFixException("the satellites stand too close together: PDOP is over " + MAX_PDOP);
        }
        List<Satellite> used =
                result.ranges().stream().map(Measurement::satellite).toList();
        List<Satellite> rejected =
                high.stream().filter(satellite -> !used.contains(satellite)).toList();
        return new Solution.Fix(
                time,
                Earth.ecef(result.position()),
                Earth.geodetic(earth.point(result.position())),
                result.clockMetres() / Constants.SPEED_OF_LIGHT,
                pdop,
                method.correction(),
                used,
                rejected);
    }

    /** Satellites below the mask take no part in the position, but help to tell which range is faulty. */
    private Adjustment adjust(List<Received> all, List<Satellite> high, Method method, Vector3D guess, GstTime time) {
        List<Measurement> witnesses = model.correct(all, method, guess, time);
        return plausible(Outliers.reject(
                witnesses.stream()
                        .filter(range -> high.contains(range.satellite()))
                        .toList(),
                witnesses,
                guess));
    }

    private Adjustment plausible(Adjustment adjustment) {
        double height = earth.point(adjustment.position()).getAltitude();
        if (height < MIN_HEIGHT || height > MAX_HEIGHT) {
            throw new NoFixException("the ranges give a position deep in the Earth or far out in space");
        }
        return adjustment;
    }
}
