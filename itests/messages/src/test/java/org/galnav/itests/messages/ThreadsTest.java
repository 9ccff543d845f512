package org.galnav.itests.messages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.zip.GZIPOutputStream;
import org.galnav.api.GalnavException;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.page.SyncEvent;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.Problem;
import org.galnav.api.pipeline.Session;
import org.galnav.api.pipeline.SourceSummary;
import org.galnav.api.record.NavRecord;
import org.galnav.decoder.ViterbiSymbolDecoder;
import org.galnav.format.fnav.FnavFormat;
import org.galnav.format.inav.InavFormat;
import org.galnav.input.symbols.ByteSymbolsInput;
import org.galnav.input.ubx.UbxInput;
import org.galnav.pipeline.DefaultPipeline;
import org.galnav.testing.logs.Log;
import org.galnav.testing.logs.Nominal;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Everything that a caller can see of a run is the same, in the same order, however many threads decode. */
class ThreadsTest {
    private static final Pipeline PIPELINE = new DefaultPipeline(
            List.of(new UbxInput(), new ByteSymbolsInput()),
            List.of(new InavFormat(), new FnavFormat()),
            List.of(new ViterbiSymbolDecoder()));
    private static final Path STREAM = Path.of("-");
    private static final List<Path> FILES = new ArrayList<>();

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeFiles() throws IOException {
        byte[] log = Log.BOTH_MESSAGES.bytes();
        byte[] damaged = Log.QUARTER.bytes();
        new Random(1).ints(60, 0, damaged.length).forEach(at -> damaged[at] ^= 1);
        byte[] packed = gzip(log);
        add("weak.i8", noisy(7, Signal.E1B, 1200));
        // A set is cut in two here, and only the two files together give it.
        add("first.ubx", Arrays.copyOf(log, 2000));
        add("second.ubx", Arrays.copyOfRange(log, 2000, log.length));
        add("empty.ubx", new byte[0]);
        add("damaged.ubx", damaged);
        FILES.add(folder.resolve("absent.ubx"));
        add("cut.ubx.gz", Arrays.copyOf(packed, packed.length / 2));
        add("notes.txt", "no navigation data\n".repeat(50).getBytes(StandardCharsets.US_ASCII));
        add("fnav.i8", noisy(8, Signal.E5A, 600));
        FILES.add(FILES.get(1));
    }

    @Test
    void goodAndBadFilesGiveTheSameCallsErrorsRecordsAndCounts() {
        List<Object> alone = run(FILES, 0, page -> {});

        assertThat(alone).filteredOn(Page.class::isInstance).hasSizeGreaterThan((int) Log.BOTH_MESSAGES.pages());
        assertThat(alone).anyMatch(seen -> seen instanceof Page page && page.combined());
        assertThat(alone)
                .anyMatch(seen ->
                        seen instanceof Problem problem && problem.cause().contains("checksum"));
        assertThat(alone.stream().filter(String.class::isInstance).map(String::valueOf))
                .anyMatch(error -> error.endsWith("empty.ubx: the file is empty"))
                .anyMatch(error -> error.endsWith("absent.ubx: cannot read: no such file or folder"))
                .anyMatch(error -> error.contains("cut.ubx.gz: cannot read"));
        for (int threads : new int[] {1, 2, 5}) {
            assertThat(run(FILES, threads, page -> {}))
                    .as("%d threads", threads)
                    .isEqualTo(alone);
        }
    }

    @Test
    void aListenerThatFailsEndsItsFileAtTheSamePage() {
        Consumer<Page> fullDisk = page -> {
            if (page.symbols() != null && page.symbols().index() > 20_000) {
                throw new GalnavException("the disk is full");
            }
        };
        List<Path> files = FILES.subList(0, 3);

        List<Object> alone = run(files, 0, fullDisk);
        List<Object> threaded = run(files, 2, fullDisk);

        // The counts of that file say how far it was decoded.
        Predicate<Object> itsCounts =
                seen -> seen instanceof SourceSummary source && source.name().endsWith("weak.i8");
        assertThat(alone.removeIf(itsCounts) && threaded.removeIf(itsCounts)).isTrue();
        assertThat(threaded).containsOnlyOnce("the disk is full").isEqualTo(alone);
    }

    @Test
    void aFileThatIsPassedOverLeavesNoTrace() {
        List<Path> some = List.of(FILES.get(2), FILES.get(4));

        assertThat(run(some, 2, page -> {})).isEqualTo(run(some, 0, page -> {}));
    }

    @Test
    void aStreamBetweenTheFilesKeepsItsPlace() {
        List<Path> mixed = List.of(FILES.get(1), STREAM, FILES.get(4));

        assertThat(run(mixed, 2, page -> {}))
                .anyMatch(seen ->
                        seen instanceof Page page && page.channel().source().equals("pipe"))
                .isEqualTo(run(mixed, 0, page -> {}));
    }

    /** All files are read ahead, if there are threads, and some of them are read. */
    private static List<Object> run(List<Path> files, int threads, Consumer<Page> atPage) {
        Diary diary = new Diary(Thread.currentThread(), atPage, new ArrayList<>());
        Session session = PIPELINE.open(diary);
        try (session) {
            if (threads > 0) {
                session.readAhead(FILES, DecodeOptions.DEFAULT, threads);
            }
            for (Path file : files) {
                try {
                    if (file.equals(STREAM)) {
                        session.read("pipe", new ByteArrayInputStream(Log.SHORT.bytes()), DecodeOptions.DEFAULT);
                    } else {
                        session.read(file, DecodeOptions.DEFAULT);
                    }
                } catch (GalnavException e) {
                    diary.note(e.getMessage());
                }
            }
        }
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("galnav-decode"));
        diary.seen.addAll(session.records());
        diary.seen.addAll(session.summaries());
        return diary.seen;
    }

    private static void add(String name, byte[] content) throws IOException {
        FILES.add(Files.write(folder.resolve(name), content));
    }

    private static byte[] noisy(int svid, Signal signal, int seconds) {
        byte[] symbols = new Nominal(new Satellite(svid), signal, "2026-04-18T12:00", seconds).symbols();
        Random noise = new Random(svid);
        for (int i = 0; i < symbols.length; i++) {
            symbols[i] = (byte) Math.max(-127, Math.min(127, Math.round(symbols[i] + 28 * noise.nextGaussian())));
        }
        return symbols;
    }

    private static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }

    private record Diary(Thread caller, Consumer<Page> atPage, List<Object> seen) implements DecodeListener {
        void note(Object call) {
            assertThat(Thread.currentThread()).isSameAs(caller);
            seen.add(call);
        }

        @Override
        public void page(Page page) {
            note(page);
            // Pages are equal whatever was inferred.
            page.bits().inferred().ifPresent(this::note);
            atPage.accept(page);
        }

        @Override
        public void record(NavRecord record) {
            note(record);
        }

        @Override
        public void repeat(NavRecord record) {
            note(List.of("repeat", record));
        }

        @Override
        public void sync(Channel channel, SyncEvent event) {
            note(List.of(channel, event));
        }

        @Override
        public void symbols(Channel channel, byte[] symbols, int offset, int count) {
            note(List.of(channel, ByteBuffer.wrap(Arrays.copyOfRange(symbols, offset, offset + count))));
        }

        @Override
        public void problem(Problem problem) {
            note(problem);
        }

        @Override
        public void progress(String source, long bytes) {
            note(List.of(source, bytes));
        }
    }
}
