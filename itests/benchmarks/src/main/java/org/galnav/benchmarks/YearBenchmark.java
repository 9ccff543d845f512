package org.galnav.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.Session;
import org.galnav.api.record.Ephemeris;
import org.galnav.format.inav.InavFormat;
import org.galnav.input.ubx.UbxInput;
import org.galnav.pipeline.DefaultPipeline;
import org.galnav.testing.logs.Nominal;
import org.galnav.testing.logs.ReceiverMessages;
import org.galnav.testing.logs.SentPage;

/** The processor time for a file in a run of a year's daily logs, beside that of the same files in shorter runs. */
public final class YearBenchmark {
    private static final int DAYS = 360;
    private static final int[] FILES_PER_RUN = {10, 90, DAYS};
    private static final int SATELLITES = 8;
    private static final int SECONDS_A_DAY = 300;
    private static final int ROUNDS = 5;

    private YearBenchmark() {}

    /** Takes the folder to write the logs into. */
    public static void main(String[] folder) {
        List<Path> logs = IntStream.range(0, DAYS)
                .parallel()
                .mapToObj(day -> write(LocalDate.of(2025, 1, 1).plusDays(day), Path.of(folder[0])))
                .toList();
        Pipeline pipeline = new DefaultPipeline(List.of(new UbxInput()), List.of(new InavFormat()), List.of());
        Map<Integer, Double> least = new TreeMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (int files : FILES_PER_RUN) {
                least.merge(files, millisPerFile(pipeline, logs, files), Math::min);
            }
        }
        least.forEach((files, millis) ->
                System.out.printf(Locale.ROOT, "| a daily log among %d | %.2f ms |%n", files, millis));
    }

    private static double millisPerFile(Pipeline pipeline, List<Path> logs, int filesPerRun) {
        long began = processorNanos();
        for (int first = 0; first < logs.size(); first += filesPerRun) {
            Session session = pipeline.open(new DecodeListener() {});
            try (session) {
                logs.subList(first, first + filesPerRun).forEach(log -> session.read(log, DecodeOptions.DEFAULT));
            }
            long sets = session.records().stream()
                    .filter(Ephemeris.class::isInstance)
                    .count();
            if (sets != (long) filesPerRun * SATELLITES) {
                throw new IllegalStateException(filesPerRun + " logs gave " + sets + " sets");
            }
        }
        return (processorNanos() - began) / 1e6 / logs.size();
    }

    /** Of the whole process, so that collecting the larger heap counts. */
    private static long processorNanos() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
    }

    private static Path write(LocalDate day, Path folder) {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        IntStream.rangeClosed(1, SATELLITES)
                .mapToObj(svid -> new Nominal(new Satellite(svid), Signal.E1B, day + "T12:00", SECONDS_A_DAY))
                .flatMap(channel -> channel.pages().stream())
                .sorted(Comparator.comparing(SentPage::end))
                .map(ReceiverMessages::sfrbx)
                .forEach(log::writeBytes);
        try {
            return Files.write(folder.resolve(day + ".ubx"), log.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
