package org.galnav.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.input.Input;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Recognition;
import org.galnav.api.input.Source;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Session;
import org.galnav.api.record.NavRecord;
import org.galnav.pipeline.run.Services;
import org.galnav.pipeline.session.DecodeSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What waits for what, shown with an input that does something else before it gives a byte's page. */
@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SideBySideTest {
    private static final DecodeOptions OPTIONS = DecodeOptions.DEFAULT;

    private final CompletableFuture<Void> begun = new CompletableFuture<>();
    private final CompletableFuture<Void> goOn = new CompletableFuture<>();
    private volatile List<MessageFormat> formats = List.of(new PairFormat("a"));

    @TempDir
    Path folder;

    @Test
    void aLiveSourceDoesNotWaitForTheDecodingOfAnother() {
        Session session = session(true, new DecodeListener() {}, source -> {
            if (source.equals("slow")) {
                begun.complete(null);
                goOn.join();
            }
        });
        Feed slow = session.feed("slow", OPTIONS);
        CompletableFuture<Void> decoding = apart(() -> slow.bytes(new byte[] {4, 5}, 0, 2));
        begun.join();
        CompletableFuture<Void> upkeep = apart(session::catchUp);
        CompletableFuture<Void> status = apart(session::summaries);

        session.feed("quick", OPTIONS).bytes(new byte[] {0, 1}, 0, 2);

        assertThat(session.records()).extracting(NavRecord::key).containsExactly("a 0+1");
        goOn.complete(null);
        CompletableFuture.allOf(decoding, upkeep, status).join();
        assertThat(session.records()).extracting(NavRecord::key).containsExactly("a 0+1", "a 4+5");
    }

    @Test
    void listenersOfSeveralSourcesTakeTurnsAndMayAskTheSession() {
        List<Session> own = new ArrayList<>();
        List<Integer> sourcesSeen = new ArrayList<>();
        DecodeListener asking = new DecodeListener() {
            @Override
            public void page(Page page) {
                sourcesSeen.add(own.get(0).summaries().size());
            }
        };
        own.add(session(true, asking, source -> {}));
        List<Feed> feeds = Stream.of("1", "2", "3")
                .map(name -> own.get(0).feed(name, OPTIONS))
                .toList();

        feeds.stream()
                .map(feed -> apart(() -> IntStream.range(0, 300).forEach(i -> feed.bytes(new byte[] {(byte) i}, 0, 1))))
                .toList()
                .forEach(CompletableFuture::join);

        assertThat(sourcesSeen).hasSize(900).containsOnly(3);
    }

    @Test
    void aSessionStartsNoThreadUnlessItIsAskedTo() throws IOException {
        Set<Thread> decoders = new HashSet<>();
        try (Session session =
                session(false, new DecodeListener() {}, source -> decoders.add(Thread.currentThread()))) {
            session.read(Files.write(folder.resolve("one"), new byte[] {0, 1}), OPTIONS);
        }

        assertThat(decoders).containsExactly(Thread.currentThread());
    }

    @Test
    void aLaterFileIsDecodedWhileAnEarlierOneTakesItsTime() throws IOException {
        List<Path> files = List.of(
                Files.write(folder.resolve("early"), new byte[] {0, 1}),
                Files.write(folder.resolve("late"), new byte[] {4, 5}));
        try (Session session = session(false, new DecodeListener() {}, source -> {
            if (source.endsWith("early")) {
                goOn.join();
            } else {
                goOn.complete(null);
            }
        })) {
            session.readAhead(files, OPTIONS, 2);
            files.forEach(file -> session.read(file, OPTIONS));

            assertThat(session.records()).extracting(NavRecord::key).containsExactly("a 0+1", "a 4+5");
        }
    }

    @Test
    void decodingAheadStopsWhenTooMuchIsKept() throws IOException {
        Path large = Files.write(folder.resolve("large"), new byte[1 << 20]);
        AtomicInteger pages = new AtomicInteger();
        CompletableFuture<Thread> decoder = new CompletableFuture<>();
        try (Session session = session(false, new DecodeListener() {}, source -> {
            decoder.complete(Thread.currentThread());
            pages.incrementAndGet();
        })) {
            session.readAhead(List.of(large), OPTIONS, 1);
            while (!EnumSet.of(Thread.State.WAITING, Thread.State.TERMINATED)
                    .contains(decoder.join().getState())) {
                LockSupport.parkNanos(1_000_000);
            }
        }

        assertThat(pages.get()).isBetween(1, 1 << 19);
        assertThat(decoder.join().isAlive()).isFalse();
    }

    @Test
    void pagesThatWereDecodedAheadWaitForTheirFormat() throws IOException {
        // Long enough to be decoded before its end is seen.
        Path file = Files.write(folder.resolve("one"), Arrays.copyOf(new byte[] {0, 1, 2, 3}, 1 << 16));
        DecodeListener swapping = new DecodeListener() {
            @Override
            public void page(Page page) {
                formats = page.bits().equals(PairFormat.page(1)) ? List.of() : formats;
            }

            @Override
            public void progress(String source, long bytes) {
                formats = List.of(new PairFormat("a"));
            }
        };
        try (Session session = session(false, swapping, source -> {})) {
            session.readAhead(List.of(file), OPTIONS, 1);
            session.read(file, OPTIONS);

            assertThat(session.records()).extracting(NavRecord::key).containsExactly("a 0+1", "a 2+3");
            assertThat(session.summaries().get(0).problems()).isZero();
        }
    }

    private static CompletableFuture<Void> apart(Runnable work) {
        return CompletableFuture.runAsync(work, task -> new Thread(task).start());
    }

    private Session session(boolean live, DecodeListener listener, Consumer<String> beforePage) {
        List<Input> inputs = List.of(new ByteInput(beforePage));
        return new DecodeSession(
                new Services(() -> inputs, () -> formats, List::of, List::of, List::of), listener, live);
    }

    private record ByteInput(Consumer<String> beforePage) implements Input {
        @Override
        public String name() {
            return "byte";
        }

        @Override
        public String description() {
            return name();
        }

        @Override
        public Recognition recognise(byte[] head) {
            return Recognition.CERTAIN;
        }

        @Override
        public InputReader open(Source source, InputSink sink) {
            Channel channel = Channel.of(source.name(), new Satellite(1), Signal.E1B);
            return (data, last) -> {
                while (data.hasRemaining()) {
                    beforePage.accept(source.name());
                    sink.page(channel, "a", PairFormat.page(data.get()), GstTime.ofWeek(1300, 0));
                }
            };
        }
    }
}
