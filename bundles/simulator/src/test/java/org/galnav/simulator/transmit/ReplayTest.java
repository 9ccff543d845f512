package org.galnav.simulator.transmit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.record.Origin;
import org.galnav.api.record.Reception;
import org.galnav.api.record.RecordSet;
import org.galnav.api.record.SatelliteStatus;
import org.galnav.api.record.SignalHealth;
import org.galnav.api.record.TimeOffset;
import org.galnav.api.simulation.BroadcastPlan;
import org.galnav.orbit.OrekitOrbits;
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.Test;

/** Navigation data, transmitted and decoded again. */
class ReplayTest {
    private static final Orbits ORBITS = new OrekitOrbits();
    private static final Map<String, RecordSet> LOGS = new HashMap<>();

    @Test
    void everyEphemerisOfALogComesBackInEveryField() {
        assertComesBack("inav", "e1b");
        assertComesBack("inav", "e5b");
        assertComesBack("fnav", "e5a");
    }

    private static void assertComesBack(String format, String signal) {
        RecordSet log = log(format);
        BroadcastPlan plan = Loopback.TRANSMITTER.replay(log.list(NavRecord.class));

        for (Satellite satellite : plan.satellites().subList(0, 3)) {
            List<Ephemeris> real = log.list(Ephemeris.class).stream()
                    .filter(set -> set.satellite().equals(satellite))
                    .toList();
            double seconds = real.get(real.size() - 1).origin().time().secondsSince(plan.start()) + 150;

            assertThat(values(new Loopback(plan, satellite, new Signal(signal), plan.start(), seconds)
                            .records.list(Ephemeris.class)))
                    .isEqualTo(values(real));
        }
    }

    @Test
    void almanacsAndTimeDataOfALogComeBackInEveryField() {
        RecordSet log = log("inav");
        BroadcastPlan plan = Loopback.TRANSMITTER.replay(log.list(NavRecord.class));

        RecordSet back = new Loopback(plan, plan.satellites().get(0), Signal.E5B, plan.start(), 780).records;

        for (Class<? extends NavRecord> type :
                List.of(Almanac.class, Ionosphere.class, TimeOffset.class, LeapSecondNotice.class)) {
            assertThat(values(back.list(type))).isNotEmpty().isSubsetOf(values(log.list(type)));
        }
        assertThat(satellites(back.list(Almanac.class))).isEqualTo(satellites(log.list(Almanac.class)));
    }

    @Test
    void withoutAlmanacsTheyAreMadeFromTheEphemerides() {
        List<Ephemeris> sets = log("inav").list(Ephemeris.class);
        BroadcastPlan plan = Loopback.TRANSMITTER.replay(sets);

        assertNear(
                new Loopback(plan, plan.satellites().get(0), Signal.E1B, plan.start(), 780).records.list(Almanac.class),
                sets,
                plan.start());
    }

    @Test
    void withoutEphemeridesTheyAreMadeFromTheAlmanacs() {
        RecordSet log = log("inav");
        BroadcastPlan plan = Loopback.TRANSMITTER.replay(log.list(Almanac.class));
        Ephemeris real = log.list(Ephemeris.class).stream()
                .filter(set -> plan.satellites().contains(set.satellite()))
                .findFirst()
                .orElseThrow();
        GstTime time = real.origin().time();

        assertNear(
                new Loopback(plan, real.satellite(), Signal.E5A, time, 120).records.list(Ephemeris.class),
                List.of(real),
                time);
    }

