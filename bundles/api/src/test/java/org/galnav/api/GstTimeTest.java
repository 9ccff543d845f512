package org.galnav.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GstTimeTest {
    @Test
    void weekZeroBeginsThirteenSecondsBeforeMidnightUtc() {
        GstTime epoch = LeapSeconds.BUILT_IN.toGst(LocalDateTime.parse("1999-08-21T23:59:47"));

        assertThat(epoch).isEqualTo(GstTime.ofWeek(0, 0)).hasToString("1999-08-22T00:00:00");
        assertThat(epoch.gpsWeek()).isEqualTo(1024);
    }

    @Test
    void week1048IsInSeptember2019() {
        assertThat(GstTime.ofWeek(1048, 0)).hasToString("2019-09-22T00:00:00");
    }

    @Test
    void aTimeOfWeekResolvesAcrossTheBoundaryInBothDirections() {
        assertThat(GstTime.ofWeek(1300, 60).nearest(604_200)).isEqualTo(GstTime.ofWeek(1299, 604_200));
        assertThat(GstTime.ofWeek(1300, 604_700).nearest(0)).isEqualTo(GstTime.ofWeek(1301, 0));
    }

    @ParameterizedTest
    @CsvSource({"1300, 3, 4, 1299", "1303, 0, 4, 1304", "1280, 255, 256, 1279", "4095, 0, 4096, 4096"})
    void aTruncatedWeekResolvesToTheNearest(int now, int truncated, int modulus, int full) {
        assertThat(GstTime.ofWeek(now, 0).nearestWeek(truncated, modulus)).isEqualTo(full);
    }

    @Test
    void aLeapSecondMakesTheLastUtcSecondOfTheDayTwoLong() {
        GstTime before = LeapSeconds.BUILT_IN.toGst(LocalDateTime.parse("2016-12-31T23:59:59"));
        GstTime after = LeapSeconds.BUILT_IN.toGst(LocalDateTime.parse("2017-01-01T00:00:00"));

        assertThat(after.secondsSince(before)).isEqualTo(2);
        assertThat(LeapSeconds.BUILT_IN.at(before)).isEqualTo(17);
        assertThat(LeapSeconds.BUILT_IN.at(before.plusSeconds(1))).isEqualTo(17);
        assertThat(LeapSeconds.BUILT_IN.at(after)).isEqualTo(18);
    }
}
