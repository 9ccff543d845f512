package org.galnav.itests.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.galnav.itests.messages.Pages.E11;
import static org.galnav.itests.messages.Pages.ephemeris;
import static org.galnav.itests.messages.Pages.join;
import static org.galnav.itests.messages.Pages.only;
import static org.galnav.itests.messages.Pages.sent;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.record.Ephemeris;
import org.junit.jupiter.api.Test;

class RecoveryTest {
    private static final GstTime NOW = GstTime.ofWeek(1300, 36_000);
    private static final List<Integer> TYPES = List.of(1, 2, 3, 4, 17, 18, 19, 20);

    @Test
    void anyFourWordsOfTwoSubframesGiveTheSet() {
        List<Page> pages = sent(ephemeris(E11, 731, NOW, 1), Signal.E1B, NOW, 60);
        for (int choice = 0; choice < 256; choice++) {
            assertThat(Run.stamped(chosen(pages, choice)).sets())
                    .isEqualTo(
                            Integer.bitCount(choice) >= 4 ? Run.stamped(pages).sets() : Set.of());
        }
    }

    @Test
    void withoutWords1And3TheRealSetsOfSatellitesThatSendParityStillComeOut() {
        Run whole = Run.of("pages/cssrlib_2025-02-15_inav.txt");
        Set<Satellite> sendingParity = only(whole.pages, 17).stream()
                .map(page -> page.channel().satellite())
                .collect(Collectors.toSet());
        List<Page> rest = Pages.without(whole.pages, 1, 3);

        assertThat(Run.stamped(rest).sets())
                .hasSizeGreaterThan(30)
                .isEqualTo(whole.sets().stream()
                        .filter(set -> sendingParity.contains(set.get(0)))
                        .collect(Collectors.toSet()));
        assertThat(Run.stamped(rest, DecodeOptions.DEFAULT.withRecovery(false)).sets())
                .isEmpty();
    }

    @Test
    void parityExpires() {
        Ephemeris set = ephemeris(E11, 59, NOW, 1);
        List<Page> parity = only(sent(set, Signal.E1B, NOW, 30), 17, 19);

        assertThat(Run.stamped(join(parity, only(sent(set, Signal.E1B, NOW.plusSeconds(60), 30), 2, 4, 5)))
                        .sets())
                .hasSize(1);
        assertThat(Run.stamped(join(parity, only(sent(set, Signal.E1B, NOW.plusSeconds(2010), 30), 2, 4, 5)))
                        .sets())
                .isEmpty();
    }

    /** The worst case: IODnav jumps by four between two sub-frames, so the parity's two bits still match. */
    @Property(seed = "7", tries = 20)
    void wordsOfTwoSetsWithTheSameLowBitsNeverMakeAThird(@ForAll @IntRange(min = 2, max = 90) int seed) {
        List<Page> early = sent(ephemeris(E11, 56, NOW, 1), Signal.E1B, NOW, 60);
        List<Page> late = sent(ephemeris(E11, 60, NOW.plusSeconds(2400), seed), Signal.E1B, NOW.plusSeconds(60), 60);
        Set<List<Object>> real = Run.stamped(join(early, late)).sets();

        for (int choice = 0; choice < 256; choice++) {
            if (Integer.bitCount(choice) == 4) {
                assertThat(Run.stamped(join(chosen(early, choice & 0xF0), chosen(late, choice & 0x0F)))
                                .sets())
                        .isSubsetOf(real);
                assertThat(Run.stamped(join(chosen(early, choice & 0x0F), chosen(late, choice & 0xF0)))
                                .sets())
                        .isSubsetOf(real);
            }
        }
    }

    @Test
    void inTheUrbanLogTheFirstEphemerisOfASatelliteComesSooner() {
        List<Page> pages = Run.of("sbf/sbf_2023-12-03_urban.sbf").pages;
        Map<Satellite, Double> with = secondsToFirstSet(pages, DecodeOptions.DEFAULT);
        Map<Satellite, Double> without = secondsToFirstSet(pages, DecodeOptions.DEFAULT.withRecovery(false));
        System.out.println("seconds to the first ephemeris with Reed-Solomon " + with + ", without " + without);

        without.forEach((satellite, seconds) -> assertThat(with.get(satellite)).isLessThanOrEqualTo(seconds));
        assertThat(with).isNotEqualTo(without);
    }

    /** From the start of a satellite's first page to the end of the page at which its first set is published. */
    private static Map<Satellite, Double> secondsToFirstSet(List<Page> pages, DecodeOptions options) {
        Map<Satellite, Double> seconds = new TreeMap<>();
        pages.stream()
                .collect(Collectors.groupingBy(page -> page.channel().satellite()))
                .forEach((satellite, own) -> {
                    Run run = Run.stamped(own, options);
                    run.reported.stream()
                            .filter(Ephemeris.class::isInstance)
                            .findFirst()
                            .ifPresent(set -> seconds.put(
                                    satellite,
                                    run.reportedAt
                                                    .get(set)
                                                    .time()
                                                    .orElseThrow()
                                                    .secondsSince(
                                                            own.get(0).time().orElseThrow())
                                            + 2));
                });
        return seconds;
    }

    /** Word 5, and those of the eight words whose bit is set. */
    private static List<Page> chosen(List<Page> pages, int choice) {
        return pages.stream()
                .filter(page -> Pages.type(page) == 5
                        || (TYPES.contains(Pages.type(page)) && (choice >> TYPES.indexOf(Pages.type(page)) & 1) == 1))
                .toList();
    }
}
