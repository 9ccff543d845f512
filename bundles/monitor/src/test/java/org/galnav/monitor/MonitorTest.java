package org.galnav.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.authentication.AuthenticationFailure;
import org.galnav.api.format.Broadcast;
import org.galnav.api.monitor.MonitorEvent;
import org.galnav.api.monitor.MonitorEvent.Kind;
import org.galnav.api.orbit.Geodetic;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.galnav.api.processor.Processing;
import org.galnav.api.processor.ProcessorContext;
import org.galnav.api.record.ClockModel;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.Origin;
import org.galnav.api.record.Reception;
import org.galnav.api.record.SatelliteStatus;
import org.galnav.api.record.SignalHealth;
import org.galnav.api.record.Sisa;
import org.galnav.api.record.TimeOffset;
import org.junit.jupiter.api.Test;

class MonitorTest {
    @Test
    void aSoundConstellationHasNoEvent() {
        assertThat(new Scene(1500, (second, data) -> data).events()).isEmpty();
    }

    @Test
    void aWarningIsRaisedOnceAndClearedOnceHoweverManyHearIt() {
        BiFunction<Integer, Broadcast, Broadcast> fault =
                (second, data) -> second < 150 || second >= 450 ? data : status(data, 107, second < 300 ? 3 : 1);

        assertThat(lines(new Scene(600, fault).add("b", 600, 1, fault)))
                .containsExactly("165 e1b health raised 6", "315 e1b health noted 2", "475 e1b health cleared");
    }

    @Test
    void liveAWarningThatIsStillHeardAfterAnotherReceiversAllClearIsRaisedAgain() {
        Context context = new Context(Map.of());
        Processing work = new Monitor(List.of(Scene.ORBITS)).open(context);

        work.record(heard("a", 3, 0, 0));
        work.record(heard("b", 0, 90, 90));
        work.record(heard("a", 3, 0, 300));
        work.record(heard("b", 0, 90, 300));

        assertThat(context.events)
                .map(MonitorTest::line)
                .containsExactly("0 e1b health raised 6", "90 e1b health cleared", "90 e1b health raised 6");
    }

    @Test
    void aWarningThatAnotherReceiverNeverHeardEndsLiveAndInFilesAlike() {
        List<NavRecord> live =
                List.of(heard("a", 0, 0, 300), heard("b", 3, 400, 460), heard("a", 0, 0, 900), heard("a", 0, 0, 1200));
        List<NavRecord> files = List.of(heard("a", 0, 0, 1200), heard("b", 3, 400, 460));

        for (List<NavRecord> receptions : List.of(live, files)) {
            Context context = new Context(Map.of());
            receptions.forEach(new Monitor(List.of(Scene.ORBITS)).open(context)::record);

            assertThat(context.events)
                    .map(MonitorTest::line)
                    .containsExactly("400 e1b health raised 6", "490 e1b health cleared");
        }
    }

    @Test
    void napaIsAnAlarmOfEachMessage() {
        Scene scene = new Scene(1400, (second, data) -> second / 600 == 1 ? status(data, 255, 0) : data);

        assertThat(lines(scene))
                .containsExactly(
                        "600 e5a health raised",
                        "615 e1b health raised",
                        "1200 e5a health cleared",
                        "1225 e1b health cleared");
    }

    @Test
    void dummyAndAlertPagesAreAlarms() {
        Scene scene = new Scene(600, (second, data) -> data)
                .change(120, 240, bits -> bits.put(2, 6, 63))
                .change(400, 404, bits -> bits.put(1, 1, 1).put(121, 1, 1));

        assertThat(lines(scene))
                .containsExactly(
                        "121 e1b health raised",
                        "265 e1b health cleared",
                        "401 e1b health raised",
                        "435 e1b health cleared");
    }

    @Test
    void aJumpIsFoundOnceAtTheNewToeWithItsSize() {
        Scene scene = new Scene(900, (second, data) -> second < 600 ? data : moved(data, 5, -8e-9));
        GstTime toe = Scene.nominal(1, 600).ephemeris().orbit().toe();

        assertThat(scene.events())
                .map(MonitorEvent::kind, MonitorEvent::time)
                .containsExactly(tuple(Kind.ORBIT_JUMP, toe), tuple(Kind.CLOCK_JUMP, toe));
        assertThat(scene.events().get(0).value()).hasValueCloseTo(5.0, within(0.2));
        assertThat(scene.events().get(1).value()).hasValueCloseTo(-8.0, within(0.1));
        assertThat(scene.set("orbit.jump", "6").set("clock.jump", "9").events()).isEmpty();
    }

