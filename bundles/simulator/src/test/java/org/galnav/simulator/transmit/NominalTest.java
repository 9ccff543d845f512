package org.galnav.simulator.transmit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.format.Broadcast;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.page.Page;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.record.TimeOffset;
import org.galnav.api.simulation.BroadcastPlan;
import org.galnav.api.simulation.SentUnit;
import org.galnav.api.simulation.Transmission;
import org.galnav.orbit.OrekitOrbits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The nominal constellation as a receiver gets it, with Orekit as the judge of its orbits. */
class NominalTest {
    private static final BroadcastPlan PLAN = Loopback.TRANSMITTER.nominal();
    private static final Satellite E11 = new Satellite(11);
    private static final Orbits ORBITS = new OrekitOrbits();

    @ParameterizedTest
    @ValueSource(strings = {"e1b", "e5b", "e5a"})
    void acrossAWeeksEndEveryRecordThatIsDecodedIsTheOneThatWasSent(String signal) {
        GstTime weekEnd = GstTime.ofWeek(1400, 0);
        Loopback loop = new Loopback(PLAN, E11, new Signal(signal), weekEnd.plusSeconds(-600), 1380);

        List<Ephemeris> decoded = loop.records.list(Ephemeris.class);
        assertThat(decoded)
                .extracting(set -> set.orbit().toe())
                .containsExactly(weekEnd.plusSeconds(-600), weekEnd, weekEnd.plusSeconds(600));
        for (Ephemeris set : decoded) {
            Ephemeris sent = loop.sentEphemerides().stream()
                    .filter(candidate -> candidate.iodNav() == set.iodNav())
                    .findAny()
                    .orElseThrow();
            assertThat(set.satellite()).isEqualTo(E11);
            assertThat(set.health().healthy()).isTrue();
            assertAgree(set, sent, set.orbit().toe().plusSeconds(600), 0.1);
            assertAgree(set, decoded.get(1), weekEnd, 0.2);
        }
        assertThat(loop.records.list(Almanac.class).stream()
                        .map(Almanac::satellite)
                        .distinct())
                .hasSize(24);
        for (Almanac almanac : loop.records.list(Almanac.class)) {
            assertThat(metres(almanac, ephemeris(almanac.satellite(), weekEnd), weekEnd))
                    .isLessThan(5000);
        }
        Broadcast last = loop.sent.get(loop.sent.size() - 1).data();
        assertThat(loop.records.list(Ionosphere.class))
                .isNotEmpty()
                .allSatisfy(ionosphere -> assertThat(ionosphere)
                        .usingRecursiveComparison()
                        .ignoringFields("origin")
                        .isEqualTo(last.ionosphere()));
        assertThat(loop.records.list(TimeOffset.class))
                .extracting(TimeOffset::key)
                .contains(last.utc().key(), last.gps().key());
    }

    @Test
    void theSatellitesStandAsInAWalkerConstellation() {
        GstTime time = PLAN.start();
        double neighbours = 2 * 29_600_000 * Math.sin(Math.toRadians(45.0 / 2));

        assertThat(PLAN.satellites()).hasSize(24);
        for (int svid = 1; svid <= 24; svid++) {
            Ephemeris one = ephemeris(new Satellite(svid), time);
            Ephemeris next = ephemeris(new Satellite(svid % 8 == 0 ? svid - 7 : svid + 1), time);
            Orbit.Elements plane = one.orbit().elements();
            Orbit.Elements nextPlane =
                    ephemeris(new Satellite((svid + 7) % 24 + 1), time).orbit().elements();
            assertThat(metres(one, next, time)).isCloseTo(neighbours, within(60_000.0));
            assertThat(degrees(nextPlane.omega0() - plane.omega0(), 360)).isCloseTo(120, within(1e-6));
            assertThat(degrees(nextPlane.omega() + nextPlane.m0() - plane.omega() - plane.m0(), 45))
                    .isCloseTo(15, within(1e-6));
        }
    }

    @Test
    void aStreamBeginsAndEndsAtTheVerySymbolAndItsPagesKeepTheirTimes() {
        Loopback loop = new Loopback(PLAN, E11, Signal.E1B, PLAN.start().plusSeconds(0.4), 60);

        assertThat(loop.symbols()).isEqualTo(60 * 250);
        assertThat(loop.pages).hasSize(29);
        assertThat(loop.pages.get(0).symbols().index()).isEqualTo(150);
        assertThat(loop.pages.get(0).time()).contains(PLAN.start().plusSeconds(1));
        assertThat(loop.pages.stream().limit(5).map(page -> page.header().type().orElseThrow()))
                .containsExactly(2, 4, 6, 7, 8);
    }

    @Test
    void faultsAreSeenWhereTheyWerePutAndCostOnlyTheirPages() {
        GstTime start = PLAN.start();
        Loopback loop = new Loopback(
                PLAN,
                E11,
                Signal.E5B,
                start,
                120,
                new Transmission.Fault(start.plusSeconds(30.5), true, 0),
                new Transmission.Fault(start.plusSeconds(60.5), false, -7),
                new Transmission.Fault(start.plusSeconds(90.5), false, 11));

        assertThat(loop.symbols()).isEqualTo(120 * 250 + 4);
        assertThat(loop.events)
                .extracting(event -> event.kind() + " " + event.shift())
                .containsExactly("LOCK 0", "FLIP 0", "SLIP -7", "SLIP 11");
        for (int i = 0; i < 4; i++) {
            assertThat(loop.events.get(i).index()).isCloseTo(i * 30 * 250 + 125, within(500L));
        }
        assertThat(loop.pages.stream()
                        .filter(Page::valid)
                        .flatMap(page ->
                                Stream.of(page.bits().slice(0, 120), page.bits().slice(120, 120))))
                .hasSize(2 * 57)
                .isEqualTo(loop.sent.stream()
                        .filter(SentUnit::intact)
                        .map(SentUnit::bits)
                        .toList());
    }

    private static double degrees(double radians, double modulus) {
        return Math.IEEEremainder(Math.toDegrees(radians), modulus);
    }

    private static Ephemeris ephemeris(Satellite satellite, GstTime time) {
        return PLAN.at(satellite, Ephemeris.Message.INAV, time, TimeSpan.at(time))
                .ephemeris();
    }

    private static void assertAgree(OrbitRecord one, OrbitRecord other, GstTime time, double metres) {
        assertThat(metres(one, other, time)).isLessThan(metres);
        assertThat(one.clock().offsetAt(time)).isCloseTo(other.clock().offsetAt(time), within(1e-10));
    }

    private static double metres(OrbitRecord one, OrbitRecord other, GstTime time) {
        return ORBITS.state(one, time)
                .position()
                .distance(ORBITS.state(other, time).position());
    }
}
