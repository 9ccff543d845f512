package org.galnav.live.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.OptionalDouble;
import java.util.Set;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.record.Origin;
import org.galnav.api.record.Reception;
import org.galnav.api.record.SatelliteStatus;
import org.junit.jupiter.api.Test;

class ExportPlanTest {
    @Test
    void aWarningReachesYesterdaysFileWhileItsLastSetIsValid() {
        GstTime time = GstTime.ofCalendar(LocalDateTime.of(2026, 1, 2, 3, 45));
        Satellite satellite = new Satellite(11);
        OptionalDouble none = OptionalDouble.empty();
        SatelliteStatus warning = new SatelliteStatus(
                satellite,
                Ephemeris.Message.INAV,
                false,
                Health.ofBits(2),
                none,
                none,
                new Origin("inav", satellite, Set.of(), time));

        assertThat(ExportPlan.dayOf(new Reception(warning, "a", time))).contains(LocalDate.of(2026, 1, 1));
    }
}
