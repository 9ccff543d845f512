package org.galnav.itests.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.galnav.itests.messages.Pages.E11;
import static org.galnav.itests.messages.Pages.join;
import static org.galnav.itests.messages.Pages.sent;
import static org.galnav.itests.messages.Sets.BAD;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.LeapSeconds;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.format.Broadcast;
import org.galnav.api.orbit.OrbitSource;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.orbit.Usability;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Session;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Origin;
import org.galnav.api.record.ReducedEphemeris;
import org.galnav.api.record.Sisa;
import org.galnav.api.state.NavigationState;
import org.galnav.rinex.Rinex3Exporter;
import org.galnav.yuma.YumaExporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InForceTest {
    private static final GstTime NOW = GstTime.ofWeek(1330, 36_000);
    private static final Ephemeris SET = Pages.ephemeris(E11, 59, NOW.plusSeconds(-600), 1);

    @ParameterizedTest
    @ValueSource(strings = {"e1b", "e5b", "e5a"})
    void aWarningThatReturnsIsAThirdRecordHoweverManyHearIt(Signal signal) {
        List<Page> log = join(
                join(sent(Sets.with(SET, BAD), signal, NOW, 150), sent(SET, signal, at(150), 150)),
                sent(Sets.with(SET, BAD), signal, at(300), 150));
        List<Page> late = log.subList(log.size() / 5, log.size());

        for (List<NavRecord> records :
                List.of(Sources.files(log), Sources.files(late, log), Sources.files(log, late))) {
            assertThat(Sources.only(Ephemeris.class, records))
                    .map(set -> set.health().healthy())
                    .containsExactly(false, true, false);
            assertThat(Sources.text(new Rinex3Exporter(), records))
                    .isEqualTo(Sources.text(new Rinex3Exporter(), Sources.files(log)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"e1b", "e5a"})
    void oneReceiverHearsAWarningInAnothersGap(Signal signal) {
        List<Page> gappy = join(sent(SET, signal, NOW, 150), sent(SET, signal, at(450), 150));
        List<NavRecord> records = Sources.files(sent(Sets.with(SET, BAD), signal, at(150), 150), gappy);

        for (List<NavRecord> read : List.of(records, Sources.throughRinex(records))) {
            assertThat(Stream.of(140, 290, 440, 590).map(second -> healthy(read, signal, second)))
                    .containsExactly(true, false, false, true);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"e1b", "e5a"})
    void aWarningWithoutASetCountsHoursLater(Signal signal) {
        Ephemeris next = Sets.with(Pages.ephemeris(E11, 72, at(7200), 2), BAD);
        List<Page> alone = Pages.only(sent(next, signal, at(7800), 50), signal.equals(Signal.E5A) ? 1 : 5);
        List<NavRecord> records = Sources.files(join(sent(SET, signal, NOW, 150), alone));

        for (List<NavRecord> read : List.of(records, Sources.throughRinex(records))) {
            assertThat(Stream.of(7700, 7900).map(second -> healthy(read, signal, second)))
                    .containsExactly(true, false);
        }
    }

    @ParameterizedTest
    @CsvSource({"e1b, 1, 107", "e5a, 1, 107", "e1b, 0, 255", "e5a, 0, 255"})
    void aLaterSetWithAnEarlierToeWarnsAndTakesItBack(Signal signal, int hs, int sisa) {
        Ephemeris older = Pages.ephemeris(E11, 50, at(-3000), 2);
        Health health = hs == 0 ? Sets.GOOD : BAD;
        List<NavRecord> warned = Sources.files(join(
                sent(SET, signal, NOW, 600), sent(Sets.with(older, new Sisa(sisa), health, 0), signal, at(600), 150)));
        List<NavRecord> cleared = Sources.files(join(
                sent(Sets.with(SET, new Sisa(sisa), health, 0), signal, NOW, 600), sent(older, signal, at(600), 150)));

        assertThat(Stream.of(590, 740).map(second -> healthy(warned, signal, second)))
                .containsExactly(true, false);
        assertThat(Stream.of(590, 740).map(second -> healthy(cleared, signal, second)))
                .containsExactly(false, true);
        assertThat(NavigationState.of(cleared)
                        .record(E11, Sets.choice(signal), at(740))
                        .orElseThrow()
                        .orbit()
                        .toe())
                .isEqualTo(at(-3000));
    }

    @ParameterizedTest
    @ValueSource(strings = {"e1b", "e5a"})
    void anotherReceiversAllClearDoesNotEndAWarningThatIsStillHeard(Signal signal) {
        List<NavRecord> records =
                Sources.files(sent(Sets.with(SET, BAD), signal, NOW, 600), sent(SET, signal, at(150), 150));

        for (List<NavRecord> read : List.of(records, Sources.throughRinex(records))) {
            assertThat(Stream.of(140, 290, 590)).noneMatch(second -> healthy(read, signal, second));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"e1b", "e5a"})
    void aWarningWithoutATimeMayBeTheLastWord(Signal signal) {
        List<NavRecord> records = new ArrayList<>(Sources.files(sent(SET, signal, NOW, 150)));
        Ephemeris bad = Sources.only(Ephemeris.class, Sources.files(sent(Sets.with(SET, BAD), signal, NOW, 150)))
                .get(0);
        Origin undated = new Origin("rtcm", E11, Set.of(), null);
        records.add(new Ephemeris(E11, bad.message(), bad.iodNav(), bad.orbit(), bad.clock(), bad.status(), undated));

        for (List<NavRecord> read : List.of(records, Sources.throughRinex(records))) {
            assertThat(healthy(read, signal, 1800)).isFalse();
        }
    }

    @Test
    void napaOutlastsTheSetThatBroughtIt() {
        Ephemeris older = Sets.with(Pages.ephemeris(E11, 50, at(-6000), 2), Sisa.NO_PREDICTION, Sets.GOOD, 0);
        List<NavRecord> records =
                Sources.files(join(sent(SET, Signal.E1B, NOW, 600), sent(older, Signal.E1B, at(600), 150)));

        assertThat(Stream.of(590, 8000, 9000).map(second -> healthy(records, Signal.E1B, second)))
                .containsExactly(true, false, false);
    }

    @Test
    void aFileThatRepeatsALogsSystemDataCountsInEitherOrder() {
        List<Page> log = join(
                sent(system(SET, 50, 18), Signal.E1B, NOW, 60), sent(system(SET, 60, 18), Signal.E1B, at(600), 60));
        Ionosphere returned = new Ionosphere(50, 0, 0, 0, new Origin("rinex", E11, Set.of(), at(1800)));

        for (List<String> order : List.of(List.of("log", "file"), List.of("file", "log"))) {
            Session session = Run.PIPELINE.open(new Sources());
            for (String name : order) {
                try (Feed feed = session.feed(name, DecodeOptions.DEFAULT)) {
                    if (name.equals("log")) {
                        log.forEach(page -> Sources.push(page, feed, name));
                    } else {
                        feed.record(returned);
                    }
                }
            }
            session.close();

            assertThat(NavigationState.of(session.records()).ionosphere(at(1900)))
                    .as(order.toString())
                    .map(inForce -> inForce.record().ai0())
                    .contains(50.0);
        }
    }

    @Test
    void anUnhealthySatellitesIonosphereKeepsItsWarningDaysLater() {
        List<NavRecord> records = Sources.files(
                Pages.only(sent(system(Sets.with(SET, BAD), 50, 18), Signal.E1B, NOW, 60), 5),
                Pages.only(sent(Pages.ephemeris(E11, 9, at(300_000), 3), Signal.E5A, at(300_000), 50), 1, 2, 3, 4));
        List<NavRecord> kept = records.stream()
                .filter(record ->
                        record instanceof Ephemeris || record.origin().format().equals("inav"))
                .toList();

        assertThat(Sources.text(new Rinex3Exporter(), kept)).contains("5.0000E+01", "from an unhealthy satellite");
    }

    @Test
    void aReducedEphemerisIsNotValidUnderAWarning() {
        List<NavRecord> records = Sources.files(join(
                Pages.only(sent(SET, Signal.E1B, NOW, 60), 0, 5, 16), Sets.dummies(sent(SET, Signal.E1B, at(60), 30))));
        NavigationState state = NavigationState.of(records);

        assertThat(state.record(E11, RecordChoice.EPHEMERIS, at(55))).containsInstanceOf(ReducedEphemeris.class);
        assertThat(state.record(E11, RecordChoice.EPHEMERIS, at(65))).isEmpty();
        assertThat(state.validities(E11, OrbitSource.REDUCED)).isNotEmpty().noneMatch(span -> span.contains(at(65)));
    }

    @Test
    void aSatellitesOwnWarningReachesItsAlmanac() {
        Almanac almanac = new Almanac(E11, OptionalInt.empty(), SET.orbit(), SET.clock(), Sets.GOOD, SET.origin());
        List<NavRecord> records = new ArrayList<>(Sources.files(sent(Sets.with(SET, BAD), Signal.E1B, NOW, 60)));
        records.add(almanac);

        assertThat(Sources.text(new YumaExporter(), List.of(almanac))).containsPattern("Health: +000");
        assertThat(Sources.text(new YumaExporter(), records)).containsPattern("Health: +130");
    }

    @ParameterizedTest
    @ValueSource(strings = {"e1b", "e5a"})
    void anUnhealthySatellitesSystemDataIsUsedOnlyAloneAndWithAWarning(Signal signal) {
        List<Page> sick = sent(
                system(Sets.with(Pages.ephemeris(new Satellite(32), 9, NOW, 3), BAD), 50, 21), signal, at(150), 150);
        List<Page> sound = sent(system(SET, 144.25, 18), signal, NOW, 150);

        assertThat(Sources.text(new Rinex3Exporter(), Sources.files(sick)))
                .contains("5.0000E+01", "from an unhealthy satellite");
        assertThat(NavigationState.of(Sources.files(sick)).leapSeconds()).isEqualTo(LeapSeconds.BUILT_IN);
        assertThat(Sources.text(new Rinex3Exporter(), Sources.files(sick, sound)))
                .contains("1.4425E+02", "\n    18    18")
                .doesNotContain("unhealthy");
    }

    @ParameterizedTest
    @CsvSource({"e1b, 19", "e5a, 19", "e1b, 17"})
    void aLeapSecondThatIsPastAndNotInTheTableCounts(Signal signal, int seconds) {
        LeapSecondNotice.Leap leap = new LeapSecondNotice.Leap(seconds, 1323, 3);
        Broadcast data =
                new Broadcast(SET, Map.of(), null, null, null, new LeapSecondNotice(seconds, leap, SET.origin()));
        LeapSeconds table = LeapSecondNotice.table(Sources.files(sent(data, signal, NOW, 150)));

        assertThat(table.at(NOW)).isEqualTo(seconds);
        assertThat(table.on(LocalDate.of(2020, 1, 1))).isEqualTo(18);
    }

    @ParameterizedTest
    @CsvSource({
        "'    19', 19",
        "'    17', 18",
        "'     4     4   573     6BDT', 18",
        "'     5                  BDS', 19",
        "'    18    17  2000     7', 18",
        "'    18     0  2000     0', 18",
        "'    17    17  2000     7', 18",
        "'    18    19  2300     7', 19"
    })
    void aHeadersLeapSecondsCanOnlyAdd(String line, int expected) {
        String file = Sources.text(new Rinex3Exporter(), Sources.files(sent(SET, Signal.E1B, NOW, 30)))
                .replaceFirst("(?m)^.{60}LEAP", "%-60sLEAP".formatted(line));

        assertThat(LeapSecondNotice.table(Sources.ofRinex(file)).at(NOW)).isEqualTo(expected);
    }

    private static Broadcast system(Ephemeris set, double ai0, int leapSeconds) {
        return new Broadcast(
                set,
                Map.of(),
                new Ionosphere(ai0, 0, 0, 0, set.origin()),
                null,
                null,
                new LeapSecondNotice(leapSeconds, null, set.origin()));
    }

    private static boolean healthy(List<NavRecord> records, Signal signal, int second) {
        return Usability.of(NavigationState.of(records)
                        .record(E11, Sets.choice(signal), at(second))
                        .orElseThrow())
                == Usability.HEALTHY;
    }

    private static GstTime at(int seconds) {
        return NOW.plusSeconds(seconds);
    }
}
