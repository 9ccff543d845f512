package org.galnav.simulator;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.galnav.api.simulation.Experiment;
import org.galnav.api.simulation.Measurements;
import org.galnav.api.simulation.Simulator;
import org.galnav.api.symbol.SymbolDecoder;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link Simulator} service. */
@Component
public final class ChannelSimulator implements Simulator {
    private static final int THEORY_STEPS = 100;

    private final SymbolDecoder decoder;

    @Activate
    public ChannelSimulator(@Reference SymbolDecoder decoder) {
        this.decoder = decoder;
    }

    @Override
    public Measurements run(Experiment experiment, int threads, DoubleConsumer progress) {
        return new Measurements(
                experiment, Workers.run(threads, new Sweep(experiment, decoder, progress)::run), theory(experiment));
    }

    private static List<Measurements.Theory> theory(Experiment experiment) {
        ChannelTheory theory = new ChannelTheory(experiment.framing().code());
        double from = Math.floor(Collections.min(experiment.ebN0Db()));
        double to = Math.max(from + 1, Math.ceil(Collections.max(experiment.ebN0Db())));
        return IntStream.rangeClosed(0, THEORY_STEPS)
                .mapToObj(step -> theory.at(from + (to - from) * step / THEORY_STEPS))
                .toList();
    }
}
