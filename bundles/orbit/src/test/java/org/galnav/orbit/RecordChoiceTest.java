package org.galnav.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.galnav.api.record.Ephemeris.Message.INAV;
import static org.galnav.orbit.Records.E11;
import static org.galnav.orbit.Records.INAV_GOOD;
import static org.galnav.orbit.Records.INAV_OUT;
import static org.galnav.orbit.Records.NOON;
import static org.galnav.orbit.Records.USUAL;
import static org.galnav.orbit.Records.almanac;
import static org.galnav.orbit.Records.ephemeris;
import static org.galnav.orbit.Records.fnav;
import static org.galnav.orbit.Records.inav;
import static org.galnav.orbit.Records.reduced;

import java.util.List;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.galnav.api.orbit.Constellation;
import org.galnav.api.orbit.OrbitSource;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.orbit.SatelliteState;
import org.galnav.api.orbit.Usability;
import org.galnav.api.record.Health;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.record.Sisa;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordChoiceTest {
    private static final int HOUR = 3600;

    private final Orbits orbits = new OrekitOrbits();

    @ParameterizedTest
    @CsvSource({"-3601, false", "-3600, true", "14400, true", "14401, false"})
    void anEphemerisHoldsFromOneHourBeforeToFourHoursAfter(int age, boolean valid) {
        assertThat(of(RecordChoice.EPHEMERIS, inav(NOON)).state(E11, at(age)).isPresent())
                .isEqualTo(valid);
    }

    @ParameterizedTest
    @CsvSource({"-1, false", "0, true", "600, true", "601, false"})
    void aReducedEphemerisHoldsForTenMinutes(int age, boolean valid) {
        assertThat(of(RecordChoice.EPHEMERIS, reduced(NOON)).state(E11, at(age)).isPresent())
                .isEqualTo(valid);
    }

    @Test
    void theNewestRecordWhoseTimeHasComeBeatsANearerOneThatIsStillToCome() {
        assertThat(of(RecordChoice.EPHEMERIS, inav(at(600)), inav(NOON), inav(at(-600)))
                        .record(E11, at(599)))
                .contains(inav(NOON));
    }

    @Test
    void aMissingMessageTypeFallsBackAndSaysSo() {
        RecordChoice choice = RecordChoice.EPHEMERIS.preferring(OrbitSource.FNAV);

        assertThat(state(of(choice, inav(NOON)), 0).source()).isEqualTo(OrbitSource.INAV);
        assertThat(state(of(choice, inav(NOON), fnav(NOON)), 0).source()).isEqualTo(OrbitSource.FNAV);
        assertThat(state(of(choice, inav(NOON), fnav(at(-5 * HOUR))), 0).source())
                .isEqualTo(OrbitSource.INAV);
    }

    @Test
    void aWarningIsHiddenByNeitherAnOlderRecordNorAnotherMessage() {
        Constellation all = of(
                RecordChoice.ANY,
                fnav(NOON),
                inav(at(-600)),
                reduced(NOON),
                almanac(NOON),
                ephemeris(INAV, NOON, INAV_OUT, USUAL, null));

        assertThat(state(all, 60).usability()).isEqualTo(Usability.UNHEALTHY);
    }

    @Test
    void aChangeOfHealthWithinASetAppliesFromWhenItWasSent() {
        Constellation changing = of(
                RecordChoice.EPHEMERIS,
                ephemeris(INAV, NOON, INAV_OUT, USUAL, at(900)),
                ephemeris(INAV, NOON, Health.UNKNOWN, USUAL, at(950)),
                ephemeris(INAV, NOON, INAV_GOOD, USUAL, at(700)));

        assertThat(Stream.of(0, 899, 900, 1000).map(age -> state(changing, age).usability()))
                .containsExactly(Usability.HEALTHY, Usability.HEALTHY, Usability.UNHEALTHY, Usability.UNHEALTHY);
    }

    @Test
    void aReducedEphemerisHasItsOwnClockAndUnknownHealth() {
        SatelliteState state = state(of(RecordChoice.EPHEMERIS, inav(at(-5 * HOUR)), reduced(NOON)), 10);

        assertThat(state.source()).isEqualTo(OrbitSource.REDUCED);
        assertThat(state.usability()).isEqualTo(Usability.UNKNOWN);
        assertThat(state.clock()).isCloseTo(IcdAlgorithm.clock(reduced(NOON), 10), within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({"49, HEALTHY", "125, HEALTHY", "126, UNHEALTHY", "255, UNHEALTHY"})
    void noAccuracyPredictionIsFlagged(int sisa, Usability expected) {
        assertThat(Usability.of(ephemeris(INAV, NOON, INAV_GOOD, new Sisa(sisa), null)))
                .isEqualTo(expected);
    }

    @Test
    void almanacsAreUsedOnlyWhereAskedFor() {
        OrbitRecord[] records = {inav(NOON), almanac(NOON)};

        assertThat(of(RecordChoice.EPHEMERIS, records).state(E11, at(5 * HOUR))).isEmpty();
        assertThat(state(of(RecordChoice.ANY, records), 5 * HOUR).source()).isEqualTo(OrbitSource.ALMANAC);
        assertThat(state(of(RecordChoice.ALMANAC, records), 0).source()).isEqualTo(OrbitSource.ALMANAC);
        assertThat(of(RecordChoice.ALMANAC, records).state(E11, at(15 * 24 * HOUR)))
                .isEmpty();
    }

    @Test
    void extrapolationTakesTheNearestFullRecordAndOnlyWhereNoneIsValid() {
        Constellation wide = of(
                RecordChoice.EPHEMERIS.withExtrapolation(true),
                inav(NOON),
                inav(at(20 * HOUR)),
                fnav(at(10 * HOUR)),
                reduced(at(6 * HOUR)));

        assertThat(wide.record(E11, at(7 * HOUR))).contains(inav(NOON));
        assertThat(wide.record(E11, at(11 * HOUR))).contains(fnav(at(10 * HOUR)));
        assertThat(wide.record(E11, at(15 * HOUR))).contains(inav(at(20 * HOUR)));
    }

    @Test
    void coverageJoinsValiditiesAndKeepsGaps() {
        Constellation gappy =
                of(RecordChoice.EPHEMERIS, inav(NOON), fnav(at(5 * HOUR)), inav(at(20 * HOUR)), inav(at(99 * HOUR)));

        assertThat(gappy.coverage(E11, new TimeSpan(NOON, at(22 * HOUR))))
                .containsExactly(new TimeSpan(NOON, at(9 * HOUR)), new TimeSpan(at(19 * HOUR), at(22 * HOUR)));
    }

    private Constellation of(RecordChoice choice, OrbitRecord... records) {
        return orbits.constellation(List.of(records), choice);
    }

    private static SatelliteState state(Constellation constellation, int age) {
        return constellation.state(E11, at(age)).orElseThrow();
    }

    private static GstTime at(int seconds) {
        return NOON.plusSeconds(seconds);
    }
}
