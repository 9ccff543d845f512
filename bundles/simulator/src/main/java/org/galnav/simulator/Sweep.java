package org.galnav.simulator;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.DoubleConsumer;
import org.galnav.api.simulation.Experiment;
import org.galnav.api.simulation.Experiment.Decoder;
import org.galnav.api.simulation.Measurements;
import org.galnav.api.symbol.SymbolDecoder;

/**
 * One run of an experiment, cut into trials. Each trial has its own random numbers, and results are taken in the order
 * of the trials, so the number of threads changes nothing, not even where a point stops.
 */
final class Sweep {
    static final int PAGES_PER_TRIAL = 250;

    private final Experiment experiment;
    private final SymbolDecoder symbolDecoder;
    private final DoubleConsumer progress;
    private final RandomPages pages;
    private final Map<Cell, Tally> totals = new LinkedHashMap<>();
    private final Deque<Future<Map<Cell, Tally>>> running = new ArrayDeque<>();

    Sweep(Experiment experiment, SymbolDecoder symbolDecoder, DoubleConsumer progress) {
        this.experiment = experiment;
        this.symbolDecoder = symbolDecoder;
        this.progress = progress;
        pages = new RandomPages(experiment.framing());
    }

    List<Measurements.Point> run(ExecutorService pool, int threads) throws ExecutionException, InterruptedException {
        List<Double> points = experiment.ebN0Db();
        for (int point = 0; point < points.size(); point++) {
            double ebN0Db = points.get(point);
            for (long sent = 0; sent < experiment.pages() && !unfinished(ebN0Db).isEmpty(); sent += PAGES_PER_TRIAL) {
                List<Decoder> decoders = unfinished(ebN0Db);
                long firstPage = sent;
                running.add(pool.submit(() -> trial(ebN0Db, firstPage, decoders)));
                collectDownTo(2 * threads);
                progress.accept((point + sent / (double) experiment.pages()) / points.size());
            }
        }
        collectDownTo(0);
        progress.accept(1);
        return totals.entrySet().stream()
                .map(total -> total.getValue()
                        .point(
                                experiment.framing(),
                                total.getKey().ebN0Db(),
                                total.getKey().decoder()))
                .toList();
    }

    private List<Decoder> unfinished(double ebN0Db) {
        return experiment.decoders().stream()
                .filter(decoder -> needsMore(totals.getOrDefault(new Cell(ebN0Db, decoder), Tally.NONE)))
                .toList();
    }

    private boolean needsMore(Tally total) {
        return total.pageErrors() < experiment.enoughErrors();
    }

    private void collectDownTo(int left) throws ExecutionException, InterruptedException {
        while (running.size() > left) {
            running.remove()
                    .get()
                    .forEach((cell, tally) ->
                            totals.merge(cell, tally, (total, more) -> needsMore(total) ? total.plus(more) : total));
        }
    }

    private Map<Cell, Tally> trial(double ebN0Db, long firstPage, List<Decoder> decoders) {
        SplittableRandom random = Noise.generator(experiment.seed(), Double.doubleToLongBits(ebN0Db), firstPage);
        int count = (int) Math.min(PAGES_PER_TRIAL, experiment.pages() - firstPage);
        SentStream sent = new SentStream(experiment, pages, count, random);
        Noise noise = new Noise(ebN0Db, random);
        int symbolErrors = noise.add(sent.symbols(), 0, sent.symbols().length);
        Map<Cell, Tally> tallies = new LinkedHashMap<>();
        for (Decoder decoder : decoders) {
            Scorer scorer = new Scorer(experiment.framing(), sent);
            byte[] symbols = Quantiser.quantise(sent.symbols(), decoder, noise.sigma());
            SymbolDecoder.Synchroniser synchroniser =
                    symbolDecoder.open(experiment.framing(), decoder == Decoder.LIST, scorer);
            synchroniser.feed(symbols, 0, symbols.length);
            synchroniser.finish();
            tallies.put(new Cell(ebN0Db, decoder), scorer.tally(symbolErrors));
        }
        return tallies;
    }

    private record Cell(double ebN0Db, Decoder decoder) {}
}
