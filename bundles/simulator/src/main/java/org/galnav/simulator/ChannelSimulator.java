package org.galnav.simulator;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.galnav.api.GalnavException;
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
    private static final int MAX_THREADS = 256;

    private final SymbolDecoder decoder;

    @Activate
    public ChannelSimulator(@Reference SymbolDecoder decoder) {
        this.decoder = decoder;
    }

    @Override
    public Measurements run(Experiment experiment, int threads, DoubleConsumer progress) {
        if (threads < 1) {
            throw new GalnavException("an experiment needs at least one thread, not " + threads);
        }
        int used = Math.min(threads, MAX_THREADS);
        ExecutorService pool = Executors.newFixedThreadPool(used, task -> new Thread(task, "galnav-simulate"));
        try {
            return new Measurements(
                    experiment, new Sweep(experiment, decoder, progress).run(pool, used), theory(experiment));
        } catch (ExecutionException e) {
            throw new GalnavException("the simulation failed: " + e.getCause(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new GalnavException("the simulation was interrupted", e);
        } finally {
            stop(pool);
        }
    }

    private static void stop(ExecutorService pool) {
        pool.shutdownNow();
        boolean interrupted = Thread.interrupted();
        try {
            pool.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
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
