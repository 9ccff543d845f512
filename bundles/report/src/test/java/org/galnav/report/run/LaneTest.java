package org.galnav.report.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.galnav.api.format.ConvolutionalCode;
import org.galnav.api.format.Framing;
import org.galnav.api.format.PageCheck;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.galnav.api.page.SymbolOrigin;
import org.galnav.api.page.SyncEvent;
import org.junit.jupiter.api.Test;

class LaneTest {
    static final Framing FRAMING = new Framing(
            Bits.ofBinary("101101110000"),
            50,
            ConvolutionalCode.GALILEO,
            new Framing.Interleaver(61, 8),
            1,
            PageCheck.after(214, 0x1864CFB),
            Map.of());
    private static final Channel CHANNEL = Channel.unidentified("file", "1");
    private static final GstTime START = GstTime.ofWeek(1300, 0);

    private final Lane lane = new Lane(CHANNEL);

    @Test
    void pagesBecomeRunsOfValidRescuedFailedAndMissing() {
        add(0, 0, true, false);
        add(500, 10, true, false);
        add(1000, 20, true, true);
        add(1500, 30, false, false);
        add(3500, 70, true, false);

        assertThat(lane.bins().runs())
                .hasToString(
                        "[[0, 2, 2, 0, 0, 0, 0], [2, 3, 0, 1, 0, 0, 0], [3, 4, 0, 0, 0, 1, 0], [4, 7, 0, 0, 0, 0, 3], [7, 8, 1, 0, 0, 0, 0]]");
    }

    @Test
    void aTimeThatComesLateIsCountedBackToTheFirstPage() {
        add(40, null, true, false);
        add(1040, 20, true, false);

        assertThat(lane.origin()).contains(START);
    }

    @Test
    void eventsThatComeAheadOfTheirPagesStandOnEitherSideOfAGap() {
        lane.sync(new SyncEvent(SyncEvent.Kind.LOCK, 0, 0));
        lane.sync(new SyncEvent(SyncEvent.Kind.LOSS, 500, 0));
        lane.sync(new SyncEvent(SyncEvent.Kind.LOCK, 700, 0));
        lane.sync(new SyncEvent(SyncEvent.Kind.LOSS, 1200, 0));
        add(0, 0, true, false);
        add(700, 3000, true, false);

        assertThat(lane.marks()).extracting(Lane.Mark::place).containsExactly(0.0, 10.0, 3000.0, 3010.0);
    }

    @Test
    void aLongRunKeepsItsCountsInABoundedNumberOfBins() {
        for (int page = 0; page < 300_000; page++) {
            add(1000L * page, 20 * page, page % 3 != 0, false);
        }

        List<List<Long>> runs = lane.bins().runs();
        assertThat(runs).hasSizeBetween(512, 1024);
        assertThat(IntStream.of(2, 5, 6)
                        .mapToLong(column ->
                                runs.stream().mapToLong(run -> run.get(column)).sum()))
                .containsExactly(200_000L, 100_000L, 299_999L);
    }

    @Test
    void theFoldPassesOverNoiseAndPeaksAtAnInvertedPattern() {
        Random random = new Random(1);
        byte[] symbols = new byte[20_000];
        for (int i = 0; i < symbols.length; i++) {
            int place = Math.floorMod(i - 495, 500);
            boolean one = i >= 10_000 && place < 12 ? !FRAMING.sync().get(place) : random.nextBoolean();
            symbols[i] = (byte) (one ? -20 : 20);
        }
        SyncFold fold = new SyncFold(FRAMING);

        fold.add(symbols, 0, 7);
        fold.add(symbols, 7, symbols.length - 7);

        assertThat(fold.window().start()).isEqualTo(10_000);
        assertThat(fold.window().values().get(495)).isCloseTo(-1, within(1e-9));
        assertThat(fold.window().values().stream().filter(value -> Math.abs(value) > 0.6))
                .hasSize(1);
    }

    @Test
    void aChannelWithoutPagesShowsItsLastTenWholePagesOfNoise() {
        byte[] noise = new byte[10_003];
        new Random(1).nextBytes(noise);

        lane.folds(List.of(FRAMING)).forEach(fold -> fold.add(noise, 0, noise.length));

        assertThat(lane.correlation().orElseThrow().start()).isEqualTo(5000);
        assertThat(lane.correlation().orElseThrow().peak()).isLessThan(0.5);
    }

    private void add(long index, Integer second, boolean valid, boolean rescued) {
        lane.page(
                new Page(
                        CHANNEL,
                        "fnav",
                        Bits.builder(244).build(),
                        valid ? PageHeader.of(PageHeader.Kind.DATA, 1) : PageHeader.FAILED,
                        second == null ? null : TimeSpan.at(START.plusSeconds(second)),
                        new SymbolOrigin(index, false, rescued)),
                FRAMING);
    }
}
