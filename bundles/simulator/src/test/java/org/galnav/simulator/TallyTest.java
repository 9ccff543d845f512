package org.galnav.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.galnav.api.simulation.Measurements.Rate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TallyTest {
    @Test
    void intervalsAreClopperAndPearsons() {
        Rate rate = Tally.rate(5, 100, 1);

        assertThat(rate.low()).isCloseTo(0.01643, within(1e-5));
        assertThat(rate.high()).isCloseTo(0.11283, within(1e-5));
    }

    @Test
    void noErrorsGiveAnUpperLimitHoweverManyTrialsThereWere() {
        Rate rate = Tally.rate(0, 1_000_000_000_000L, 1);

        assertThat(rate.low()).isZero();
        assertThat(rate.high()).isCloseTo(-Math.log(0.025) * 1e-12, within(1e-14));
        assertThat(rate).hasToString("<3.69e-12");
    }

    @Test
    void errorsInClustersWidenTheInterval() {
        Rate clustered = Tally.rate(50, 1000, 10);

        assertThat(clustered.low()).isEqualTo(Tally.rate(5, 100, 1).low());
        assertThat(clustered.high()).isEqualTo(Tally.rate(5, 100, 1).high());
    }

    @ParameterizedTest
    @CsvSource({"50000000000000,500000000000000", "1,1", "99999999,100000000", "1,100000000000000"})
    void theIntervalHoldsTheRateAtExtremeCounts(long errors, long trials) {
        Rate rate = Tally.rate(errors, trials, 1);

        assertThat(rate.value()).isBetween(rate.low(), rate.high());
    }
}
