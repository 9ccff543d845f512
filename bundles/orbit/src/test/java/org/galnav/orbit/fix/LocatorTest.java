package org.galnav.orbit.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.galnav.api.Signal.E1B;
import static org.galnav.api.Signal.E5A;
import static org.galnav.api.record.Ephemeris.Message.FNAV;
import static org.galnav.api.record.Ephemeris.Message.INAV;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galnav.api.Signal;
import org.galnav.api.orbit.IonosphereCorrection;
import org.galnav.api.orbit.Locator;
import org.galnav.api.orbit.Observation;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.orbit.Sky;
import org.galnav.api.orbit.Solution;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Sisa;
import org.galnav.orbit.Earth;
import org.galnav.orbit.OrekitOrbits;
import org.galnav.orbit.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocatorTest {
    private final Locator locator = new OrekitLocator();
    private final Scene scene = new Scene(50, 10);
    private final List<Ephemeris> inav = Scene.records(INAV);

    @ParameterizedTest
    @CsvSource({"50, 10", "0, 180", "-90, 0", "89.9, -70", "-33, -71", "1, 104"})
    void findsTheReceiverAnywhereWithoutAStartingPosition(double latitude, double longitude) {
        Scene there = new Scene(latitude, longitude);

        Solution.Fix fix = (Solution.Fix) locator.solver(inav).apply(there.observe(0, E1B));

        assertThat(Earth.vector(fix.position()).distance(there.receiver)).isLessThan(1e-3);
        assertThat(fix.clockOffset()).isCloseTo(Scene.RECEIVER_CLOCK, within(1e-11));
        assertThat(fix.place().latitudeDegrees()).isCloseTo(latitude, within(1e-7));
    }

    @ParameterizedTest(name = "{0} with {1}")
    @CsvSource({
        "e1b, INAV",
        "e1b, FNAV",
        "e1b, FNAV INAV",
        "e5a, FNAV",
        "e5a, INAV",
        "e5b, FNAV INAV",
        "e1b e5a, FNAV",
        "e1b e5a, INAV",
        "e1b e5b, FNAV INAV",
        "e1b e5a e5b, FNAV INAV"
    })
    void clockAndGroupDelayComeFromOneRecordAndAPairCancelsTheIonosphere(String names, String messages) {
        Signal[] signals = Stream.of(names.split(" ")).map(Signal::new).toArray(Signal[]::new);
        List<Ephemeris> records = Stream.of(messages.split(" "))
                .flatMap(name -> Scene.records(Ephemeris.Message.valueOf(name)).stream())
                .toList();

        Solution.Fix fix =
                (Solution.Fix) locator.solver(records).apply(scene.observe(signals.length > 1 ? 0.5 : 0, signals));

        assertThat(error(fix)).isLessThan(1e-3);
        assertThat(fix.ionosphere())
                .isEqualTo(signals.length > 1 ? IonosphereCorrection.DUAL : IonosphereCorrection.NONE);
    }

    @Test
    void aSecondSignalOnFewSatellitesIsPassedOver() {
        List<Observation.Range> ranges = new ArrayList<>(scene.observe(0, E1B).ranges());
        ranges.addAll(scene.observe(0, E5A).ranges().subList(0, 4));

        assertThat(((Solution.Fix) solve(inav, ranges)).ionosphere()).isEqualTo(IonosphereCorrection.NONE);
    }

    @ParameterizedTest
    @CsvSource({"100, 0", "-100, 0", "299792, 0", "-2e7, 0", "300, -500", "299792, 150"})
    void faultyRangesAreRejected(double first, double second) {
        List<Observation.Range> ranges =
                withFault(withFault(scene.observe(0, E1B).ranges(), 1, first), 3, second);

        Solution.Fix fix = (Solution.Fix) solve(inav, ranges);

        assertThat(error(fix)).isLessThan(1e-3);
        assertThat(fix.rejected()).contains(ranges.get(1).satellite()).hasSize(second == 0 ? 1 : 2);
    }

    @Test
    void aFaultAmongFiveSatellitesGivesNoFix() {
        assertThat(reason(inav, withFault(scene.observe(0, E1B).ranges().subList(0, 5), 0, 1000)))
                .contains("5 satellites disagree");
    }

    @Test
    void pdopIsThatOfTheSkyService() {
        Solution.Fix fix = (Solution.Fix) solve(inav, scene.observe(0, E1B).ranges());
        Orbits orbits = new OrekitOrbits();

        Sky.View view = orbits.sky(orbits.constellation(inav, RecordChoice.EPHEMERIS), fix.place(), 10)
                .view(fix.time());

        assertThat(fix.used())
                .isEqualTo(view.looks().stream()
                        .map(look -> look.state().satellite())
                        .toList());
        assertThat(fix.pdop()).isCloseTo(view.dop().pdop(), within(1e-3));
    }

    @Test
    void eachSatelliteThatIsLeftOutHasItsReason() {
        List<Observation.Range> ranges = scene.observe(0, E1B).ranges().subList(0, 7);
        List<NavRecord> records = new ArrayList<>(Scene.records(FNAV));
        Ephemeris.Status good = inav.get(0).status();
        List<Ephemeris.Status> statuses = List.of(
                new Ephemeris.Status(good.sisa(), Records.INAV_OUT, good.bgdE5a(), good.bgdE5b()),
                new Ephemeris.Status(Sisa.NO_PREDICTION, good.health(), good.bgdE5a(), good.bgdE5b()),
                new Ephemeris.Status(good.sisa(), Health.UNKNOWN, good.bgdE5a(), good.bgdE5b()));
        records.removeIf(record -> Stream.of(2, 3)
                .anyMatch(index -> ranges.get(index).satellite().equals(((Ephemeris) record).satellite())));
        IntStream.range(0, 3)
                .forEach(index -> records.add(Records.nominal(
                        ranges.get(index).satellite().svid(), Records.NOON, INAV, statuses.get(index))));

        assertThat(reason(records, ranges))
                .isEqualTo(
                        "3 of the 4 satellites needed; 1 of unknown health or group delay, 2 unhealthy or without a SISA, 1 without a valid ephemeris");
    }

    @Test
    void otherReasonsForNoFixAreNamed() {
        Observation single = scene.observe(0, E1B);

        assertThat(reason(inav, List.of())).isEqualTo("no Galileo satellite was observed");
        assertThat(locator.solver(inav, 80, List.of(IonosphereCorrection.NONE))
                        .apply(single)
                        .toString())
                .contains("below the mask");
        assertThat(locator.solver(inav, 10, List.of(IonosphereCorrection.DUAL))
                        .apply(single)
                        .toString())
                .contains("without both signals");
        assertThat(locator.solver(inav, 10, List.of(IonosphereCorrection.NEQUICK))
                        .apply(single)
                        .toString())
                .contains("no NeQuick-G coefficients");
    }

    @Test
    void wildRangesGiveAnAnswerAndNoException() {
        Function<Observation, Solution> solver = locator.solver(inav);
        List<Observation.Range> all = scene.observe(0, E1B).ranges();
        for (int seed = 0; seed < 200 * Integer.getInteger("galnav.fuzz.rounds", 1); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<Observation.Range> ranges = all.subList(0, 3 + random.nextInt(all.size() - 2));
            for (int faults = random.nextInt(5); faults > 0; faults--) {
                ranges = withFault(
                        ranges,
                        random.nextInt(ranges.size()),
                        random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(12)));
            }
            Solution solution = solver.apply(new Observation(Scene.TIME, ranges));
            assertThat(solution instanceof Solution.Fix fix ? fix.pdop() : 0).isBetween(0.0, 30.0);
        }
    }

    private Solution solve(List<? extends NavRecord> records, List<Observation.Range> ranges) {
        return locator.solver(records).apply(new Observation(Scene.TIME, ranges));
    }

    private String reason(List<? extends NavRecord> records, List<Observation.Range> ranges) {
        return ((Solution.NoFix) solve(records, ranges)).reason();
    }

    private double error(Solution.Fix fix) {
        return Earth.vector(fix.position()).distance(scene.receiver);
    }

    private static List<Observation.Range> withFault(List<Observation.Range> ranges, int index, double metres) {
        List<Observation.Range> changed = new ArrayList<>(ranges);
        Observation.Range range = ranges.get(index);
        changed.set(index, new Observation.Range(range.satellite(), range.signal(), range.metres() + metres));
        return changed;
    }
}