    @Test
    void theOtherMessagesEphemerisStandsInAndKeepsItsWarning() {
        Ephemeris good = nominal(Signal.E1B).list(Ephemeris.class).get(0);
        Health inTest = new Health(SignalHealth.of(3, 0), SignalHealth.UNKNOWN, SignalHealth.of(0, 0));
        Ephemeris.Status status =
                new Ephemeris.Status(good.status().sisa(), inTest, OptionalDouble.empty(), OptionalDouble.empty());
        BroadcastPlan plan = Loopback.TRANSMITTER.replay(List.of(new Ephemeris(
                good.satellite(), good.message(), good.iodNav(), good.orbit(), good.clock(), status, good.origin())));

        assertThat(new Loopback(plan, good.satellite(), Signal.E5A, plan.start(), 100).records.list(Ephemeris.class))
                .singleElement()
                .satisfies(set -> assertThat(set.orbit()).isEqualTo(good.orbit()))
                .satisfies(set -> assertThat(set.health().e5a().hs()).isEqualTo(3));
    }

    @Test
    void whatWasInForceIsSentAndNotAnUnhealthySatellitesSystemData() {
        Ephemeris good = nominal(Signal.E1B).list(Ephemeris.class).get(0);
        GstTime sent = good.origin().time();
        Origin later = new Origin("inav", good.satellite(), Set.of(Signal.E1B), sent.plusSeconds(60));
        Health inTest = new Health(SignalHealth.of(3, 0), SignalHealth.UNKNOWN, SignalHealth.of(0, 0));
        SatelliteStatus warning = new SatelliteStatus(
                good.satellite(),
                good.message(),
                false,
                inTest,
                good.status().bgdE5a(),
                good.status().bgdE5b(),
                later);
        BroadcastPlan plan = Loopback.TRANSMITTER.replay(List.of(
                good,
                new Ionosphere(144.25, 0, 0, 0, good.origin()),
                new Reception(warning, "log", later.time()),
                new Ionosphere(50, 0, 0, 0, later)));

        RecordSet back = new Loopback(plan, good.satellite(), Signal.E1B, plan.start(), 180).records;

        assertThat(back.list(Ephemeris.class))
                .map(set -> set.health().healthy())
                .containsExactly(true, false);
        assertThat(back.list(Ionosphere.class)).map(Ionosphere::ai0).containsExactly(144.25);
    }

    @Test
    void anEphemerisThatWouldBeTakenForAnotherWeeksIsRefused() {
        BroadcastPlan plan = Loopback.TRANSMITTER.replay(nominal(Signal.E5A).list(Ephemeris.class));

        assertThatThrownBy(() -> new Loopback(
                        plan, plan.satellites().get(0), Signal.E5A, plan.start().plusSeconds(4 * 86_400), 10))
                .isInstanceOf(GalnavException.class)
                .hasMessageContaining("more than 3 days");
    }

    private static RecordSet nominal(Signal signal) {
        BroadcastPlan plan = Loopback.TRANSMITTER.nominal();
        return new Loopback(plan, new Satellite(11), signal, plan.start(), 100).records;
    }

    private static RecordSet log(String format) {
        return LOGS.computeIfAbsent(
                format,
                absent -> RecordSet.of(
                        Loopback.PIPELINE.decode(SharedData.path("pages/cssrlib_2025-02-15_" + format + ".txt"))));
    }

    /** Every digit of every field but the origin, which comes last. */
    private static List<String> values(List<? extends NavRecord> records) {
        return records.stream()
                .map(record -> record.toString().replaceFirst("origin=.*", ""))
                .toList();
    }

    private static Set<Satellite> satellites(List<? extends OrbitRecord> records) {
        return records.stream().map(OrbitRecord::satellite).collect(Collectors.toSet());
    }

    private static void assertNear(List<? extends OrbitRecord> made, List<Ephemeris> real, GstTime time) {
        assertThat(made).isNotEmpty().allSatisfy(record -> {
            Ephemeris truth = real.stream()
                    .filter(set -> set.satellite().equals(record.satellite()))
                    .findFirst()
                    .orElseThrow();
            assertThat(ORBITS.state(record, time)
                            .position()
                            .distance(ORBITS.state(truth, time).position()))
                    .isLessThan(5000);
        });
    }
}
