package org.galnav.api.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.junit.jupiter.api.Test;

class FixSummaryTest {
    private static final double RADIUS = 6_378_137;

    @Test
    void meanAndScatterHoldAcrossTheDateLineAndTheSampleStaysEvenAndBounded() {
        FixSummary summary = new FixSummary();

        for (int epoch = 0; epoch < 30_000; epoch++) {
            GstTime time = GstTime.ofWeek(1000, epoch);
            summary.accept(
                    epoch % 3 == 0
                            ? new Solution.NoFix(time, "none")
                            : fix(time, epoch % 3 == 1 ? 3 : -3, epoch % 2 == 0 ? 4 : -4));
        }

        assertThat(summary.epochs()).isEqualTo(30_000);
        assertThat(summary.fixes()).isEqualTo(20_000);
        assertThat(Math.abs(summary.meanPlace().longitudeDegrees())).isCloseTo(180, within(1e-9));
        assertThat(summary.mean().distance(new Ecef(-RADIUS, 0, 0))).isLessThan(1e-4);
        assertThat(new double[] {
                    summary.scatter().east(),
                    summary.scatter().north(),
                    summary.scatter().up()
                })
                .containsExactly(new double[] {3, 0, 4}, within(1e-4));
        assertThat(summary.offset(fix(new GstTime(0), 3, 0)).east()).isCloseTo(3, within(1e-4));
        assertThat(summary.rejections()).containsExactly(Map.entry(new Satellite(5), 20_000L));
        assertThat(summary.sample())
                .hasSize(3750)
                .allMatch(solution -> solution.time().secondsOfWeek() % 8 == 0);
    }

    /** On the equator, beside longitude 180°. */
    private static Solution.Fix fix(GstTime time, double east, double up) {
        Geodetic place = new Geodetic(0, Math.IEEEremainder(180 + Math.toDegrees(east / RADIUS), 360), up);
        return new Solution.Fix(
                time,
                new Ecef(-RADIUS - up, -east, 0),
                place,
                0,
                2,
                IonosphereCorrection.DUAL,
                List.of(),
                List.of(new Satellite(5)));
    }
}
