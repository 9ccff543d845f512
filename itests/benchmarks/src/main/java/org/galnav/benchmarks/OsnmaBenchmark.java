package org.galnav.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.authentication.AuthenticatedData;
import org.galnav.api.authentication.AuthenticationFailure;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.Session;
import org.galnav.api.processor.Processing;
import org.galnav.api.processor.ProcessorContext;
import org.galnav.api.record.NavRecord;
import org.galnav.format.inav.InavFormat;
import org.galnav.input.pages.OsnmaInput;
import org.galnav.input.sbf.SbfInput;
import org.galnav.itests.osnma.Sky;
import org.galnav.itests.osnma.TestChain;
import org.galnav.osnma.OsnmaProcessor;
import org.galnav.pipeline.DefaultPipeline;
import org.jspecify.annotations.Nullable;

/** OSNMA's speed in a warm JVM, its time to a first authenticated fix, and its memory over a week. */
public final class OsnmaBenchmark {
    private static final int ROUNDS = 11;
    private static final int HOURS_PER_WEEK = 168;

    private final Pipeline pipeline = new DefaultPipeline(
            List.of(new OsnmaInput(), new SbfInput()),
            List.of(new InavFormat()),
            List.of(),
            List.of(new OsnmaProcessor()));
    private final Path work;

    private OsnmaBenchmark(Path work) {
        this.work = work;
    }

    /** Takes the folder of the test data, and prints rows. */
    public static void main(String[] args) throws IOException {
        Path keys = Path.of(args[0], "../samples/osnma/vectors/configuration_2");
        Path vector = keys.resolve("27_JUL_2023_GST_00_00_01.csv.gz");
        Path urban = Path.of(args[0], "sbf/sbf_2023-12-03_urban.sbf");
        Path work = Files.createTempDirectory("osnma");
        try {
            OsnmaBenchmark benchmark = new OsnmaBenchmark(work);
            benchmark.hour(vector, keys.toString());
            // The start seconds are those of OSNMAlib's published means.
            benchmark.hotStarts("configuration 2", vector, keys.toString(), 345_601, 1800);
            benchmark.hotStarts("the urban log", urban, "", 48_230, 1651);
            benchmark.week();
        } finally {
            try (Stream<Path> files = Files.list(work)) {
                files.forEach(file -> file.toFile().delete());
            }
            Files.delete(work);
        }
    }

    private void hour(Path file, String keys) {
        double[] seconds = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            read(file, Map.of("keys", keys));
            seconds[round] = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        System.out.printf(Locale.ROOT, "| the same in a warm JVM | %.2f s of CPU |%n", seconds[ROUNDS / 2]);
    }

    private void hotStarts(String name, Path file, String keys, int firstSecond, int starts) throws IOException {
        Path state = work.resolve("state");
        Files.deleteIfExists(state);
        List<Page> pages = read(file, Map.of("keys", keys, "state", state.toString()));
        // Only the first root key: a later one would give away the keys before it.
        List<String> lines = Files.readAllLines(state);
        List<String> first = List.of(
                lines.get(0),
                lines.stream()
                        .filter(line -> line.startsWith("kroot"))
                        .findFirst()
                        .orElseThrow());
        for (String clockError : List.of("10", "16")) {
            double sum = 0;
            for (int second = firstSecond; second < firstSecond + starts; second++) {
                Files.write(state, first);
                GstTime start = Sky.start(pages.get(0)).nearest(second);
                sum += firstFix(
                        pages, start, Map.of("keys", keys, "state", state.toString(), "clock.error", clockError));
            }
            System.out.printf(
                    Locale.ROOT,
                    "| mean hot start on %s, clock error %s s | %.2f s |%n",
                    name,
                    clockError,
                    sum / starts);
        }
    }

    /** The pages go straight to the processor, as from a receiver that knows its time. */
    private static double firstFix(List<Page> pages, GstTime start, Map<String, String> settings) {
        FixWatch watch = new FixWatch(settings);
        Processing processing = new OsnmaProcessor().open(watch);
        for (Page page : pages) {
            if (!Sky.start(page).isBefore(start)) {
                processing.page(page);
                if (watch.fix != null) {
                    return watch.fix.secondsSince(start);
                }
            }
        }
        throw new IllegalStateException("no fix from " + start);
    }

    private void week() {
        Sky sky = new Sky(new TestChain(1, HOURS_PER_WEEK + 1));
        Map<String, String> settings = Sky.trusting(work, 0);
        settings.put("recorded", "true");
        List<String> heap = new ArrayList<>();
        try (Session session = pipeline.openLive(new DecodeListener() {})) {
            session.process("osnma", settings);
            Feed feed = session.feed("sky", DecodeOptions.DEFAULT);
            for (int hour = 0; hour < HOURS_PER_WEEK; hour++) {
                for (Page page : sky.inHour(hour).pages(120 * hour, 120 * (hour + 1))) {
                    feed.page(page.channel(), page.format(), page.bits(), Sky.start(page));
                }
                if (hour % 24 == 23) {
                    System.gc();
                    heap.add(Long.toString(ManagementFactory.getMemoryMXBean()
                                    .getHeapMemoryUsage()
                                    .getUsed()
                            >> 20));
                }
            }
            session.catchUp();
            System.out.printf(
                    "| heap after each day of a live week of %d satellites | %s MB; %s |%n",
                    Sky.SATELLITES,
                    String.join(", ", heap),
                    session.processors().get(0).state());
        }
    }

    /** Authenticates a file, and returns its timed pages in order. */
    private List<Page> read(Path file, Map<String, String> settings) {
        List<Page> pages = new ArrayList<>();
        try (Session session = pipeline.open(new DecodeListener() {
            @Override
            public void page(Page page) {
                page.time().ifPresent(time -> pages.add(page));
            }
        })) {
            session.process("osnma", settings);
            session.read(file, DecodeOptions.DEFAULT);
        }
        pages.sort(Comparator.comparing(Sky::start));
        return pages;
    }

    /** Notes when a fourth satellite's ephemeris is proved. */
    private static final class FixWatch implements ProcessorContext {
        private static final MessageFormat INAV = new InavFormat();

        private final Map<String, String> settings;
        private final Set<Satellite> proved = new HashSet<>();
        private @Nullable GstTime fix;

        FixWatch(Map<String, String> settings) {
            this.settings = settings;
        }

        @Override
        public void publish(NavRecord record) {
            if (record instanceof AuthenticationFailure failure) {
                throw new IllegalStateException(failure.toString());
            }
            if (record instanceof AuthenticatedData data
                    && data.iodNav().isPresent()
                    && proved.add(data.satellite())
                    && proved.size() == 4) {
                fix = data.origin().time();
            }
        }

        @Override
        public Map<String, String> settings() {
            return settings;
        }

        @Override
        public boolean live() {
            return false;
        }

        @Override
        public Optional<Instant> arrival() {
            return Optional.empty();
        }

        @Override
        public <T> T memory(String name, Supplier<T> initial) {
            return initial.get();
        }

        @Override
        public Optional<MessageFormat> format(String name) {
            return Optional.of(INAV);
        }

        @Override
        public void problem(String place, String cause) {}

        @Override
        public void status(String state, boolean troubled) {}
    }
}