    @Test
    void aSetThatIsSentForTooLongIsAnAlarmUntilTheNext() {
        Scene scene = new Scene(7300, (second, data) -> second < 7200 ? Scene.nominal(1, 0) : data);
        int toe = (int) Scene.nominal(1, 0).ephemeris().orbit().toe().secondsSince(Scene.START);

        assertThat(lines(scene))
                .containsExactly((toe + 6300) + " old_ephemeris raised 105", "7225 old_ephemeris cleared");
    }

    @Test
    void aSatelliteIsSilentOnlyAboveTheMask() {
        Geodetic below = Scene.ORBITS.geodetic(
                Scene.ORBITS.state(Scene.nominal(1, 0).ephemeris(), Scene.START).position());
        Scene scene = new Scene(1200, (second, data) -> second >= 300 && second < 900 ? null : data).set("mask", "70");

        assertThat(lines(scene.set("site", below.latitudeDegrees() + "," + below.longitudeDegrees())))
                .containsExactly("599 silent raised 5", "900 silent cleared");
        assertThat(scene.set("site", -below.latitudeDegrees() + "," + (below.longitudeDegrees() + 180))
                        .events())
                .noneMatch(event -> event.satellite().equals(Scene.FAULTY));
    }

    @Test
    void aConflictBetweenReceiversIsAnAlarmUntilTheNextSet() {
        Scene scene = new Scene(700, (second, data) -> data)
                .add("b", 600, 1, (second, data) -> second < 300 ? null : moved(data, 0, 1e-6));

        assertThat(lines(scene))
                .containsExactly(
                        "300 e5a conflict raised 300",
                        "325 e1b conflict raised 300",
                        "600 e5a conflict cleared",
                        "625 e1b conflict cleared");
    }

    @Test
    void aStepInAnOffsetAndAnAnnouncedLeapSecondAreFoundOnce() {
        Scene scene = new Scene(900, (second, data) -> {
            TimeOffset utc = data.utc();
            TimeOffset stepped =
                    new TimeOffset(utc.scale(), utc.reference(), utc.a0() + 32 * 0x1p-30, utc.a1(), utc.origin());
            LeapSecondNotice notice = new LeapSecondNotice(18, new LeapSecondNotice.Leap(19, 1401, 3), utc.origin());
            return new Broadcast(
                    data.ephemeris(),
                    data.almanacs(),
                    data.ionosphere(),
                    second < 300 ? utc : stepped,
                    data.gps(),
                    second < 600 ? data.leapSeconds() : notice);
        });

        assertThat(lines(scene)).containsExactly("305 time_offset noted 30", "605 time_offset noted");
        assertThat(scene.events().get(1).detail()).contains("19 s from 2026-07-01");
    }

    @Test
    void failedChecksAreOneAlarmUntilTheyStop() {
        Context context = new Context(Map.of());
        Processing work = new Monitor(List.of(Scene.ORBITS)).open(context);
        for (int second = 0; second < 900; second += 30) {
            work.page(page(second));
            if (second < 120) {
                work.record(new AuthenticationFailure(
                        AuthenticationFailure.Kind.TAG,
                        Scene.FAULTY,
                        "a",
                        Bits.ofHex("00"),
                        "a tag fails",
                        new Origin("osnma", null, Set.of(), Scene.START.plusSeconds(second))));
            }
        }

        assertThat(context.events)
                .map(MonitorTest::line)
                .containsExactly("0 authentication raised", "690 authentication cleared");
    }

