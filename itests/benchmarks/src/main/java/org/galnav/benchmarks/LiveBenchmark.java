package org.galnav.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.galnav.api.format.Framing;
import org.galnav.api.live.LiveListener;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.decoder.ViterbiSymbolDecoder;
import org.galnav.format.fnav.FnavFormat;
import org.galnav.format.inav.InavFormat;
import org.galnav.live.Journal;
import org.galnav.live.LiveRun;
import org.galnav.live.RecordStore;
import org.galnav.live.Whiteboard;
import org.galnav.pipeline.DefaultPipeline;

/**
 * 108 live channels at 100 times real time. Each gets a second of symbols every 10 ms, at its own offset. A page's delay
 * counts from when its last symbol was due, so a decoder that falls behind is charged for it.
 */
public final class LiveBenchmark implements LiveListener {
    private static final int CHANNELS = Recording.CHANNELS;
    private static final long NANOS_PER_SIGNAL_SECOND = 10_000_000;
    private static final int ROUNDS = 4;
    private static final double EB_N0_DB = 5;
    private static final long DRAIN_MILLIS = 200;

    private final List<Recording> recordings = new ArrayList<>();
    private final long[] delays;
    private final AtomicInteger pages = new AtomicInteger();

    /** When second 0 would have been due, by {@link System#nanoTime()}. It moves on between rounds. */
    private volatile long origin;

    private LiveBenchmark(Pipeline pipeline, int signalSeconds) {
        delays = new long[CHANNELS * signalSeconds / ROUNDS];
        for (int number = 0; number < CHANNELS; number++) {
            recordings.add(Recording.of(number, pipeline, signalSeconds, EB_N0_DB));
        }
    }

    /** The argument is the length of each round, s. The first round warms up. */
    public static void main(String[] args) throws InterruptedException {
        int roundSeconds = 100 * Integer.parseInt(args[0]);
        Pipeline pipeline = new DefaultPipeline(
                List.of(), List.of(new InavFormat(), new FnavFormat()), List.of(new ViterbiSymbolDecoder()));
        LiveBenchmark benchmark = new LiveBenchmark(pipeline, ROUNDS * roundSeconds);
        Journal journal = new Journal();
        Whiteboard listeners = new Whiteboard(journal);
        listeners.addListener(benchmark, Map.of());
        try (LiveRun run = new LiveRun(pipeline, new RecordStore(journal), listeners, journal)) {
            Feed feed = run.open("benchmark", DecodeOptions.DEFAULT);
            for (int round = 0; round < ROUNDS; round++) {
                benchmark.send(feed, round * roundSeconds, (round + 1) * roundSeconds);
                benchmark.print(
                        round == 0 ? "warm-up" : "round " + round,
                        run.status().listeners().get(0).dropped());
            }
        }
    }

    @Override
    public void page(Page page) {
        if (page.valid() && page.symbols() != null) {
            int number = Integer.parseInt(page.channel().id());
            Framing framing = recordings.get(number).framing();
            long second = (page.symbols().index() + framing.pageSymbols() - 1) / framing.symbolsPerSecond();
            delays[pages.get()] = System.nanoTime() - due(second, number);
            pages.incrementAndGet();
        }
    }

    private long due(long second, int channel) {
        return origin + second * NANOS_PER_SIGNAL_SECOND + channel * NANOS_PER_SIGNAL_SECOND / CHANNELS;
    }

    private void send(Feed feed, int fromSecond, int toSecond) throws InterruptedException {
        byte[] block = new byte[recordings.get(0).framing().symbolsPerSecond()];
        origin = System.nanoTime() - fromSecond * NANOS_PER_SIGNAL_SECOND;
        for (int second = fromSecond; second < toSecond; second++) {
            for (int number = 0; number < CHANNELS; number++) {
                Recording recording = recordings.get(number);
                int count = recording.framing().symbolsPerSecond();
                recording.symbols().get(block, 0, count);
                while (due(second, number) - System.nanoTime() > 0) {
                    LockSupport.parkNanos(due(second, number) - System.nanoTime());
                }
                feed.symbols(recording.channel(), block, 0, count);
            }
        }
        Thread.sleep(DRAIN_MILLIS);
    }

    private void print(String label, long dropped) {
        int count = pages.getAndSet(0);
        Arrays.sort(delays, 0, count);
        System.gc();
        System.out.printf(
                Locale.ROOT,
                "| 108 live channels, %s | %d pages, %d dropped; delay: median %.2f ms, 99 %% %.2f ms, most %.1f ms;"
                        + " heap %.1f MB |%n",
                label,
                count,
                dropped,
                delays[count / 2] / 1e6,
                delays[count * 99 / 100] / 1e6,
                delays[count - 1] / 1e6,
                (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1e6);
    }
}
