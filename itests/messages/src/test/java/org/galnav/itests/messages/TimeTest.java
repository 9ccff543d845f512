package org.galnav.itests.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.galnav.itests.messages.Pages.E11;
import static org.galnav.itests.messages.Pages.ephemeris;
import static org.galnav.itests.messages.Pages.join;
import static org.galnav.itests.messages.Pages.only;
import static org.galnav.itests.messages.Pages.sent;

import java.io.ByteArrayOutputStream;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.format.Broadcast;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.TimeOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeTest {
    private static final GstTime NOW = GstTime.ofWeek(1300, 36_000);
    private static final Ephemeris SET = ephemeris(E11, 59, NOW, 1);

    @ParameterizedTest
    @CsvSource({
        "1023, 600, 1023, 0",
        "1024, 600, 1024, 0",
        "4095, 600, 4095, 0",
        "1301, 60, 1300, 604200",
        "1300, 604200, 1301, 0",
        "4095, 604200, 4096, 0"
    })
    void toeGetsItsOwnFullWeek(int week, int second, int toeWeek, int toeSecond) {
        GstTime toe = GstTime.ofWeek(toeWeek, toeSecond);
        for (Signal signal : List.of(Signal.E1B, Signal.E5A)) {
            Ephemeris set = Run.unstamped(sent(ephemeris(E11, 1, toe, 1), signal, GstTime.ofWeek(week, second), 150))
                    .ephemerides()
                    .get(0);

            assertThat(List.of(set.orbit().toe(), set.clock().toc())).containsOnly(toe);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1300, 4095})
    void pageTimesRunOnThroughTheEndOfAWeek(int week) {
        List<Page> pages = sent(SET, Signal.E5B, GstTime.ofWeek(week, 604_740), 120);

        assertThat(Run.ofBytes(Pages.symbols(pages), DecodeOptions.DEFAULT).pages)
                .map(Page::time)
                .isEqualTo(pages.stream().map(Page::time).toList());
    }

    @Test
    void pagesAreCountedFromADecodedTimeAndNotPlacedByTheirType() {
        List<Page> pages = sent(SET, Signal.E1B, NOW, 90);

        List<Page> decoded = Run.unstamped(pages).pages;

        assertThat(decoded.subList(15, 30))
                .map(Page::time)
                .isEqualTo(pages.subList(15, 30).stream().map(Page::time).toList());
    }

    @Property(seed = "5", tries = 100)
    void whenALogLosesPagesEachTimeIsRightOrItsBoundsHoldIt(@ForAll Random random) {
        List<Page> pages = Stream.of(
                        sent(SET, Signal.E1B, NOW, 300),
                        sent(ephemeris(new Satellite(4), 59, NOW, 2), Signal.E5B, NOW, 300))
                .flatMap(List::stream)
                .sorted(Comparator.comparing(page -> page.time().orElseThrow()))
                .filter(page -> random.nextInt(4) > 0)
                .toList();
        Map<Channel, List<Page>> decoded =
                Run.unstamped(pages).pages.stream().collect(Collectors.groupingBy(Page::channel));

        pages.forEach(page -> assertThat(decoded.get(page.channel())
                        .remove(0)
                        .start()
                        .contains(page.time().orElseThrow()))
                .isTrue());
    }

    @ParameterizedTest
    @CsvSource({
        "76800, e1b",
        "76800, e5b",
        "76800, e5a",
        "604800, e1b",
        "604800, e5b",
        "604800, e5a",
        "-259200, e1b",
        "10800, e5b"
    })
    void anIodNavThatComesRoundAgainNeverJoinsTwoSets(int gap, Signal signal) {
        int seconds = signal.equals(Signal.E5A) ? 100 : 60;
        List<Page> early = sent(SET, signal, NOW, seconds);
        List<Page> late =
                sent(ephemeris(E11, SET.iodNav(), NOW.plusSeconds(gap), 2), signal, NOW.plusSeconds(gap), seconds);
        Set<List<Object>> real = new HashSet<>(Run.stamped(early).sets());
        real.addAll(Run.stamped(late).sets());

        for (int chosen = 1; chosen < 15; chosen++) {
            List<Page> pages = join(parts(early, chosen), parts(late, ~chosen));

            assertThat(Run.stamped(pages).sets()).isSubsetOf(real);
            assertThat(Run.unstamped(pages).sets()).isSubsetOf(real);
        }
        assertThat(Run.unstamped(join(early, late)).sets()).hasSize(2).isEqualTo(real);
    }

    @Property(seed = "6", tries = 60)
    void afterASlipInTheSymbolsTimesAreRightOrUnknown(@ForAll Random random) {
        List<Page> pages = sent(SET, Signal.E1B, NOW, 120);
        byte[] symbols = Pages.symbols(pages);
        int cut = random.nextInt(10_000, 15_000);
        int lost = random.nextBoolean() ? 500 * random.nextInt(1, 9) : random.nextInt(1, 4000);
        ByteArrayOutputStream slipped = new ByteArrayOutputStream();
        slipped.write(symbols, 0, cut);
        slipped.write(symbols, cut + lost, symbols.length - cut - lost);

        List<Page> decoded =
                Run.ofBytes(slipped.toByteArray(), DecodeOptions.DEFAULT).validPages();

        assertThat(decoded.stream().filter(page -> page.time().isPresent()))
                .hasSizeGreaterThan(38)
                .allSatisfy(page -> assertThat(pages)
                        .anyMatch(truth -> truth.time().equals(page.time())
                                && truth.bits().slice(0, 226).equals(page.bits().slice(0, 226))));
    }

    @Test
    void aComingLeapSecondIsPlacedAndExtendsTheTable() {
        LeapSecondNotice.Leap leap = new LeapSecondNotice.Leap(19, 1323, 3);
        Broadcast data = new Broadcast(SET, Map.of(), null, null, null, new LeapSecondNotice(18, leap, SET.origin()));

        List<LeapSecondNotice> notices =
                Run.unstamped(sent(data, Signal.E1B, NOW, 60)).records(LeapSecondNotice.class);

        assertThat(notices).map(LeapSecondNotice::leap).containsExactly(leap);
        assertThat(LeapSecondNotice.table(notices).on(LocalDate.of(2024, 12, 31)))
                .isEqualTo(18);
        assertThat(LeapSecondNotice.table(notices).on(LocalDate.of(2025, 1, 1))).isEqualTo(19);
    }

    @Test
    void aGgtoOfAllOnesIsNotAvailable() {
        List<Page> pages = sent(SET, Signal.E1B, NOW, 60);

        assertThat(Run.INAV.payload(only(pages, 10).get(0).bits()).signed(86, 42))
                .isEqualTo(-1);
        assertThat(Run.stamped(pages).records(TimeOffset.class))
                .map(TimeOffset::scale)
                .containsExactly(TimeOffset.Scale.UTC);
    }

    /** The pages without parity, and without the parts whose bit is not set. */
    private static List<Page> parts(List<Page> pages, int chosen) {
        return pages.stream()
                .filter(page -> Pages.type(page) < 17)
                .filter(page ->
                        Pages.type(page) < 1 || Pages.type(page) > 4 || (chosen >> (Pages.type(page) - 1) & 1) == 1)
                .toList();
    }
}
