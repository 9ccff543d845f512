package org.galnav.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Problem;
import org.galnav.api.pipeline.ProcessorStatus;
import org.galnav.api.pipeline.Session;
import org.galnav.api.processor.Processing;
import org.galnav.api.processor.Processor;
import org.galnav.api.processor.ProcessorContext;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Origin;
import org.junit.jupiter.api.Test;

class ProcessorTest implements DecodeListener {
    private static final GstTime NOW = GstTime.ofWeek(1300, 0);

    private final DefaultPipeline pipeline =
            new DefaultPipeline(List.of(), List.of(new PairFormat("pairs"), new PairFormat("other")), List.of());
    private final List<Problem> problems = new ArrayList<>();
    private final List<String> seen = new ArrayList<>();

    @Test
    void recordedDataComesInOrderOfTimeWhateverTheOrderOfSatellitesAndFiles() {
        pipeline.addProcessor(new Counter("count"), Map.of());
        Session session = pipeline.open(this);
        session.process("count", Map.of());
        push(session.feed("late", DecodeOptions.DEFAULT), "pairs", 2, 2, 4);
        Feed early = session.feed("early", DecodeOptions.DEFAULT);
        push(early, "pairs", 7, 0, 2);
        push(early, "pairs", 1, 0, 1);
        push(early, "other", 3, 0, 1);
        session.close();

        assertThat(seen).containsExactly("E01@0", "E07@0", "E07@1", "Pair@1", "E02@2", "E02@3", "Pair@3");
        assertThat(session.records()).contains(new Count("count", 5));
    }

    @Test
    void oneThatIsNotAskedForIsNotCalledAndOneThatIsNotThereIsRefused() {
        pipeline.addProcessor(new Counter("count"), Map.of());
        try (Session session = pipeline.open(this)) {
            assertThatThrownBy(() -> session.process("cont", Map.of()))
                    .hasMessage("there is no processor 'cont'; there are count");
            assertThatThrownBy(() -> session.process("count", Map.of("wrong", "")))
                    .hasMessage("no settings");
            push(session.feed("a", DecodeOptions.DEFAULT), "pairs", 1, 0, 4);
        }

        assertThat(seen).isEmpty();
    }

    @Test
    void aLiveRunHoldsItsDataWhileTheProcessorIsAwayAndHandsTheMemoryOn() {
        Counter first = new Counter("count");
        pipeline.addProcessor(first, Map.of());
        Session session = pipeline.openLive(this);
        Feed feed = session.feed("a", DecodeOptions.DEFAULT);
        push(feed, "pairs", 1, 0, 3);
        assertThat(seen).hasSize(4);

        pipeline.removeProcessor(first);
        push(feed, "pairs", 1, 3, 5);
        assertThat(session.processors())
                .containsExactly(new ProcessorStatus("count", "not installed; 3 pages and records wait", true));

        pipeline.addProcessor(new Counter("count"), Map.of());
        session.close();
        assertThat(session.records()).contains(new Count("count", 5));
        assertThat(problems).isEmpty();
    }

    @Test
    void aHigherRankTakesOverInMidRun() {
        pipeline.addProcessor(new Counter("count"), Map.of());
        Session session = pipeline.openLive(this);
        Feed feed = session.feed("a", DecodeOptions.DEFAULT);
        push(feed, "pairs", 1, 0, 3);
        Counter better = new Counter("count");
        pipeline.addProcessor(better, Map.of("service.ranking", 1));
        push(feed, "pairs", 1, 3, 5);
        session.close();

        assertThat(better.opened).isEqualTo(1);
        assertThat(session.records()).contains(new Count("count", 5));
    }

    @Test
    void oneThatThrowsIsReportedOnceAndCostsTheOthersNothing() {
        pipeline.addProcessor(new Counter("broken"), Map.of());
        pipeline.addProcessor(new Counter("count"), Map.of());
        Session session = pipeline.openLive(this);
        push(session.feed("a", DecodeOptions.DEFAULT), "pairs", 1, 0, 3);
        session.close();

        assertThat(problems).singleElement().asString().contains("broken", "IllegalStateException");
        assertThat(session.processors()).map(ProcessorStatus::troubled).containsExactly(true, false);
        assertThat(session.records()).contains(new Count("count", 3));
        assertThat(seen).as("what the first published reaches the second").contains("Count@null");
    }

    @Test
    void dataThatWaitedInVainIsReported() {
        Counter counter = new Counter("count");
        pipeline.addProcessor(counter, Map.of());
        Session session = pipeline.open(this);
        session.process("count", Map.of());
        push(session.feed("a", DecodeOptions.DEFAULT), "pairs", 1, 0, 1);
        pipeline.removeProcessor(counter);
        session.close();

        assertThat(problems).singleElement().asString().contains("1 pages and records were lost");
    }

    @Override
    public void problem(Problem problem) {
        problems.add(problem);
    }

    private static void push(Feed feed, String format, int svid, int from, int to) {
        for (int second = from; second < to; second++) {
            feed.page(
                    Channel.of("test", new Satellite(svid), Signal.E1B),
                    format,
                    PairFormat.page(2 * svid * 100 + second),
                    NOW.plusSeconds(second));
        }
    }

    private record Count(String name, int pages) implements NavRecord {
        @Override
        public Origin origin() {
            return new Origin(name, null, Set.of(), null);
        }

        @Override
        public Object key() {
            return this;
        }
    }

    /** Counts in a field of its own, which only {@code suspend} saves. */
    private final class Counter implements Processor {
        private final String name;
        private int opened;

        Counter(String name) {
            this.name = name;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public String description() {
            return name;
        }

        @Override
        public boolean wants(String format) {
            return format.equals("pairs");
        }

        @Override
        public Processing open(ProcessorContext context) {
            if (!context.settings().isEmpty()) {
                throw new GalnavException("no settings");
            }
            opened++;
            int[] saved = context.memory("pages", () -> new int[1]);
            return new Processing() {
                private int pages = saved[0];

                @Override
                public void page(Page page) {
                    if (name.equals("broken")) {
                        throw new IllegalStateException();
                    }
                    pages++;
                    seen.add(page.channel().satellite() + "@"
                            + (int) page.start().from().secondsOfWeek());
                }

                @Override
                public void record(NavRecord record) {
                    GstTime time = record.origin().time();
                    seen.add(record.getClass().getSimpleName() + "@"
                            + (time == null ? null : (Object) (int) time.secondsOfWeek()));
                }

                @Override
                public void suspend() {
                    saved[0] = pages;
                }

                @Override
                public void finish() {
                    context.publish(new Count(name, pages));
                }
            };
        }
    }
}
