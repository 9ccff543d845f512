package org.galnav.has;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.galnav.has.Sent.pages;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.correction.CorrectionHistory;
import org.galnav.api.correction.HasMessage;
import org.galnav.api.correction.HasStop;
import org.galnav.api.format.Broadcast;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.processor.Processing;
import org.galnav.api.processor.ProcessorContext;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.RecordSet;
import org.galnav.format.cnav.CnavFormat;
import org.galnav.format.cnav.page.HasPage;
import org.junit.jupiter.api.Test;

class PoolTest {
    private static final Bits MASK = Sent.mask(0, "100000", 3).padded(2);
    private static final Bits CLOCKS = Sent.clocks(7, 3, 100);

    /** Within the first clock, and within the mask's GPS satellites. */
    private static final int CLOCK_BIT = 50;

    @Test
    void aMessageWaitsForItsMaskAndIsDatedByThePageThatCompletedIt() {
        Run run = Run.of(join(pages(CLOCKS, 1, 7, 200, 2, 33, 34), pages(MASK, 0, 20, 1, 255, 40)));
        assertThat(run.messages())
                .extracting(
                        HasMessage::bits,
                        HasMessage::checked,
                        message -> message.corrections().size())
                .containsExactly(tuple(MASK, true, 0), tuple(CLOCKS, true, 5));
        assertThat(run.messages().get(1).origin().time()).isEqualTo(Sent.HOUR.plusSeconds(9));
        assertThat(run.problems).isEmpty();
    }

    @Test
    void aWrongPageIsLeftOutWhereverItStands() {
        for (int place = 0; place < 4; place++) {
            List<Page> clocks = pages(CLOCKS, 1, 7, 1, 61, 62, 63);
            clocks.set(place, Sent.wrong(clocks.get(place), CLOCK_BIT));
            Run run = Run.of(join(mask(), clocks));
            assertThat(run.records(HasMessage.class))
                    .extracting(HasMessage::bits)
                    .containsExactly(MASK, CLOCKS);
            assertThat(run.problems).singleElement().asString().contains("restored without 1 of its pages", "E11-e6b");
        }
    }

    @Test
    void oneSurplusPageShowsThatSomethingIsWrongButNotWhat() {
        List<Page> clocks = pages(CLOCKS, 1, 7, 1, 2, 61);
        clocks.set(0, Sent.wrong(clocks.get(0), CLOCK_BIT));
        Run run = Run.of(join(mask(), clocks));
        assertThat(run.records(HasMessage.class)).extracting(HasMessage::bits).containsExactly(MASK);
        assertThat(run.problems)
                .containsExactly("message 1 at 2023-07-08T04:00:08: it is withheld: its 3 pages disagree");
    }

    @Test
    void aPageThatComesTwiceOrSaysNothingIsNoCheck() {
        Run run = Run.of(join(mask(), pages(CLOCKS, 1, 7, 61, 61, 3, 32, 62, 61)));
        assertThat(run.messages()).extracting(HasMessage::checked).containsExactly(true, false);
    }

    @Test
    void anIdThatReturnsIsAnotherMessage() {
        Bits later = Sent.clocks(267, 3, -5);
        Run run = Run.of(join(mask(), pages(CLOCKS, 1, 7, 61), pages(later, 1, 267, 62, 63)));
        assertThat(run.messages()).extracting(HasMessage::bits).containsExactly(MASK, later);
    }

    @Test
    void twoConfirmedMessagesWithOneIdAreBothVoid() {
        Run run = Run.of(join(mask(), pages(CLOCKS, 1, 7, 61, 62, 63), pages(Sent.clocks(7, 3, 1), 1, 10, 71, 72, 73)));
        assertThat(run.messages()).extracting(HasMessage::bits).containsExactly(MASK);
    }

    @Test
    void aMaskOfAnotherHalfHourIsNotUsed() {
        Run run = Run.of(join(mask(), pages(Sent.clocks(1907, 3, 1), 1, 1907, 61, 62, 63)));
        assertThat(run.messages())
                .hasSize(2)
                .allMatch(message -> message.corrections().isEmpty());
    }

    @Test
    void withoutTimesMessagesHaveOnlyTheirTimeOfHourAndAGapMixesNothing() {
        Bits afterGap = Sent.clocks(267, 3, -5);
        Run run = Run.of(join(
                        mask(),
                        pages(CLOCKS, 1, 7, 61, 62, 63),
                        pages(Sent.clocks(17, 3, 9), 2, 17, 61),
                        pages(afterGap, 1, 267, 61, 62, 63),
                        pages(Sent.clocks(277, 3, 8), 2, 277, 62))
                .stream()
                .map(Sent::untimed)
                .toList());
        assertThat(run.messages()).extracting(HasMessage::bits).containsExactly(MASK, CLOCKS, afterGap);
        assertThat(run.messages()).allMatch(message -> message.reference().isEmpty());
    }

