package org.galnav.itests.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.galnav.itests.messages.Pages.E11;
import static org.galnav.itests.messages.Pages.only;
import static org.galnav.itests.messages.Pages.sent;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.format.Broadcast;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Session;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Several sources in one run, and what a live run does with time. */
class SourcesTest {
    private static final GstTime NOW = GstTime.ofWeek(1330, 36_000);
    private static final Ephemeris SET = Pages.ephemeris(E11, 59, NOW.plusSeconds(-600), 1);

    @ParameterizedTest
    @ValueSource(strings = {"e1b", "e5a"})
    void aLogThatIsCutAnywhereGivesTheSameRecordsInEitherOrder(Signal signal) {
        List<Page> log = Pages.join(
                sent(withAlmanacs(SET), signal, NOW, 300),
                sent(withAlmanacs(Pages.ephemeris(E11, 60, NOW, 2)), signal, NOW.plusSeconds(300), 300));
        List<OrbitRecord> whole = Sources.only(OrbitRecord.class, Sources.files(log));

        for (int cut = log.size() / 2 - 8; cut < log.size() / 2 + 20; cut++) {
            List<Page> first = log.subList(0, cut);
            List<Page> second = log.subList(cut, log.size());
            assertThat(Sources.only(OrbitRecord.class, Sources.files(first, second)))
                    .as("cut at %d", cut)
                    .hasSameElementsAs(whole);
            assertThat(Sources.only(OrbitRecord.class, Sources.files(second, first)))
                    .as("cut at %d", cut)
                    .hasSameElementsAs(whole);
        }
    }

    @Test
    void twoReceiversCompleteASetThatNeitherHas() {
        List<Page> log = sent(SET, Signal.E1B, NOW, 30);
        List<List<Page>> halves = List.of(only(log, 1, 2), only(log, 3, 4, 5));

        for (List<NavRecord> records : List.of(
                Sources.files(halves, new Sources()),
                Sources.files(halves.get(1), halves.get(0)),
                Sources.live(halves, new Random(1)))) {
            assertThat(Sources.only(Ephemeris.class, records))
                    .isEqualTo(Sources.only(Ephemeris.class, Sources.files(log)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"e1b", "e5a"})
    void aReceiverThatLagsCostsNoAlmanac(Signal signal) {
        List<Page> log = sent(withAlmanacs(SET), signal, NOW, 900);
        int lag = log.size() * 120 / 900;
        Sources listener = new Sources();
        try (Session session = Run.PIPELINE.openLive(listener)) {
            Feed prompt = session.feed("prompt", DecodeOptions.DEFAULT);
            Feed late = session.feed("late", DecodeOptions.DEFAULT);
            for (int i = 0; i < log.size(); i++) {
                Sources.push(log.get(i), prompt, "prompt");
                if (i >= lag) {
                    Sources.push(log.get(i - lag), late, "late");
                }
            }
        }

        assertThat(listener.stored.list(Almanac.class))
                .hasSizeGreaterThan(10)
                .hasSameElementsAs(Sources.only(Almanac.class, Sources.files(log)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSetThatWaitsForItsStatusComesWhenItsSourceEndsAndGivesWayToTheWholeOne(boolean removed) {
        List<Page> log = sent(SET, Signal.E1B, NOW, 60);
        Sources listener = new Sources();
        Session session = Run.PIPELINE.openLive(listener);
        Feed feed = session.feed("a", DecodeOptions.DEFAULT);
        only(log.subList(0, 15), 1, 2, 3, 4).forEach(page -> Sources.push(page, feed, "a"));
        assertThat(listener.stored.list(Ephemeris.class)).isEmpty();

        (removed ? (Runnable) feed::close : (Runnable) session::flush).run();
        assertThat(listener.stored.list(Ephemeris.class)).map(Ephemeris::health).containsExactly(Health.UNKNOWN);

        Feed again = removed ? session.feed("a", DecodeOptions.DEFAULT) : feed;
        log.subList(15, 30).forEach(page -> Sources.push(page, again, "a"));
        assertThat(listener.stored.list(Ephemeris.class))
                .map(set -> set.health().healthy())
                .containsExactly(true);
    }

    @Test
    void livePagesOfALogWithoutStampsGetTheirTimeAndNeverAWrongOne() {
        List<Page> log = new ArrayList<>(sent(SET, Signal.E1B, NOW, 600));
        log.remove(95);
        Sources listener = new Sources();
        Feed feed = Run.PIPELINE.openLive(listener).feed("test", DecodeOptions.DEFAULT);
        log.forEach(page -> feed.page(page.channel(), page.format(), page.bits(), null));

        assertThat(listener.pages).hasSizeGreaterThan(log.size() - 3);
        assertThat(listener.pages.stream().filter(page -> page.time().isPresent()))
                .hasSizeGreaterThan(log.size() - 20);
        for (int i = 8; i < listener.pages.size(); i++) {
            assertThat(listener.pages.get(i).start().contains(log.get(i).time().orElseThrow()))
                    .isTrue();
        }
    }

    @Test
    void realUbloxLogsGiveLiveWhatTheyGiveAsFiles() throws IOException {
        for (String name : List.of("ubx/ubx_2024-02-02_e1b.ubx", "ubx/ubx_2026-04-18_e1b_e5a_e6.ubx")) {
            byte[] log = Files.readAllBytes(SharedData.path(name));
            Sources listener = new Sources();
            try (Feed feed =
                    Run.PIPELINE.openLive(listener).feed(SharedData.path(name).toString(), DecodeOptions.DEFAULT)) {
                for (int at = 0; at < log.length; at += 1000) {
                    feed.bytes(log, at, Math.min(1000, log.length - at));
                }
            }
            Run file = Run.of(name);
            Set<Page> exact =
                    file.pages.stream().filter(page -> page.time().isPresent()).collect(Collectors.toSet());

            assertThat(listener.pages.stream().filter(page -> page.time().isPresent()))
                    .hasSizeGreaterThan(exact.size() * 99 / 100)
                    .allMatch(exact::contains);
            assertThat(listener.stored.list(Ephemeris.class)).hasSameElementsAs(file.ephemerides());
        }
    }

    private static Broadcast withAlmanacs(Ephemeris set) {
        Map<Satellite, Almanac> almanacs = IntStream.rangeClosed(1, 36)
                .mapToObj(Satellite::new)
                .collect(Collectors.toMap(
                        satellite -> satellite,
                        satellite -> new Almanac(
                                satellite, OptionalInt.empty(), SET.orbit(), SET.clock(), Sets.GOOD, SET.origin())));
        return new Broadcast(set, almanacs, null, null, null, null);
    }
}
