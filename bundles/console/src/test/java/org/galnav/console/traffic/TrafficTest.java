package org.galnav.console.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.page.Channel;
import org.galnav.api.page.MeasurementEpoch;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.junit.jupiter.api.Test;

class TrafficTest {
    private static final GstTime START = GstTime.ofWeek(1400, 0);
    private static final Satellite E11 = new Satellite(11);

    private long hostSeconds;
    private final Traffic traffic = new Traffic(() -> TimeUnit.SECONDS.toNanos(hostSeconds));

    @Test
    void failedAndMissingPagesAreLostButThoseOutOfViewAreNot() {
        for (int second : new int[] {0, 2, 4, 10, 12, 300, 302}) {
            page(second, second != 12);
        }
        assertThat(lately(302).lostShare()).isEqualTo(3 / 9.0);
        assertThat(lately(1000).lostShare()).isZero();
        assertThat(lately(1300)).isEqualTo(new Lately(START.plusSeconds(302), null, Map.of()));
    }

    @Test
    void theHostsClockCarriesTheTimeOnAndAWrongTimeDoesNotStay() {
        page(0, true);
        page(500, false);
        hostSeconds = 40;
        assertThat(traffic.now()).contains(START.plusSeconds(40));
        page(9_000_000, true);
        hostSeconds = 110;
        page(110, true);
        assertThat(traffic.now()).contains(START.plusSeconds(110));
        assertThat(lately(110).heard()).isEqualTo(START.plusSeconds(110));
    }

    @Test
    void theTimeOfTheLastRecordDoesNotStandStill() {
        hostSeconds = 5;
        assertThat(traffic.carriedOn(START)).isEqualTo(START);
        hostSeconds = 65;
        assertThat(traffic.carriedOn(START)).isEqualTo(START.plusSeconds(60));
        assertThat(traffic.carriedOn(START.plusSeconds(1))).isEqualTo(START.plusSeconds(1));
    }

    @Test
    void theStrongestReceiverGivesTheStrengthUntilItStops() {
        measure(0, 45);
        measure(1, 30);
        assertThat(lately(1).cn0()).containsEntry(Signal.E1B, 45.0);
        measure(20, 30);
        assertThat(lately(20).cn0()).containsEntry(Signal.E1B, 30.0);
        assertThat(lately(90).cn0()).isEmpty();
    }

    @Test
    void onlyADayIsKept() {
        IntStream.range(0, 3 * 1440).forEach(minute -> page(60 * minute, true));
        assertThat(traffic.day(E11, START.plusSeconds(3 * 86_400 - 1))).hasSize(288);
        assertThat(traffic.day(E11, START.plusSeconds(86_400))).isEmpty();
    }

    private Lately lately(int second) {
        return traffic.lately(E11, START.plusSeconds(second));
    }

    private void page(int second, boolean valid) {
        PageHeader header = valid ? PageHeader.of(PageHeader.Kind.DATA, 0) : PageHeader.FAILED;
        traffic.page(new Page(
                Channel.of("roof", E11, Signal.E1B),
                "inav",
                Bits.ofHex("00"),
                header,
                TimeSpan.at(START.plusSeconds(second)),
                null));
    }

    private void measure(int second, double cn0) {
        traffic.measurements(new MeasurementEpoch(
                "roof",
                START.plusSeconds(second),
                List.of(new MeasurementEpoch.Measurement(
                        E11, Signal.E1B, OptionalDouble.empty(), OptionalDouble.of(cn0)))));
    }
}