    @Test
    void theStatusDontUseDiscardsPagesAndMasks() {
        HasPage stop = new HasPage(HasPage.Status.DO_NOT_USE, 0, 1, 1, HasPage.padding(HasPage.PAYLOAD_BITS));
        Run run = Run.of(join(
                mask(),
                pages(CLOCKS, 1, 7, 61),
                List.of(Sent.page(stop, 8), Sent.page(stop, 9)),
                pages(CLOCKS, 1, 10, 62),
                pages(Sent.clocks(17, 3, 1), 2, 17, 61, 62, 63)));
        assertThat(run.records(HasStop.class))
                .extracting(record -> record.origin().time())
                .containsExactly(Sent.HOUR.plusSeconds(9));
        assertThat(run.messages())
                .hasSize(2)
                .allMatch(message -> message.corrections().isEmpty());
        assertThat(run.problems).singleElement().asString().contains("don't use");
    }

    @Test
    void liveAnUncheckedMessageGoesOutAfterAWaitAndIsWithdrawnByALatePage() {
        Live live = new Live();
        List<Page> clocks = pages(CLOCKS, 1, 7, 1, 2, 61, 62);
        live.give(join(mask(), List.of(Sent.wrong(clocks.get(0), CLOCK_BIT), clocks.get(1))));
        assertThat(live.messages()).hasSize(1);
        live.waitSeconds(3);
        assertThat(live.messages()).extracting(HasMessage::checked).containsExactly(true, false);
        live.give(clocks.subList(2, 3));
        assertThat(live.messages()).hasSize(1);
        live.give(clocks.subList(3, 4));
        assertThat(live.messages()).extracting(HasMessage::bits).containsExactly(MASK, CLOCKS);
        live.waitSeconds(1);
        assertThat(live.state).isEqualTo("operational, last message for 2023-07-08T04:00:07");
        live.waitSeconds(62);
        assertThat(live.state).startsWith("no message since");
    }

    @Test
    void liveWhatWasReadWithAWrongMaskIsWithdrawnWithItAndReadAgain() {
        Live live = new Live();
        List<Page> mask = pages(MASK, 0, 0, 1, 2, 61, 62);
        live.give(List.of(Sent.wrong(Sent.wrong(mask.get(0), 40), 41), mask.get(1)));
        live.waitSeconds(3);
        live.give(pages(CLOCKS, 1, 7, 61, 62, 63));
        assertThat(live.messages().get(1).corrections().get(0).satellite()).hasToString("G02");
        live.give(mask.subList(2, 3));
        assertThat(live.messages()).isEmpty();
        live.give(mask.subList(3, 4));
        assertThat(live.messages().get(1).corrections().get(0).satellite()).hasToString("G01");
    }

    @Test
    void simulatedSatellitesArePooledAcrossSources() {
        CnavFormat format = new CnavFormat();
        List<Page> pages = new ArrayList<>();
        for (int svid : new int[] {1, 19, 36}) {
            Satellite satellite = new Satellite(svid);
            @SuppressWarnings("NullAway") // only the satellite is read
            Broadcast data = new Broadcast(
                    new Ephemeris(satellite, null, 0, null, null, null, null), Map.of(), null, null, null, null);
            GstTime start = Sent.HOUR.plusSeconds(21);
            Bits bits = format.encode(data, Signal.E6B, start);
            pages.add(new Page(
                    Channel.of("log " + svid, satellite, Signal.E6B),
                    "cnav",
                    bits,
                    format.inspect(bits),
                    TimeSpan.at(start),
                    null));
        }
        assertThat(Run.of(pages).messages())
                .extracting(
                        HasMessage::timeOfHour,
                        HasMessage::testMode,
                        HasMessage::checked,
                        message -> message.corrections().size())
                .containsExactly(tuple(20, true, true, 36));
    }

    private static List<Page> mask() {
        return pages(MASK, 0, 0, 1, 2, 33);
    }

    @SafeVarargs
    private static List<Page> join(List<Page>... parts) {
        return Stream.of(parts).flatMap(List::stream).toList();
    }

    /** A live run whose clock is the test's, and whose processor is replaced before every batch of pages. */
    private static final class Live implements ProcessorContext {
        private final Map<String, Object> memory = new HashMap<>();
        private final RecordSet records = new RecordSet();
        private Processing work = new Processing() {};
        private Instant now = Instant.EPOCH;
        String state = "";

        void give(List<Page> pages) {
            work.suspend();
            work = new HasProcessor().open(this);
            pages.forEach(work::page);
        }

        void waitSeconds(int seconds) {
            for (int second = 0; second < seconds; second++) {
                now = now.plusSeconds(1);
                work.tick(now);
            }
        }

        List<HasMessage> messages() {
            return new CorrectionHistory(records.list(NavRecord.class)).messages();
        }

        @Override
        public Map<String, String> settings() {
            return Map.of();
        }

        @Override
        public boolean live() {
            return true;
        }

        @Override
        public Optional<Instant> arrival() {
            return Optional.of(now);
        }

        @Override
        @SuppressWarnings("unchecked")
        public <T> T memory(String name, Supplier<T> initial) {
            return (T) memory.computeIfAbsent(name, first -> initial.get());
        }

        @Override
        public void publish(NavRecord record) {
            records.add(record);
        }

        @Override
        public void problem(String place, String cause) {}

        @Override
        public void status(String text, boolean troubled) {
            state = text;
        }
    }
}
