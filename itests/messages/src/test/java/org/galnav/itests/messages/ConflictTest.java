package org.galnav.itests.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.galnav.itests.messages.Pages.E11;
import static org.galnav.itests.messages.Pages.sent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.galnav.api.orbit.Usability;
import org.galnav.api.page.Page;
import org.galnav.api.record.Authentication;
import org.galnav.api.record.Conflict;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.record.RecordSet;
import org.galnav.api.state.NavigationState;
import org.galnav.rinex.Rinex3Exporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConflictTest {
    private static final GstTime NOW = GstTime.ofWeek(1330, 36_000);
    private static final Ephemeris SET = Pages.ephemeris(E11, 59, NOW.plusSeconds(-600), 1);
    private static final Ephemeris FORGED = Sets.moved(SET, 363_000);

    @ParameterizedTest
    @CsvSource({"e1b, e1b", "e5a, e5a", "e1b, e5a"})
    void twoOrbitsOfOneIodNavAreKeptReportedAndNotHealthy(Signal genuine, Signal forged) {
        List<List<Page>> logs = new ArrayList<>(List.of(sent(SET, genuine, NOW, 150), sent(FORGED, forged, NOW, 150)));
        for (int order = 0; order < 2; order++, Collections.reverse(logs)) {
            Sources listener = new Sources();
            List<NavRecord> records = Sources.files(logs, listener);

            assertThat(listener.problems).singleElement().asString().contains("E11", "363 km", "log0", "log1");
            for (List<NavRecord> read :
                    List.of(records, Sources.throughRinex(records), Sources.live(logs, new Random(order)))) {
                assertThat(Sources.only(Ephemeris.class, read)).hasSize(2);
                assertThat(Usability.of(inForce(read, genuine))).isEqualTo(Usability.UNHEALTHY);
                assertThat(Usability.of(inForce(read, forged))).isEqualTo(Usability.UNHEALTHY);
            }
            assertThat(Sources.only(Ephemeris.class, Sources.throughRinex(records)))
                    .noneMatch(set -> set.health().healthy());
        }
    }

    @Test
    void aChangeOfOrbitWithinOneLogIsAConflictToo() {
        List<NavRecord> records = Sources.files(
                Pages.join(sent(SET, Signal.E1B, NOW, 60), sent(FORGED, Signal.E1B, NOW.plusSeconds(60), 60)));

        assertThat(Usability.of(inForce(records, Signal.E1B))).isEqualTo(Usability.UNHEALTHY);
    }

    @Test
    void anotherIodNavDoesNotHideASecondOrbitOfOneToe() {
        Ephemeris renamed =
                new Ephemeris(E11, SET.message(), 60, FORGED.orbit(), SET.clock(), SET.status(), SET.origin());

        assertThat(Usability.of(inForce(
                        Sources.files(sent(SET, Signal.E1B, NOW, 60), sent(renamed, Signal.E1B, NOW, 60)), Signal.E1B)))
                .isEqualTo(Usability.UNHEALTHY);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void moreReceiversSettleIt(int forgedPlace) {
        List<List<Page>> logs = new ArrayList<>(Collections.nCopies(2, sent(SET, Signal.E1B, NOW, 60)));
        logs.add(forgedPlace, sent(FORGED, Signal.E1B, NOW, 60));

        for (List<NavRecord> records :
                List.of(Sources.files(logs, new Sources()), Sources.live(logs, new Random(forgedPlace)))) {
            assertThat(inForce(records, Signal.E1B)).matches(ConflictTest::isGenuineAndHealthy);
        }
    }

    @Test
    void authenticationOutweighsReceivers() {
        List<Page> forged = sent(FORGED, Signal.E1B, NOW, 60);
        List<NavRecord> records = new ArrayList<>(Sources.files(forged, forged, sent(SET, Signal.E1B, NOW, 60)));
        Ephemeris proved = Sources.only(Ephemeris.class, Sources.files(sent(SET, Signal.E1B, NOW, 60)))
                .get(0);
        assertThat(isGenuineAndHealthy(inForce(records, Signal.E1B))).isFalse();

        records.add(new Authentication(proved, proved.origin()));

        assertThat(inForce(records, Signal.E1B)).matches(ConflictTest::isGenuineAndHealthy);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aSetThatHasLostTakesNoOtherWithIt(int forgers) {
        List<List<Page>> logs = new ArrayList<>(Collections.nCopies(forgers, sent(FORGED, Signal.E1B, NOW, 60)));
        logs.add(Pages.join(sent(SET, Signal.E1B, NOW, 60), sent(SET, Signal.E5A, NOW, 150)));
        List<NavRecord> records = new ArrayList<>(Sources.files(logs, new Sources()));
        Ephemeris proved = Sources.only(Ephemeris.class, Sources.files(sent(SET, Signal.E1B, NOW, 60)))
                .get(0);

        records.add(new Authentication(proved, proved.origin()));

        assertThat(inForce(records, Signal.E5A)).matches(ConflictTest::isGenuineAndHealthy);
    }

    @Test
    void aDifferenceWithinTheSisaIsReportedAndLeavesTheSatelliteHealthy() {
        List<NavRecord> records =
                Sources.files(sent(SET, Signal.E1B, NOW, 60), sent(Sets.moved(SET, 1), Signal.E1B, NOW, 60));

        assertThat(Sources.only(Conflict.class, records))
                .singleElement()
                .satisfies(conflict -> assertThat(conflict.metres()).isCloseTo(1, within(0.05)));
        assertThat(Usability.of(inForce(records, Signal.E1B))).isEqualTo(Usability.HEALTHY);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "3, 2"})
    void aWritersRoundingIsNoConflict(int digitsCut, int mostRecords) {
        List<NavRecord> records = new ArrayList<>(Sources.files(sent(SET, Signal.E1B, NOW, 60)));
        String cut = Sources.text(new Rinex3Exporter(), records)
                .replaceAll(
                        "([.][0-9]{" + (12 - digitsCut) + "})[0-9]{" + digitsCut + "}E",
                        "$1" + "0".repeat(digitsCut) + "E");
        records.addAll(Sources.ofRinex(cut));

        assertThat(Sources.only(Ephemeris.class, records))
                .map(Ephemeris::orbit)
                .doesNotHaveDuplicates()
                .hasSize(2);
        assertThat(RecordSet.of(records).list(Ephemeris.class)).hasSizeBetween(1, mostRecords);
        assertThat(NavigationState.of(records).conflicts()).isEmpty();
    }

    private static boolean isGenuineAndHealthy(OrbitRecord set) {
        return Usability.of(set) == Usability.HEALTHY
                && Math.abs(set.orbit().elements().m0() - SET.orbit().elements().m0()) < 1e-8;
    }

    private static OrbitRecord inForce(List<NavRecord> records, Signal signal) {
        return NavigationState.of(records)
                .record(E11, Sets.choice(signal), NOW.plusSeconds(100))
                .orElseThrow();
    }
}
