package org.galnav.itests.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.Map;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.live.LiveDecoder;
import org.galnav.api.page.Channel;
import org.galnav.api.pipeline.ChannelSummary;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.coding.Crc;
import org.galnav.example.format.ExampleFormat;
import org.galnav.testing.logs.Log;
import org.galnav.testing.logs.Nominal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceRegistration;

@Tag("exam")
class SwapTest {
    private Exam exam;

    @BeforeEach
    void start() throws IOException {
        exam = new Exam();
    }

    @AfterEach
    void stop() {
        exam.close();
    }

    @Test
    void fifteenMinutesOfPagesAndSymbolsWaitForTheirFormat() throws Exception {
        exam.bundle("org.galnav.format.inav").stop();
        exam.push(Log.QUARTER.path());
        Nominal channel = new Nominal(new Satellite(21), Signal.E1B, "2026-01-01T12:00", 900);
        exam.push("symbols", channel.symbols());
        assertThat(exam.pages(ChannelSummary.PageCounts::held)).isGreaterThanOrEqualTo(Log.QUARTER.pages());
        assertThat(exam.stored(NavRecord.class)).isEmpty();

        exam.bundle("org.galnav.format.inav").start();

        Await.until(() -> assertThat(exam.pages(ChannelSummary.PageCounts::valid))
                .isEqualTo(Log.QUARTER.pages() + channel.pages().size()));
        assertThat(exam.pages(ChannelSummary.PageCounts::dropped)).isZero();
    }

    @Test
    void aStreamThatBeganWhileItsInputWasAwayIsNotLostToAGuess() throws Exception {
        exam.bundle("org.galnav.input.ubx").stop();
        exam.push(Log.SHORT.path());

        exam.bundle("org.galnav.input.ubx").start();

        Await.until(
                () -> assertThat(exam.pages(ChannelSummary.PageCounts::valid)).isEqualTo(Log.SHORT.pages()));
        assertThat(exam.status().sources().get(0).channels()).allMatch(channel -> channel.symbols() == 0);
    }

    @Test
    void theHighestRankWinsAndAFormatThatThrowsCostsOnlyItsOwnChannels() throws Exception {
        MessageFormat inav = exam.service(Pipeline.class).formats().stream()
                .filter(format -> format.name().equals("inav"))
                .findFirst()
                .orElseThrow();
        MessageFormat broken = (MessageFormat) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {MessageFormat.class}, (proxy, method, args) -> {
                    if (method.getName().equals("parse")) {
                        throw new IllegalStateException("a fault in a plug-in");
                    }
                    return method.invoke(inav, args);
                });
        ServiceRegistration<?> usurper =
                exam.register(MessageFormat.class, broken, Map.of(Constants.SERVICE_RANKING, 10));

        exam.push(Log.BOTH_MESSAGES.path()).close();
        assertThat(exam.stored(Ephemeris.class)).isNotEmpty().allMatch(set -> set.message() == Ephemeris.Message.FNAV);

        usurper.unregister();
        exam.push(Log.SHORT.path()).close();
        assertThat(exam.stored(Ephemeris.class))
                .filteredOn(set -> set.message() == Ephemeris.Message.INAV)
                .hasSize(Log.SHORT.sets());
    }

    @Test
    void theExamplePlugInFinishesASetThatItsPredecessorBegan() throws Exception {
        Feed feed = exam.service(LiveDecoder.class).open("pushed", DecodeOptions.DEFAULT);
        Channel channel = Channel.of("pushed", new Satellite(11), new Signal("beacon"));
        feed.page(channel, "example", examplePage(1, -1250), GstTime.ofWeek(1330, 0));
        Bundle plugIn = exam.context.installBundle(Built.EXAMPLE_FORMAT.toUri().toString());
        plugIn.start();
        Await.until(
                () -> assertThat(exam.pages(ChannelSummary.PageCounts::valid)).isOne());

        plugIn.update();
        feed.page(channel, "example", examplePage(2, 2800), GstTime.ofWeek(1330, 1));

        Await.until(() -> assertThat(exam.stored(NavRecord.class))
                .singleElement()
                .asString()
                .startsWith("Telemetry[issue=7, celsius=-12.5, volts=28.0,"));
    }

    private static Bits examplePage(int type, int value) {
        Bits page = Bits.builder(64)
                .put(0, 6, type)
                .put(6, 10, 7)
                .put(16, 16, value)
                .build();
        return new Crc(new ExampleFormat().framing().check()).sealed(page);
    }
}
