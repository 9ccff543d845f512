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
import org.galnav.api.Signal;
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
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.Problem;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.RecordSet;
import org.galnav.format.inav.InavFormat;
import org.galnav.input.ubx.UbxInput;
import org.galnav.orbit.OrekitOrbits;
import org.galnav.orbit.OrekitPropagators;
import org.galnav.orbit.fix.OrekitLocator;
import org.galnav.orbit.orekit.Propagators;
import org.galnav.pipeline.ClassPath;
import org.galnav.pipeline.DefaultPipeline;
import org.galnav.testing.SharedData;
import org.galnav.testing.logs.Log;
import org.galnav.testing.logs.Nominal;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.data.DataContext;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.GNSSDate;

class SamplesTest {
    private static final Ecef STATION = new Ecef(3582105.291, 532589.7313, 5232754.8054);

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
                Log.SHORT.path(),
                GstTime.ofCalendar(LocalDateTime.of(2026, 4, 13, 12, 0)),
                new PrintStream(out, true, StandardCharsets.UTF_8));

        List<String> lines = out.toString(StandardCharsets.UTF_8).lines().toList();
        assertThat(lines).hasSize(6).allMatch(line -> line.endsWith(" inav HEALTHY"));
        assertThat(Path.of(System.getProperty("galnav.root"), "docs/java-api.md"))
                .content()
                .contains(lines.subList(0, 3));
    }

    @Test
    void theOneLinePipelineDecodesSymbolsToo(@TempDir Path folder) throws IOException {
        Path symbols = Files.write(
                folder.resolve("e11.i8"), new Nominal(new Satellite(11), Signal.E5B, "2026-01-01T12:00", 90).symbols());

        assertThat(RecordSet.of(ClassPath.pipeline().decode(symbols)).list(Ephemeris.class))
                .map(Ephemeris::satellite)
                .containsExactly(new Satellite(11));
    }

    @Test
    void aHostsOwnDetectorFindsTheSetTimeThatWeFind() {
        Orbits orbits = new OrekitOrbits();
        Propagators propagators = new OrekitPropagators();
        GstTime noon = GstTime.ofCalendar(LocalDateTime.of(2026, 4, 13, 12, 0));
        TimeSpan span = new TimeSpan(noon, noon.plusSeconds(20 * 3600));
        Pipeline pipeline = new DefaultPipeline(List.of(new UbxInput()), List.of(new InavFormat()), List.of());
        Constellation galileo =
                orbits.constellation(pipeline.decode(Log.SHORT.path()), RecordChoice.EPHEMERIS.withExtrapolation(true));
        Sky.Pass pass = orbits.sky(galileo, new Geodetic(55.5, 8.5, 0), 0)
                .passes(new Satellite(1), span)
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
        List<NavRecord> records = ClassPath.pipeline().decode(SharedData.path("rinex/ESBC00DNK_2020177_EN.rnx"));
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
