package org.galnav.itests.messages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.format.Broadcast;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.page.Page;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.TimeOffset;
import org.junit.jupiter.api.Test;

/** Real pages, parsed to records and encoded again at their own time, which also holds the schedule to the real one. */
class ReencodingTest {
    /** The bits that each type defines, counted from its start; the rest is spare or reserved. */
    private static final Map<Integer, Integer> INAV_BITS =
            Map.of(1, 126, 2, 126, 3, 128, 4, 126, 5, 105, 6, 125, 7, 122, 8, 127, 9, 128, 10, 128);

    private static final Map<Integer, Integer> FNAV_BITS = Map.of(1, 188, 2, 214, 3, 206, 4, 209, 5, 214, 6, 211);

    @Test
    void realWordsComeBackBitForBit() {
        assertWordsComeBack("pages/cssrlib_2025-02-15_inav.txt", 10);
        assertWordsComeBack("pages/cssrlib_2025-02-15_fnav.txt", 6);
    }

    private static void assertWordsComeBack(String log, int types) {
        Run run = Run.of(log);
        Map<Integer, Integer> compared = new TreeMap<>();
        Map<List<Object>, List<Page>> groups =
                run.pages.stream().collect(Collectors.groupingBy(ReencodingTest::almanacGroup));
        for (Page page : run.pages) {
            int type = Pages.type(page);
            if (type >= 1 && type <= types) {
                reencoded(page, groups.get(almanacGroup(page)), run).ifPresent(ours -> {
                    MessageFormat format = Pages.format(page.channel().signal());
                    int defined = (page.format().equals("inav") ? INAV_BITS : FNAV_BITS).get(type);
                    assertThat(format.payload(ours).slice(0, defined))
                            .as("%s", page)
                            .isEqualTo(format.payload(page.bits()).slice(0, defined));
                    compared.merge(type, 1, Integer::sum);
                });
            }
        }
        assertThat(compared)
                .hasSize(types)
                .allSatisfy((type, count) -> assertThat(count).isGreaterThan(25));
    }

    @Test
    void scheduleSyncPatternsAndTimesAreThoseOfARealSatellite() {
        List<Page> real = Run.of("pages/cssrlib_2025-02-15_inav.txt").pages.stream()
                .filter(page -> page.channel().satellite().svid() == 33)
                .toList();
        Broadcast data = Pages.broadcast(Pages.ephemeris(new Satellite(33), 1, GstTime.ofGpsWeek(2353, 579_600), 1));

        assertThat(real).hasSizeGreaterThan(1000).allSatisfy(page -> {
            Bits ours =
                    Run.INAV.encode(data, page.channel().signal(), page.time().orElseThrow());
            assertThat(Run.INAV.inspect(ours)).isEqualTo(page.header());
            assertThat(ours.slice(226, 14)).isEqualTo(page.bits().slice(226, 14));
        });
    }

    /** Empty where the log does not hold all that the page was made from. */
    private static Optional<Bits> reencoded(Page page, List<Page> group, Run run) {
        boolean inav = page.format().equals("inav");
        int type = Pages.type(page);
        if (type >= (inav ? 7 : 5)) {
            return almanacPage(page, group, run);
        }
        GstTime time = page.time().orElseThrow();
        // Word 5 has no IODnav, and word 6 no part of a set.
        Predicate<Ephemeris> sentThen = set -> type <= 4
                ? set.iodNav() == Pages.iodNav(page)
                : type == 6 || time.equals(set.origin().time());
        return run.ephemerides().stream()
                .filter(set -> set.satellite().equals(page.channel().satellite()) && sentThen.test(set))
                .findFirst()
                .map(set -> Pages.format(page.channel().signal())
                        .encode(broadcast(set, Map.of(), run), page.channel().signal(), time));
    }

    /** Three almanacs take 60 s in I/NAV and 100 s in F/NAV. */
    private static List<Object> almanacGroup(Page page) {
        return List.of(
                page.channel(),
                (int) page.time().orElseThrow().secondsOfWeek() / (page.format().equals("inav") ? 60 : 100));
    }

    private static Optional<Bits> almanacPage(Page page, List<Page> group, Run run) {
        GstTime time = page.time().orElseThrow();
        Map<Satellite, Almanac> almanacs = Run.stamped(group).records(Almanac.class).stream()
                .collect(Collectors.toMap(Almanac::satellite, a -> a));
        if (almanacs.size() < 3) {
            return Optional.empty();
        }
        Broadcast data = broadcast(Pages.ephemeris(new Satellite(2), 1, time, 1), almanacs, run);
        // Which F/NAV satellite sends which almanac when is the operator's choice, and pages 5 and 6 hold no time.
        int number = (Collections.min(almanacs.keySet()).svid() - 1) / 3;
        GstTime slot = page.format().equals("inav")
                ? time
                : GstTime.ofWeek(time.week(), 100 * number + time.secondsOfWeek() % 100);
        return Optional.of(Pages.format(page.channel().signal())
                .encode(data, page.channel().signal(), slot));
    }

    private static Broadcast broadcast(Ephemeris set, Map<Satellite, Almanac> almanacs, Run run) {
        Map<TimeOffset.Scale, TimeOffset> offsets =
                run.records(TimeOffset.class).stream().collect(Collectors.toMap(TimeOffset::scale, offset -> offset));
        return new Broadcast(
                set,
                almanacs,
                run.records(Ionosphere.class).get(0),
                offsets.get(TimeOffset.Scale.UTC),
                offsets.get(TimeOffset.Scale.GPS),
                run.records(LeapSecondNotice.class).get(0));
    }
}
