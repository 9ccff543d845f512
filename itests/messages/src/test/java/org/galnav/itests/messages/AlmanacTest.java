package org.galnav.itests.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.galnav.itests.messages.Pages.E11;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.format.Broadcast;
import org.galnav.api.page.Page;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.ClockModel;
import org.galnav.api.record.Health;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.Origin;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AlmanacTest {
    private static final GstTime NOW = GstTime.ofWeek(1300, 0);
    private static final GstTime T0A = GstTime.ofWeek(1299, 603_600);

    private final Map<Satellite, Almanac> almanacs = IntStream.rangeClosed(1, 36)
            .mapToObj(AlmanacTest::almanac)
            .collect(Collectors.toMap(Almanac::satellite, a -> a));
    private final Broadcast data = new Broadcast(Pages.ephemeris(E11, 1, NOW, 1), almanacs, null, null, null, null);

    @ParameterizedTest
    @ValueSource(strings = {"e1b", "e5b", "e5a"})
    void allThirtySixComeThroughWithNegativeValuesAndLastWeeksTime(Signal signal) {
        assertThat(Run.unstamped(Pages.sent(data, signal, NOW, 1250)).records(Almanac.class))
                .hasSize(36)
                .allSatisfy(this::assertAsSent);
    }

    @Property(seed = "8", tries = 100)
    void lostPagesNeverJoinThePartsOfTwoSatellites(@ForAll Random random) {
        Signal signal = List.of(Signal.E1B, Signal.E5B, Signal.E5A).get(random.nextInt(3));
        List<Page> pages = new ArrayList<>(Pages.sent(data, signal, NOW, 1200));
        for (int gap = 0; gap < 3; gap++) {
            int from = random.nextInt(8, pages.size() - 45);
            pages.subList(from, from + random.nextInt(signal.equals(Signal.E5A) ? 12 : 35))
                    .clear();
        }

        Run run = random.nextBoolean() ? Run.stamped(pages) : Run.unstamped(pages);

        assertThat(run.reported.stream().filter(Almanac.class::isInstance).map(Almanac.class::cast))
                .isNotEmpty()
                .allSatisfy(this::assertAsSent);
    }

    private void assertAsSent(Almanac decoded) {
        Almanac sent = almanacs.get(decoded.satellite());
        assertThat(decoded.orbit().toe()).isEqualTo(T0A);
        assertThat(decoded.orbit().elements())
                .usingRecursiveComparison()
                .withEqualsForType((one, other) -> Math.abs(one - other) < 1e-3, Double.class)
                .isEqualTo(sent.orbit().elements());
        assertThat(decoded.clock()).isEqualTo(sent.clock());
    }

    private static Almanac almanac(int svid) {
        Orbit.Elements elements = new Orbit.Elements(
                5440.588 - 0.1 * svid, 1e-4 * svid, 0.96, 3 - 0.17 * svid, 0.05 * svid, -0.08 * svid);
        Orbit orbit = new Orbit(T0A, elements, new Orbit.Rates(0, -5e-9, 0), Orbit.Harmonics.NONE);
        return new Almanac(
                new Satellite(svid),
                OptionalInt.of(7),
                orbit,
                new ClockModel(T0A, -svid * 0x1p-19, -0x1p-38, 0),
                Health.UNKNOWN,
                new Origin("test", null, Set.of(), null));
    }
}
