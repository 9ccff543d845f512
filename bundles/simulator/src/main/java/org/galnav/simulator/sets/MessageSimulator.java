package org.galnav.simulator.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.galnav.api.GalnavException;
import org.galnav.api.Signal;
import org.galnav.api.format.MessageEncoder;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.simulation.SetExperiment;
import org.galnav.api.simulation.SetExperiment.Decoding;
import org.galnav.api.simulation.SetMeasurements;
import org.galnav.api.simulation.SetSimulator;
import org.galnav.api.simulation.Transmitter;
import org.galnav.simulator.Noise;
import org.galnav.simulator.Workers;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link SetSimulator} service. */
@Component
public final class MessageSimulator implements SetSimulator {
    private final Pipeline pipeline;
    private final Transmitter transmitter;

    @Activate
    public MessageSimulator(@Reference Pipeline pipeline, @Reference Transmitter transmitter) {
        this.pipeline = pipeline;
        this.transmitter = transmitter;
    }

    @Override
    public SetMeasurements run(SetExperiment experiment, int threads, DoubleConsumer progress) {
        MessageFormat format = format(experiment.signal());
        return new SetMeasurements(
                experiment, Workers.run(threads, (pool, used) -> sweep(experiment, format, pool, progress)));
    }

    private MessageFormat format(Signal signal) {
        List<MessageFormat> fit = pipeline.formats().stream()
                .filter(format ->
                        format instanceof MessageEncoder && format.repetition().isPresent())
                .toList();
        return fit.stream()
                .filter(format -> format.signals().contains(signal))
                .findFirst()
                .orElseThrow(() -> new GalnavException(
                        "no installed format sends ephemerides on '" + signal + "'; the signals are "
                                + fit.stream()
                                        .flatMap(format -> format.signals().stream())
                                        .sorted()
                                        .toList()));
    }

    private List<SetMeasurements.Point> sweep(
            SetExperiment experiment, MessageFormat format, ExecutorService pool, DoubleConsumer progress)
            throws ExecutionException, InterruptedException {
        List<SetMeasurements.Point> points = new ArrayList<>();
        long done = 0;
        for (double cn0 : experiment.cn0DbHz()) {
            double ebN0Db = cn0 - 10 * Math.log10(format.framing().symbolsPerSecond() * Noise.BITS_PER_SYMBOL);
            List<Future<Map<Decoding, Outcome>>> runs = IntStream.range(0, experiment.runs())
                    .mapToObj(run ->
                            pool.submit(() -> new ColdStart(experiment, format, pipeline, run).at(ebN0Db, transmitter)))
                    .toList();
            List<Map<Decoding, Outcome>> results = new ArrayList<>();
            for (Future<Map<Decoding, Outcome>> run : runs) {
                results.add(run.get());
                progress.accept(++done
                        / (double) experiment.runs()
                        / experiment.cn0DbHz().size());
            }
            for (Decoding decoding : Decoding.values()) {
                points.add(point(
                        cn0,
                        ebN0Db,
                        decoding,
                        results.stream().map(run -> run.get(decoding)).toList()));
            }
        }
        return points;
    }

    private static SetMeasurements.Point point(double cn0, double ebN0Db, Decoding decoding, List<Outcome> runs) {
        double[] firsts =
                runs.stream().mapToDouble(Outcome::firstSeconds).sorted().toArray();
        double median = (firsts[(firsts.length - 1) / 2] + firsts[firsts.length / 2]) / 2;
        return new SetMeasurements.Point(
                cn0,
                ebN0Db,
                decoding,
                runs.stream().mapToLong(Outcome::sets).sum(),
                runs.stream().mapToLong(Outcome::setsFound).sum(),
                runs.stream().mapToLong(Outcome::wrongSets).sum(),
                runs.stream().mapToLong(Outcome::pages).sum(),
                runs.stream().mapToLong(Outcome::validPages).sum(),
                Double.isFinite(median) ? OptionalDouble.of(median) : OptionalDouble.empty());
    }
}
