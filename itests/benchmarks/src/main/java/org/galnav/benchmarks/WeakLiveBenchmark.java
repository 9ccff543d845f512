package org.galnav.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.Session;
import org.galnav.api.record.Ephemeris;
import org.galnav.decoder.ViterbiSymbolDecoder;
import org.galnav.format.fnav.FnavFormat;
import org.galnav.format.inav.InavFormat;
import org.galnav.pipeline.DefaultPipeline;

/** The processor time and the heap that 108 live channels take at -2 dB. Each gets a second of symbols at a time. */
public final class WeakLiveBenchmark {
    private static final int ROUND_SECONDS = 600;
    private static final double EB_N0_DB = -2;

    private WeakLiveBenchmark() {}

    /** The argument is the number of rounds, each of ten minutes of signal. */
    public static void main(String[] args) {
        int rounds = Integer.parseInt(args[0]);
        Pipeline pipeline = new DefaultPipeline(
                List.of(), List.of(new InavFormat(), new FnavFormat()), List.of(new ViterbiSymbolDecoder()));
        List<Recording> recordings = IntStream.range(0, Recording.CHANNELS)
                .mapToObj(number -> Recording.of(number, pipeline, rounds * ROUND_SECONDS, EB_N0_DB))
                .toList();
        try (Session session = pipeline.openLive(new DecodeListener() {})) {
            Feed feed = session.feed("benchmark", DecodeOptions.DEFAULT);
            for (int round = 1; round <= rounds; round++) {
                long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                for (int second = 0; second < ROUND_SECONDS; second++) {
                    for (Recording recording : recordings) {
                        byte[] block = new byte[recording.framing().symbolsPerSecond()];
                        recording.symbols().get(block);
                        feed.symbols(recording.channel(), block, 0, block.length);
                    }
                }
                long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before;
                System.gc();
                System.out.printf(
                        Locale.ROOT,
                        "| 108 live channels at -2 dB, round %d | %.1f %% of a core; %d sets so far; heap %.1f MB |%n",
                        round,
                        nanos / 1e7 / ROUND_SECONDS,
                        session.records().stream()
                                .filter(Ephemeris.class::isInstance)
                                .count(),
                        (Runtime.getRuntime().totalMemory()
                                        - Runtime.getRuntime().freeMemory())
                                / 1e6);
            }
        }
    }
}
