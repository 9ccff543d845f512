package org.galnav.simulator.transmit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.FloatBuffer;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.simulation.BroadcastPlan;
import org.galnav.api.simulation.Transmission;
import org.galnav.api.simulation.Transmitter;
import org.junit.jupiter.api.Test;

/** The sample of docs/simulation.md. */
class ManualSampleTest {
    @Test
    void aHostFeedsItsReceiverAMinuteOfSymbols() {
        Transmitter transmitter = Loopback.TRANSMITTER;
        FloatBuffer receiver = FloatBuffer.allocate(60 * 250);

        BroadcastPlan plan = transmitter.nominal();
        TimeSpan minute = new TimeSpan(plan.start(), plan.start().plusSeconds(60));
        Transmission channel =
                new Transmission(new Satellite(11), Signal.E1B, minute, OptionalDouble.of(4), 1, List.of());
        transmitter.transmit(plan, channel).forEachRemaining(unit -> receiver.put(unit.symbols()));

        assertThat(receiver.hasRemaining()).isFalse();
        double power = IntStream.range(0, receiver.capacity())
                .mapToDouble(i -> Math.pow(receiver.get(i), 2))
                .average()
                .orElseThrow();
        assertThat(power).isCloseTo(1 + Math.pow(10, -0.4), within(0.04));
    }
}
