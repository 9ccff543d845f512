package org.galnav.api.correction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.correction.HasOffer.Lack;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Origin;
import org.junit.jupiter.api.Test;

class CorrectionHistoryTest {
    /** The last hour of a week. */
    private static final GstTime HOUR = GstTime.ofGpsWeek(2269, 601_200);

    private static final CorrectedSatellite E07 = CorrectedSatellite.of(new Satellite(7));
    private static final OptionalDouble NONE = OptionalDouble.empty();

    @Test
    void theReferenceTimeIsTheLastWithItsTimeOfHourEvenInThePreviousWeek() {
        assertThat(message(3597, 3602, 0, clock(1)).reference()).contains(HOUR.plusSeconds(3597));
        assertThat(message(0, 3602, 0, clock(1)).reference()).contains(HOUR.plusSeconds(3600));
        assertThat(message(0, 3598, 0, clock(1)).reference()).contains(HOUR.plusSeconds(3600));
    }

    @Test
    void correctionsHoldFromTheirReceptionToTheEndOfTheirValidity() {
        CorrectionHistory history = history(message(0, 4, 0, orbit(11)), message(7, 9, 0, clock(1)));
        assertThat(at(history, 8.9)).isEqualTo(Lack.NO_CLOCK);
        assertThat(at(history, 9)).isEqualTo(corrections(11, 1));
        assertThat(at(history, 67)).isEqualTo(corrections(11, 1));
        assertThat(at(history, 67.1)).isEqualTo(Lack.NO_CLOCK);
        assertThat(history.changes(new TimeSpan(HOUR, HOUR.plusSeconds(100))))
                .extracting(time -> time.secondsSince(HOUR))
                .containsExactly(0.0, 4.0, 9.0, 67.0, 100.0);
    }

    @Test
    void orbitAndClockChangeTheirIodSetTogether() {
        CorrectionHistory history = history(
                message(57, 59, 1, clock(2)),
                message(50, 70, 1, orbit(12)),
                message(47, 49, 0, clock(1)),
                message(0, 4, 0, orbit(11)),
                message(107, 109, 2, clock(3)));
        assertThat(at(history, 60)).isEqualTo(corrections(11, 1));
        assertThat(at(history, 70)).isEqualTo(corrections(12, 2));
        assertThat(at(history, 120)).isEqualTo(Lack.NO_ORBIT);
    }

    @Test
    void aNewerWarningOutranksAValidClockWhateverItsIodSet() {
        CorrectionHistory history = history(
                message(0, 4, 0, orbit(11), clock(1)),
                message(7, 9, 1, new Correction.Clock(E07, 60, NONE, true)),
                message(17, 19, 0, new Correction.Clock(E07, 60, NONE, false)),
                message(27, 29, 0, clock(2), clock(3)),
                message(30, 34, 0, new Correction.Position(E07, 300, 0, 11, NONE, NONE, NONE)));
        assertThat(Stream.of(5, 10, 20, 30, 35).map(second -> at(history, second)))
                .containsExactly(
                        corrections(11, 1),
                        Lack.DO_NOT_USE,
                        Lack.NOT_AVAILABLE,
                        corrections(11, 3),
                        Lack.NOT_AVAILABLE);
    }

    @Test
    void aStopDiscardsWhatCameBeforeIt() {
        CorrectionHistory history = history(
                message(0, 4, 0, orbit(11), clock(1)),
                new HasStop(origin(10)),
                message(17, 19, 0, clock(2)),
                message(50, 54, 0, orbit(12)));
        assertThat(Stream.of(9, 10, 20, 54).map(second -> at(history, second)))
                .containsExactly(corrections(11, 1), Lack.STOPPED, Lack.NO_ORBIT, corrections(12, 2));
    }

    @Test
    void testModeAndWithdrawnMessagesAreNotInForce() {
        HasMessage good = message(0, 4, 0, orbit(11), clock(1));
        HasMessage test = new HasMessage(0, good.bits(), true, true, good.corrections(), good.origin());
        HasMessage unchecked = new HasMessage(0, good.bits(), false, false, good.corrections(), good.origin());
        assertThat(at(history(test), 5)).isEqualTo(Lack.TEST_MODE);
        assertThat(at(history(new HasWithdrawal(unchecked), unchecked), 5)).isEqualTo(Lack.NO_CLOCK);
        assertThat(history(unchecked, new HasWithdrawal(unchecked), good).messages())
                .containsExactly(good);
        assertThat(history(unchecked, good).messages()).containsExactly(good);
    }

    @Test
    void theLatestBiasOfEachSignalCounts() {
        CorrectionHistory history = history(
                message(0, 4, 0, orbit(11), clock(1), bias(1, OptionalDouble.of(0.5)), bias(4, OptionalDouble.of(0.9))),
                message(10, 14, 0, bias(4, NONE), bias(15, OptionalDouble.of(2))));
        assertThat(((HasOffer.Corrections) at(history, 5)).codeBiases()).isEqualTo(Map.of("1C", 0.5, "5Q", 0.9));
        assertThat(((HasOffer.Corrections) at(history, 15)).codeBiases()).isEqualTo(Map.of("1C", 0.5));
    }

    private static CorrectionHistory history(NavRecord... records) {
        return new CorrectionHistory(List.of(records));
    }

    private static HasOffer at(CorrectionHistory history, double second) {
        return history.at(E07, HOUR.plusSeconds(second));
    }

    private static HasOffer corrections(int iod, double clock) {
        return new HasOffer.Corrections(orbit(iod), clock, Map.of());
    }

    private static HasMessage message(int timeOfHour, int received, int iodSet, Correction... corrections) {
        Bits header = Bits.builder(32).put(0, 12, timeOfHour).put(27, 5, iodSet).build();
        return new HasMessage(0, header, false, true, List.of(corrections), origin(received));
    }

    private static Origin origin(int second) {
        return new Origin("cnav", null, Set.of(Signal.E6B), HOUR.plusSeconds(second));
    }

    private static Correction.Position orbit(int iod) {
        OptionalDouble metre = OptionalDouble.of(1);
        return new Correction.Position(E07, 300, 0, iod, metre, metre, metre);
    }

    private static Correction clock(double metres) {
        return new Correction.Clock(E07, 60, OptionalDouble.of(metres), false);
    }

    private static Correction bias(int signal, OptionalDouble metres) {
        return new Correction.CodeBias(E07, 300, signal, metres);
    }
}
