package org.galnav.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.galnav.api.monitor.MonitorEvent;
import org.galnav.api.orbit.Geodetic;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.Session;
import org.galnav.api.record.RecordSet;
import org.galnav.format.fnav.FnavFormat;
import org.galnav.format.inav.InavFormat;
import org.galnav.monitor.Monitor;
import org.galnav.orbit.OrekitOrbits;
import org.galnav.pipeline.DefaultPipeline;
import org.galnav.simulator.transmit.SymbolTransmitter;
import org.junit.jupiter.api.Test;

class ScenarioTest {
    private static final String SITE = "47.07,15.44,400";

    @Test
    void theMonitorFindsEachFaultAndNothingElse() {
        Orbits orbits = new OrekitOrbits();
        Pipeline pipeline = new DefaultPipeline(
                List.of(),
                List.of(new InavFormat(), new FnavFormat()),
                List.of(),
                List.of(new Monitor(List.of(orbits))));
        Scenario scenario = new Scenario(
                new SymbolTransmitter(pipeline).nominal(), orbits, Geodetic.parse(SITE), pipeline.formats());
        Session session = pipeline.openLive(new DecodeListener() {});
        session.process("monitor", Map.of("site", SITE));
        Feed near = session.feed(Scenario.NEAR, DecodeOptions.DEFAULT);
        Feed far = session.feed(Scenario.FAR, DecodeOptions.DEFAULT);
        IntStream.range(0, Scenario.PAST_SECONDS + 25 * 60).forEach(second -> scenario.send(second, near, far));
        session.close();

        List<MonitorEvent> events = RecordSet.of(session.records()).list(MonitorEvent.class);
        assertThat(events)
                .map(event -> event.kind() + " " + event.phase())
                .containsExactlyInAnyOrder(
                        "silent raised",
                        "silent cleared",
                        "old_ephemeris raised",
                        "old_ephemeris cleared",
                        "orbit_jump noted",
                        "clock_jump noted",
                        "health raised",
                        "health cleared",
                        "health raised",
                        "health cleared",
                        "health raised",
                        "health cleared",
                        "health raised",
                        "health cleared");
    }
}