    @Test
    void liveTheHostsClockShowsThatAllHasFallenSilent() {
        Ephemeris set = Scene.nominal(1, 0).ephemeris();
        Geodetic below =
                Scene.ORBITS.geodetic(Scene.ORBITS.state(set, Scene.START).position());
        Context context = new Context(Map.of(
                "site", below.latitudeDegrees() + "," + below.longitudeDegrees(), "clock.jump", "much", "jump", "1"));
        Processing work = new Monitor(List.of(Scene.ORBITS)).open(context);
        work.record(set);
        work.page(page(0));
        IntStream.range(0, 400).forEach(second -> work.tick(Instant.ofEpochSecond(second)));

        assertThat(context.events).map(MonitorTest::line).containsExactly("300 silent raised 5");
        assertThat(context.status)
                .startsWith("1 open alarm; wrong configuration")
                .contains("no setting 'jump'", "clock.jump 'much'");
    }

    private static Reception heard(String source, int e1bHs, int from, int to) {
        Health health = new Health(SignalHealth.of(e1bHs, 0), SignalHealth.UNKNOWN, SignalHealth.UNKNOWN);
        Origin origin = new Origin("inav", Scene.FAULTY, Set.of(Signal.E1B), Scene.START.plusSeconds(from));
        OptionalDouble none = OptionalDouble.empty();
        return new Reception(
                new SatelliteStatus(Scene.FAULTY, Ephemeris.Message.INAV, false, health, none, none, origin),
                source,
                Scene.START.plusSeconds(to));
    }

    private static Page page(int second) {
        return new Page(
                Channel.of("a", Scene.FAULTY, Signal.E1B),
                "inav",
                Bits.ofHex("00"),
                PageHeader.of(PageHeader.Kind.DATA, 0),
                TimeSpan.at(Scene.START.plusSeconds(second)),
                null);
    }

    private static List<String> lines(Scene scene) {
        return scene.events().stream().map(MonitorTest::line).toList();
    }

    private static String line(MonitorEvent event) {
        Long value = event.value().isPresent() ? (Long) Math.round(event.value().getAsDouble()) : null;
        return Stream.of(
                        (int) event.time().secondsSince(Scene.START),
                        event.signal(),
                        event.kind(),
                        event.phase(),
                        value)
                .filter(Objects::nonNull)
                .map(Object::toString)
                .collect(Collectors.joining(" "));
    }

    private static Broadcast status(Broadcast data, int sisa, int e1bHs) {
        Ephemeris set = data.ephemeris();
        Health health = new Health(
                SignalHealth.of(e1bHs, 0), set.health().e5a(), set.health().e5b());
        return Scene.with(
                data,
                set.orbit(),
                set.clock(),
                new Ephemeris.Status(
                        new Sisa(sisa),
                        health,
                        set.status().bgdE5a(),
                        set.status().bgdE5b()));
    }

    private static Broadcast moved(Broadcast data, double metres, double seconds) {
        Orbit orbit = data.ephemeris().orbit();
        Orbit.Elements at = orbit.elements();
        Orbit.Elements elements = new Orbit.Elements(
                at.sqrtA(), at.eccentricity(), at.i0(), at.omega0(), at.omega(), at.m0() + metres / 29.6e6);
        ClockModel clock = data.ephemeris().clock();
        return Scene.with(
                data,
                new Orbit(orbit.toe(), elements, orbit.rates(), orbit.harmonics()),
                new ClockModel(clock.toc(), clock.af0() + seconds, clock.af1(), clock.af2()),
                data.ephemeris().status());
    }

    /** A live run without a pipeline. */
    private static final class Context implements ProcessorContext {
        private final Map<String, String> settings;
        private final Map<String, Object> memory = new HashMap<>();
        private final List<MonitorEvent> events = new ArrayList<>();
        private String status;

        Context(Map<String, String> settings) {
            this.settings = settings;
        }

        @Override
        public Map<String, String> settings() {
            return settings;
        }

        @Override
        public boolean live() {
            return true;
        }

        @Override
        public Optional<Instant> arrival() {
            return Optional.empty();
        }

        @Override
        @SuppressWarnings("unchecked")
        public <T> T memory(String name, Supplier<T> initial) {
            return (T) memory.computeIfAbsent(name, first -> initial.get());
        }

        @Override
        public void publish(NavRecord record) {
            events.add((MonitorEvent) record);
        }

        @Override
        public void problem(String place, String cause) {
            throw new AssertionError(cause);
        }

        @Override
        public void status(String state, boolean troubled) {
            status = state;
        }
    }
}
