package org.galnav.console.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.authentication.AuthenticationFailure;
import org.galnav.api.live.LiveStatus;
import org.galnav.api.live.NavigationStore;
import org.galnav.api.monitor.MonitorEvent;
import org.galnav.api.orbit.Geodetic;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.pipeline.SourceSummary;
import org.galnav.api.record.Authentication;
import org.galnav.api.record.ClockModel;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Origin;
import org.galnav.api.record.Reception;
import org.galnav.api.record.RecordSet;
import org.galnav.api.record.SatelliteStatus;
import org.galnav.api.simulation.BroadcastPlan;
import org.galnav.console.text.Json;
import org.galnav.console.text.Metrics;
import org.galnav.console.traffic.Traffic;
import org.galnav.orbit.OrekitOrbits;
import org.galnav.pipeline.DefaultPipeline;
import org.galnav.simulator.transmit.SymbolTransmitter;
import org.junit.jupiter.api.Test;

class OverviewTest {
    private static final Orbits ORBITS = new OrekitOrbits();
    private static final BroadcastPlan PLAN = new SymbolTransmitter(new DefaultPipeline()).nominal();
    private static final GstTime START = PLAN.start();
    private static final Satellite E01 = new Satellite(1);
    private static final String NAME = "<b>\"roof\\\n} 1";

    private final List<NavRecord> records = new ArrayList<>();
    private LiveStatus status = new LiveStatus(List.of(), List.of(), List.of());
    private Site site;

    @Test
    void aRowHasTheAgesTheElevationAndJumpsBelowTheThresholds() {
        records.addAll(List.of(set(600, 1e-9), set(0, 0)));
        Geodetic below = ORBITS.geodetic(
                ORBITS.state(set(600, 0), START.plusSeconds(900)).position());
        site = Site.of(Map.of("site", below.latitudeDegrees() + "," + below.longitudeDegrees(), "mask", "low"))
                .orElseThrow();

        SatelliteRow row = overview(900).satellites().get(0);

        assertThat(row.health()).containsEntry(Signal.E1B, "ok");
        assertThat(List.of(row.ephemerisAgeS(), row.heardAgeS())).containsExactly(300L, 300L);
        assertThat(row.set().clockNs()).isCloseTo(1, within(0.06));
        assertThat(row.set().orbitM()).isBetween(0.0, 0.2);
        assertThat(row.elevationDegrees()).isCloseTo(90, within(0.01));
        assertThat(site.maskDegrees()).isEqualTo(10);
        assertThat(Day.of(E01, moment(900)).sets())
                .map(Jump::clockNs)
                .containsExactly(null, row.set().clockNs());
        assertThat(Tracks.of(moment(900)).sky().get(E01)).hasSize(25);
    }

    @Test
    void aSetFromLongAgoIsShownWithItsAgeButGivesNoJump() {
        records.addAll(List.of(set(0, 0), set(14_400, 0)));
        SatelliteRow row = overview(50_400).satellites().get(0);
        assertThat(row.ephemerisAgeS()).isEqualTo(36_000);
        assertThat(row.set().orbitM()).isNull();
        assertThat(row.health()).containsEntry(Signal.E1B, "unknown");
    }

    @Test
    void theStoreTellsWhenASatelliteWasHeardBeforeTheBundleStarted() {
        Ephemeris set = set(0, 0);
        SatelliteStatus sent = new SatelliteStatus(
                E01, set.message(), false, set.health(), OptionalDouble.empty(), OptionalDouble.empty(), origin(0));
        records.addAll(List.of(set, new Reception(sent, "roof", START.plusSeconds(1800))));
        assertThat(overview(1820).satellites().get(0).heardAgeS()).isEqualTo(20);
    }

    @Test
    void osnmaSpeaksOfTheSetInForce() {
        records.addAll(List.of(set(0, 0), new Authentication(set(0, 0), origin(90))));
        assertThat(overview(100).satellites().get(0).osnma()).isEqualTo("authenticated");
        records.add(set(600, 0));
        assertThat(overview(620).satellites().get(0).osnma()).isEqualTo("pending");
        records.add(new AuthenticationFailure(
                AuthenticationFailure.Kind.TAG, E01, "roof", Bits.ofHex("00"), "wrong", origin(660)));
        assertThat(overview(700).satellites().get(0).osnma()).isEqualTo("failed");
    }

    @Test
    void onlyAlarmsThatAreOpenAreCounted() throws IOException {
        records.addAll(List.of(
                event("flags", MonitorEvent.Phase.RAISED, 0),
                event("dummy", MonitorEvent.Phase.RAISED, 10),
                event("flags", MonitorEvent.Phase.CLEARED, 20)));
        Overview overview = overview(100);
        assertThat(overview.alarms()).map(Event::topic, Event::ageS).containsExactly(tuple("dummy", 90L));
        assertThat(overview.events()).map(Event::ageS).containsExactly(80L, 90L, 100L);
        assertThat(metrics(overview))
                .contains("galnav_open_alarms{kind=\"health\"} 1.0", "galnav_open_alarms{kind=\"silent\"} 0.0");
    }

    @Test
    void aNameStaysTextAndTwoFeedsMayShareIt() throws IOException {
        SourceSummary feed = new SourceSummary(NAME, "ubx", List.of(), 0, Map.of(), 2);
        status = new LiveStatus(
                List.of(new LiveStatus.Task("source " + NAME, "silent", true)), List.of(feed, feed), List.of());
        Overview overview = overview(0);

        assertThat(new ObjectMapper()
                        .readTree(new Json().of(overview))
                        .at("/sources/0/name")
                        .asText())
                .isEqualTo(NAME);
        String label = "{source=\"<b>\\\"roof\\\\\\n} 1\"}";
        assertThat(metrics(overview))
                .contains("galnav_source_troubled" + label + " 1.0", "galnav_source_problems_total" + label + " 4.0");
    }

    private static List<String> metrics(Overview overview) throws IOException {
        return new String(Metrics.of(overview), StandardCharsets.UTF_8).lines().toList();
    }

    private Overview overview(int second) {
        return Overview.of(moment(second), status);
    }

    /** No page has come, so the time is the host's. */
    private Moment moment(int second) {
        NavigationStore store = new NavigationStore() {
            @Override
            public <T extends NavRecord> List<T> records(Class<T> type) {
                return RecordSet.of(records).list(type);
            }

            @Override
            public long expired() {
                return 0;
            }
        };
        return new Moment(
                store,
                new Traffic(),
                ORBITS,
                site,
                START.plusSeconds(second - 18).toCalendar().toInstant(ZoneOffset.UTC));
    }

    private static Ephemeris set(int second, double clockStep) {
        GstTime time = START.plusSeconds(second);
        Ephemeris set =
                PLAN.at(E01, Ephemeris.Message.INAV, time, TimeSpan.at(time)).ephemeris();
        ClockModel clock = new ClockModel(
                set.clock().toc(), set.clock().af0() + clockStep, set.clock().af1(), 0);
        return new Ephemeris(E01, set.message(), set.iodNav(), set.orbit(), clock, set.status(), origin(second));
    }

    private static MonitorEvent event(String topic, MonitorEvent.Phase phase, int second) {
        return new MonitorEvent(
                MonitorEvent.Kind.HEALTH, phase, topic, E01, Signal.E1B, OptionalDouble.empty(), "", origin(second));
    }

    private static Origin origin(int second) {
        return new Origin("inav", E01, Set.of(Signal.E1B), START.plusSeconds(second));
    }
}
