package org.galnav.pipeline.processing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.galnav.api.page.SymbolOrigin;

class PageSorterTest {
    private static final GstTime NOW = GstTime.ofWeek(1300, 0);

    @Property(seed = "3", tries = 30)
    void pagesComeBackWholeAndInOrderHoweverFewFitInMemory(@ForAll Random random) {
        List<Page> pages =
                Stream.generate(() -> page(random)).limit(random.nextInt(2000)).toList();

        List<Page> sorted = sorted(pages, 1 + random.nextInt(700));

        assertThat(sorted).isEqualTo(sorted(pages, Integer.MAX_VALUE)).hasSameSizeAs(pages);
        assertThat(new HashSet<>(sorted)).isEqualTo(new HashSet<>(pages));
        assertThat(sorted.stream()
                        .filter(page -> page.start() != null)
                        .map(page -> page.start().from()))
                .isSorted();
    }

    private static List<Page> sorted(List<Page> pages, int capacity) {
        PageSorter sorter = new PageSorter(capacity);
        pages.forEach(sorter::add);
        List<Page> sorted = new ArrayList<>();
        sorter.drain((page, place) -> sorted.add(page));
        return sorted;
    }

    private static Page page(Random random) {
        GstTime time = NOW.plusSeconds(random.nextInt(300));
        PageHeader.Clock clock = new PageHeader.Clock(
                random.nextBoolean() ? OptionalInt.of(1300) : OptionalInt.empty(), random.nextInt(604_800));
        return new Page(
                Channel.of("log" + random.nextInt(2), new Satellite(1 + random.nextInt(5)), Signal.E1B),
                "inav",
                Bits.ofWords(1 + random.nextInt(512), random.longs(8).toArray()),
                random.nextBoolean()
                        ? PageHeader.FAILED
                        : new PageHeader(
                                PageHeader.Kind.DATA, OptionalInt.of(random.nextInt(9)), null, Signal.E1B, clock),
                random.nextInt(9) == 0 ? null : new TimeSpan(time, time.plusSeconds(random.nextInt(2))),
                random.nextBoolean()
                        ? null
                        : new SymbolOrigin(random.nextLong(), random.nextBoolean(), random.nextBoolean()));
    }
}
