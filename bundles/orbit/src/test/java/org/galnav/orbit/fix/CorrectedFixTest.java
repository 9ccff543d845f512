package org.galnav.orbit.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.correction.Correction;
import org.galnav.api.orbit.IonosphereCorrection;
import org.galnav.api.orbit.Locator;
import org.galnav.api.orbit.Observation;
import org.galnav.api.orbit.Solution;
import org.galnav.api.record.ClockModel;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.orbit.Corrections;
import org.galnav.orbit.Earth;
import org.junit.jupiter.api.Test;

class CorrectedFixTest {
    private static final double LIGHT = 299_792_458;
    private static final double E5B_DISPERSION = Math.pow(1575.42 / 1207.14, 2);

    private final Locator locator = new OrekitLocator();
    private final Scene scene = new Scene(50, 10);

    @Test
    void correctionsUndoBroadcastErrorsAndBiasesReplaceTheGroupDelays() {
        List<NavRecord> records = faultyBroadcast();
        for (Observation observation : List.of(
                scene.observe(0, Signal.E1B),
                scene.observe(0, Signal.E5B),
                scene.observe(0.3, Signal.E1B, Signal.E5B))) {
            assertThat(error(locator.solver(records).apply(observation))).isGreaterThan(0.5);
            assertThat(error(corrected(records).apply(observation))).isLessThan(2e-3);
        }
    }

    @Test
    void aSatelliteWithoutCorrectionsOrABiasIsLeftOut() {
        assertThat(((Solution.NoFix) locator.correctedSolver(faultyBroadcast(), 10, List.of(IonosphereCorrection.DUAL))
                                .apply(scene.observe(0, Signal.E1B, Signal.E5A)))
                        .reason())
                .contains("without a HAS code bias");
        assertThat(((Solution.NoFix)
                                corrected(Scene.records(Ephemeris.Message.INAV)).apply(scene.observe(0, Signal.E1B)))
                        .reason())
                .contains("without HAS (no valid clock correction)");
    }

    /** Sets whose clocks are off by up to a metre, and a message that says so. */
    private static List<NavRecord> faultyBroadcast() {
        List<NavRecord> records = new ArrayList<>();
        List<Correction> corrections = new ArrayList<>();
        for (Ephemeris set : Scene.records(Ephemeris.Message.INAV)) {
            Satellite satellite = set.satellite();
            double error = satellite.svid() % 3 - 1;
            ClockModel clock = new ClockModel(
                    set.clock().toc(),
                    set.clock().af0() + error / LIGHT,
                    set.clock().af1(),
                    0);
            records.add(new Ephemeris(satellite, set.message(), 1, set.orbit(), clock, set.status(), set.origin()));
            double delay = set.status().bgdE5b().orElseThrow() * LIGHT;
            corrections.addAll(List.of(
                    Corrections.orbit(satellite, 1, 0, 0, 0),
                    Corrections.clock(satellite, -error),
                    Corrections.bias(satellite, 1, -delay),
                    Corrections.bias(satellite, 7, -delay * E5B_DISPERSION)));
        }
        records.add(Corrections.message(Scene.TIME.plusSeconds(-10), corrections));
        return records;
    }

    private Function<Observation, Solution> corrected(List<? extends NavRecord> records) {
        return locator.correctedSolver(records, 10, List.of(IonosphereCorrection.values()));
    }

    private double error(Solution solution) {
        return Earth.vector(((Solution.Fix) solution).position()).distance(scene.receiver);
    }
}
