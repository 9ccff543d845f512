package org.galnav.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.Session;
import org.galnav.format.cnav.CnavFormat;
import org.galnav.has.HasProcessor;
import org.galnav.input.pages.CssrlibInput;
import org.galnav.pipeline.DefaultPipeline;

/** From a file of E6 pages as text to HAS messages, in a JVM that has been running, as a host's has. */
public final class HasBenchmark {
    private static final int ROUNDS = 21;

    private HasBenchmark() {}

    /** Takes the file, and prints a row with the median time. */
    public static void main(String[] args) {
        Pipeline pipeline = new DefaultPipeline(
                List.of(new CssrlibInput()), List.of(new CnavFormat()), List.of(), List.of(new HasProcessor()));
        double[] seconds = new double[ROUNDS];
        int messages = 0;
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            Session session = pipeline.open(new DecodeListener() {});
            session.process("has", Map.of());
            session.read(Path.of(args[0]), DecodeOptions.DEFAULT);
            session.close();
            seconds[round] = (System.nanoTime() - start) / 1e9;
            messages = session.records().size();
        }
        Arrays.sort(seconds);
        System.out.printf(
                Locale.ROOT,
                "| the same to its %d messages, in a warm JVM | %.3f s |%n",
                messages,
                seconds[ROUNDS / 2]);
    }
}
