package org.galnav.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.orbit.Constellation;
import org.galnav.api.orbit.Ecef;
import org.galnav.api.orbit.Geodetic;
import org.galnav.api.orbit.Locator;
import org.galnav.api.orbit.Observation;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.orbit.Sky;
import org.galnav.api.orbit.Solution;
import org.galnav.api.pipeline.Problem;
import org.galnav.api.record.NavRecord;
import org.galnav.orbit.OrekitOrbits;
import org.galnav.orbit.OrekitPropagators;
import org.galnav.orbit.fix.OrekitLocator;
import org.galnav.orbit.orekit.Propagators;
import org.galnav.pipeline.DefaultPipeline;
import org.galnav.rinex.RinexInput;
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.data.DataContext;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.GNSSDate;

class SamplesTest {
    private static final Ecef STATION = new Ecef(3582105.291, 532589.7313, 5232754.8054);

    private static List<NavRecord> records;

    @BeforeAll
    static void readNavigationData() {
        records = new DefaultPipeline(List.of(new RinexInput()), List.of(), List.of())
                .decode(SharedData.path("rinex/ESBC00DNK_2020177_EN.rnx"));
    }

    @AfterAll
    static void orekitsGlobalStateIsUntouched() {
        assertThat(GNSSDate.getRolloverReference()).isNull();
        assertThat(DataContext.getDefault().getDataProvidersManager().getProviders())
                .isEmpty();
    }

    @Test
    void aLogGivesPositionsWithNoFramework() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        PrintPositions.print(
                SharedData.path("ubx/ubx_2024-02-02_e1b.ubx"),
                GstTime.ofCalendar(LocalDateTime.of(2024, 2, 2, 17, 0)),
                new PrintStream(out, true, StandardCharsets.UTF_8));

        assertThat(out.toString(StandardCharsets.UTF_8))
                .containsPattern("E11 Ecef.* inav HEALTHY")
                .containsPattern("E14 Ecef.* inav UNHEALTHY");
    }

    @Test
    void aHostsOwnDetectorFindsTheSetTimeThatWeFind() {
        Orbits orbits = new OrekitOrbits();
        Propagators propagators = new OrekitPropagators();
        Satellite satellite = new Satellite(9);
        TimeSpan span = new TimeSpan(GstTime.ofGpsWeek(2111, 345_600), GstTime.ofGpsWeek(2111, 360_000));
        Constellation galileo = orbits.constellation(records, RecordChoice.EPHEMERIS);
        Sky.Pass pass = orbits.sky(galileo, new Geodetic(55.5, 8.5, 0), 0)
                .passes(satellite, span)
                .get(0);

        AbsoluteDate set = new SetTimes(propagators)
                .nextSet(
                        pass.last().state().record(),
                        new GeodeticPoint(Math.toRadians(55.5), Math.toRadians(8.5), 0),
                        span.from(),
                        span.to());

        assertThat(pass.sets()).isTrue();
        assertThat(set.durationFrom(propagators.date(pass.span().to()))).isCloseTo(0, within(0.01));
    }

    @Test
    void aHundredMetresOnAnyOneSatelliteAtAnyEpochAreRejected() throws IOException {
        Locator locator = new OrekitLocator();
        List<Observation> epochs = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        Path file = SharedData.path("rinex/ESBC00DNK_2020177_EO.rnx");

        Function<Observation, Solution> solver = locator.solver(records);
        try (InputStream text = Files.newInputStream(file)) {
            locator.read(file.toString(), text, epochs::add, problems::add);
        }

        assertThat(problems).isEmpty();
        assertThat(epochs).hasSize(240);
        for (Observation epoch : epochs) {
            for (Satellite faulty : ((Solution.Fix) solver.apply(epoch)).used()) {
                Solution.Fix fix = (Solution.Fix) solver.apply(withFault(epoch, faulty));
                assertThat(fix.rejected()).containsExactly(faulty);
                assertThat(fix.position().distance(STATION)).isLessThan(15);
            }
        }
    }

    private static Observation withFault(Observation epoch, Satellite faulty) {
        return new Observation(
                epoch.time(),
                epoch.ranges().stream()
                        .map(range -> range.satellite().equals(faulty)
                                ? new Observation.Range(faulty, range.signal(), range.metres() + 100)
                                : range)
                        .toList());
    }
}
