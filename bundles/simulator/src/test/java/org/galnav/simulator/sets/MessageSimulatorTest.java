package org.galnav.simulator.sets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.galnav.api.Signal;
import org.galnav.api.simulation.SetExperiment;
import org.galnav.api.simulation.SetMeasurements;
import org.galnav.api.simulation.SetSimulator;
import org.junit.jupiter.api.Test;

class MessageSimulatorTest {
    private final SetSimulator simulator = new MessageSimulator(Scene.PIPELINE, Scene.TRANSMITTER);

    @Test
    void onlyCombiningFindsSetsInAWeakSignalAndThreadsChangeNothing() {
        SetExperiment experiment = new SetExperiment(Signal.E5A, List.of(12.0, 25.0), 2, 20, null, 1);

        SetMeasurements result = simulator.run(experiment, 2, done -> {});

        assertThat(result.points())
                .extracting(
                        SetMeasurements.Point::setShare,
                        point -> point.firstSeconds().isPresent())
                .containsExactly(
                        tuple(0.0, false),
                        tuple(0.0, false),
                        tuple(1.0, true),
                        tuple(1.0, true),
                        tuple(1.0, true),
                        tuple(1.0, true));
        assertThat(result.points()).allMatch(point -> point.wrongSets() == 0);
        assertThat(result.points().get(0).ebN0Db()).isCloseTo(-1.98, within(0.01));
        assertThat(result.points().get(3).firstSeconds().orElseThrow()).isBetween(40.0, 110.0);
        assertThat(simulator.run(experiment, 1, done -> {})).isEqualTo(result);
    }

    @Test
    void fadingKeepsTheMeanPowerAndHasItsDeepFades() {
        float[] symbols = new float[200_000];
        Arrays.fill(symbols, 1);

        new Air(new SetExperiment.Fading(0.1, 0), Scene.INAV.framing(), 100, new SplittableRandom(1)).disturb(symbols);

        double[] powers = IntStream.range(0, symbols.length)
                .mapToDouble(i -> symbols[i] * symbols[i])
                .toArray();
        assertThat(DoubleStream.of(powers).average().orElseThrow()).isCloseTo(1, within(0.05));
        // A Rayleigh signal's power is exponential.
        assertThat(DoubleStream.of(powers).filter(power -> power < 0.1).count() / (double) powers.length)
                .isCloseTo(1 - Math.exp(-0.1), within(0.01));
    }
}
