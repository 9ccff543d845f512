package org.galnav.itests.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.galnav.itests.messages.Pages.E11;
import static org.galnav.itests.messages.Pages.ephemeris;
import static org.galnav.itests.messages.Pages.join;
import static org.galnav.itests.messages.Pages.only;
import static org.galnav.itests.messages.Pages.sent;
import static org.galnav.itests.messages.Pages.without;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Problem;
import org.galnav.api.record.ClockModel;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.Origin;
import org.galnav.api.record.SignalHealth;
import org.galnav.api.record.Sisa;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AssemblyTest {
    private static final GstTime NOW = GstTime.ofWeek(1300, 36_000);
    private static final Ephemeris SET = ephemeris(E11, 59, NOW.plusSeconds(-600), 1);
    private static final Ephemeris NEXT = ephemeris(E11, 60, NOW, 2);

    @ParameterizedTest
    @ValueSource(strings = {"e1b", "e5b", "e5a"})
    void halfOfTheNextSetChangesNothing(Signal signal) {
        List<Page> first = sent(SET, signal, NOW, 150);

        Run run = Run.stamped(join(first, only(sent(NEXT, signal, NOW.plusSeconds(150), 150), 1, 2, 5)));

        assertThat(run.ephemerides()).hasSize(1).isEqualTo(Run.stamped(first).ephemerides());
    }

    @Test
    void aSetComesFromBothSignalsAndSaysSo() {
        Run run = Run.stamped(
                join(only(sent(SET, Signal.E5B, NOW, 10), 1, 3, 5), only(sent(SET, Signal.E1B, NOW, 10), 2, 4)));

        assertThat(run.ephemerides())
                .map(Ephemeris::origin)
                .containsExactly(new Origin("inav", E11, Set.of(Signal.E1B, Signal.E5B), NOW.plusSeconds(4)));
    }

    @Test
    void bothMessagesAreKeptAtOneIodNavAndEachKnowsItsOwnSignalsOnly() {
        Run run = Run.stamped(join(sent(withE1bStatus(SET, 1), Signal.E1B, NOW, 30), sent(SET, Signal.E5A, NOW, 50)));

        SignalHealth good = SignalHealth.of(0, 0);
        assertThat(run.ephemerides())
                .map(Ephemeris::health)
                .containsExactly(
                        new Health(SignalHealth.of(1, 0), SignalHealth.UNKNOWN, good),
                        new Health(SignalHealth.UNKNOWN, good, SignalHealth.UNKNOWN));
        assertThat(run.ephemerides())
                .map(set -> set.status().bgdE5b().isPresent())
                .containsExactly(true, false);
    }

    @Test
    void aNewSetWaitsForItsOwnGroupDelay() {
        Run run = Run.stamped(join(sent(SET, Signal.E1B, NOW, 30), sent(NEXT, Signal.E1B, NOW.plusSeconds(30), 30)));

        assertThat(run.ephemerides())
                .map(set -> set.status().bgdE5a())
                .containsExactly(SET.status().bgdE5a(), NEXT.status().bgdE5a());
    }

    @Test
    void aChangeOfHealthWithinASetIsANewRecord() {
        Run run = Run.stamped(
                join(sent(SET, Signal.E1B, NOW, 60), sent(withE1bStatus(SET, 3), Signal.E1B, NOW.plusSeconds(60), 60)));

        assertThat(run.ephemerides()).map(set -> set.health().bits()).containsExactly(0, 6);
    }

    @Test
    void withoutWord5HealthAndGroupDelaysAreUnknown() {
        assertThat(Run.stamped(without(sent(SET, Signal.E1B, NOW, 30), 5)).ephemerides())
                .map(Ephemeris::status)
                .containsExactly(new Ephemeris.Status(
                        new Sisa(107), Health.UNKNOWN, OptionalDouble.empty(), OptionalDouble.empty()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everySignedFnavFieldIsSignExtended(boolean minimum) {
        int[][][] fields = {
            {{36, 31}, {67, 21}, {88, 6}, {143, 10}},
            {{16, 32}, {48, 24}, {136, 32}, {168, 14}},
            {{16, 32}, {48, 32}, {80, 16}, {96, 16}, {112, 16}, {128, 16}, {144, 16}},
            {{16, 16}, {32, 16}}
        };
        List<Page> pages = new ArrayList<>(sent(SET, Signal.E5A, NOW, 40));
        for (int i = 0; i < fields.length; i++) {
            for (int[] field : fields[i]) {
                pages.set(
                        i,
                        Pages.changed(
                                pages.get(i),
                                bits -> bits.put(field[0], field[1], minimum ? 1L << (field[1] - 1) : -1)));
            }
        }
        double pi = 3.1415926535898;
        double[] lowest = new double[33];
        Arrays.setAll(lowest, width -> minimum ? -Math.pow(2, width - 1) : -1);
        double angle = lowest[32] * 0x1p-31 * pi;
        double turn = lowest[16] * 0x1p-29;

        Ephemeris set = Run.stamped(pages).ephemerides().get(0);

        Orbit.Elements elements = set.orbit().elements();
        assertThat(List.of(elements.m0(), elements.omega0(), elements.i0(), elements.omega()))
                .containsOnly(angle);
        assertThat(set.orbit().rates())
                .isEqualTo(new Orbit.Rates(
                        lowest[16] * 0x1p-43 * pi, lowest[24] * 0x1p-43 * pi, lowest[14] * 0x1p-43 * pi));
        assertThat(set.orbit().harmonics())
                .isEqualTo(new Orbit.Harmonics(turn, turn, lowest[16] / 32, lowest[16] / 32, turn, turn));
        assertThat(set.clock())
                .isEqualTo(new ClockModel(
                        SET.clock().toc(), lowest[31] * 0x1p-34, lowest[21] * 0x1p-46, lowest[6] * 0x1p-59));
        assertThat(set.status().bgdE5a()).hasValue(lowest[10] * 0x1p-32);
    }

    @Test
    void dummyAlertAndUnknownPagesAreCountedAndNeverParsed() {
        List<Page> pages = new ArrayList<>(only(sent(SET, Signal.E1B, NOW, 30), 1, 2, 3, 4, 5));
        pages.set(0, Pages.changed(pages.get(0), bits -> bits.put(1, 1, 1).put(121, 1, 1)));
        pages.add(Pages.changed(pages.get(1), bits -> bits.put(2, 6, 63)));
        pages.add(Pages.changed(pages.get(1), bits -> bits.put(2, 6, 40)));

        Run run = Run.stamped(pages);

        assertThat(run.ephemerides()).isEmpty();
        assertThat(run.summary().skipped())
                .containsAllEntriesOf(Map.of("alert page", 1L, "dummy page", 1L, "page of an unknown type", 1L));
    }

    @Test
    void pagesLoggedUnderAnotherSatellitesNumberGiveNoRecordOfIt() {
        Channel wrong = Channel.of("test", new Satellite(36), Signal.E5B);

        Run run = Run.fed(
                DecodeOptions.DEFAULT,
                feed -> sent(SET, Signal.E5B, NOW, 60).forEach(page -> feed.page(wrong, "inav", page.bits(), null)));

        assertThat(run.ephemerides()).isEmpty();
        assertThat(run.problems)
                .map(Problem::cause)
                .containsExactly("given as E36, but a page names E11 as its sender");
    }

    @Property(seed = "4", tries = 100)
    void randomPagesWithAGoodCrcBreakNothing(@ForAll Random random) {
        Signal signal = List.of(Signal.E1B, Signal.E5B, Signal.E5A).get(random.nextInt(3));
        List<Page> pages = new ArrayList<>();
        for (Page page : sent(SET, signal, NOW, 600)) {
            Bits noise = Bits.ofWords(random.nextInt(200), random.longs(4).toArray());
            pages.add(
                    random.nextInt(3) > 0 ? page : Pages.changed(page, bits -> bits.put(random.nextInt(2, 40), noise)));
        }

        Run run = random.nextBoolean() ? Run.stamped(pages) : Run.unstamped(pages);

        assertThat(run.pages).hasSameSizeAs(pages);
        assertThat(run.problems).noneMatch(problem -> problem.cause().contains("failed"));
    }

    private static Ephemeris withE1bStatus(Ephemeris set, int status) {
        Ephemeris.Status old = set.status();
        Health health = new Health(
                SignalHealth.of(status, 0), old.health().e5a(), old.health().e5b());
        return new Ephemeris(
                set.satellite(),
                set.message(),
                set.iodNav(),
                set.orbit(),
                set.clock(),
                new Ephemeris.Status(old.sisa(), health, old.bgdE5a(), old.bgdE5b()),
                set.origin());
    }
}
