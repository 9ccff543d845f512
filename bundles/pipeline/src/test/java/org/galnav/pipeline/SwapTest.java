package org.galnav.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.format.ParseContext;
import org.galnav.api.input.Input;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Recognition;
import org.galnav.api.input.Source;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.ChannelSummary;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Problem;
import org.galnav.api.pipeline.Session;
import org.galnav.api.record.NavRecord;
import org.galnav.pipeline.run.Services;
import org.galnav.pipeline.session.DecodeSession;
import org.junit.jupiter.api.Test;

class SwapTest implements DecodeListener {
    private static final Channel ONE = Channel.of("test", new Satellite(1), Signal.E1B);
    private static final Channel TWO = Channel.of("test", new Satellite(2), Signal.E1B);

    private final List<Object> records = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    private List<MessageFormat> formats = List.of(new PairFormat("a"));
    private List<Input> inputs = List.of(new TwoByteInput());
    private final Session session =
            new DecodeSession(new Services(() -> inputs, () -> formats, List::of, List::of, List::of), this, true);
    private final Feed feed = session.feed("test", DecodeOptions.DEFAULT);

    @Override
    public void record(NavRecord record) {
        records.add(record.key());
    }

    @Override
    public void problem(Problem problem) {
        problems.add(problem);
    }

    @Test
    void pagesWaitForTheirFormatAndAHalfCollectedRecordSurvives() {
        send(ONE, "a", 0);
        formats = List.of();
        send(ONE, "a", 1, 2, 3);
        assertThat(counts().held()).isEqualTo(3);

        formats = List.of(new PairFormat("a"));
        session.catchUp();

        assertThat(records).containsExactly("a 0+1", "a 2+3");
        assertThat(counts()).isEqualTo(new ChannelSummary.PageCounts(4, 0, 0, 0, 0));
    }

    @Test
    void beyondTheLimitPagesAreDroppedAndCounted() {
        formats = List.of();

        send(ONE, "a", IntStream.range(0, 3605).toArray());

        assertThat(counts()).isEqualTo(new ChannelSummary.PageCounts(0, 0, 0, 3600, 5));
    }

    @Test
    void aClosedFeedIsStillDecodedWhenItsFormatReturns() {
        formats = List.of();
        send(ONE, "a", 0, 1);
        feed.close();

        formats = List.of(new PairFormat("a"));
        session.catchUp();

        assertThat(records).containsExactly("a 0+1");
        assertThat(session.summaries()).isEmpty();
    }

    @Test
    void aFormatThatIsReplacedInMidCallLeavesNoTrace() {
        send(ONE, "a", 0);
        formats = List.of(new PairFormat("a") {
            @Override
            public void parse(Page page, ParseContext context) {
                super.parse(page, context);
                formats = List.of(new PairFormat("a"));
                throw new NoClassDefFoundError("its bundle was refreshed");
            }
        });

        send(ONE, "a", 1);

        assertThat(records).containsExactly("a 0+1");
        assertThat(problems).isEmpty();
    }

    @Test
    void theHighestRankedFormatIsUsedAndOneThatThrowsHarmsOnlyItsOwnChannels() {
        formats = List.of(new PairFormat("a"), new PairFormat("b"), new PairFormat("a") {
            @Override
            public void parse(Page page, ParseContext context) {
                throw new IllegalStateException("broken");
            }
        });

        send(ONE, "a", 0, 1);
        send(TWO, "b", 0, 1);

        assertThat(records).containsExactly("b 0+1");
        assertThat(counts().dropped()).isEqualTo(2);
        assertThat(problems).singleElement().asString().contains("channel E01-e1b", "format a failed", "broken");
    }

    @Test
    void anInputIsReplacedInTheMiddleOfAMessage() {
        feed.bytes(new byte[] {0, 0, 0}, 0, 3);
        inputs = List.of();
        feed.bytes(new byte[] {1, 0}, 0, 2);
        inputs = List.of(new TwoByteInput());
        feed.bytes(new byte[] {2, 0, 3}, 0, 3);

        assertThat(records).containsExactly("a 0+1", "a 2+3");
    }

    @Test
    void anInterruptionLosesOnlyTheMessageThatItCuts() {
        feed.bytes(new byte[] {0, 0, 9}, 0, 3);
        feed.interrupt();
        feed.bytes(new byte[] {0, 1}, 0, 2);

        assertThat(records).containsExactly("a 0+1");
    }

    @Test
    void tooManyChannelsAreRefused() {
        assertThatThrownBy(() ->
                        IntStream.range(0, 257).forEach(id -> send(Channel.unidentified("test", "c" + id), "a", 0)))
                .isInstanceOf(GalnavException.class)
                .hasMessageContaining("more than 256 channels");
    }

    private void send(Channel channel, String format, int... numbers) {
        IntStream.of(numbers)
                .forEach(number -> feed.page(channel, format, PairFormat.page(number), GstTime.ofWeek(1300, number)));
    }

    private ChannelSummary.PageCounts counts() {
        return session.summaries().get(0).channels().get(0).pages();
    }

    private static final class TwoByteInput implements Input {
        @Override
        public String name() {
            return "two";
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
            return (data, last) -> {
                while (data.remaining() >= 2) {
                    sink.page(ONE, "a", PairFormat.page(data.getShort()), GstTime.ofWeek(1300, 0));
                }
            };
        }
    }
}
