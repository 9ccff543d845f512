package org.galnav.orbit;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.ClockModel;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.Origin;
import org.galnav.api.record.ReducedEphemeris;
import org.galnav.api.record.SignalHealth;
import org.galnav.api.record.Sisa;

/** Records for tests: a real eccentric orbit, to which a test gives its own satellite, time and status. */
public final class Records {
    public static final Satellite E11 = new Satellite(11);
    public static final GstTime NOON = GstTime.ofGpsWeek(2111, 388_800);
    public static final SignalHealth GOOD = SignalHealth.of(0, 0);
    public static final Health INAV_GOOD = new Health(GOOD, SignalHealth.UNKNOWN, GOOD);
    public static final Health INAV_OUT =
            new Health(SignalHealth.of(1, 0), SignalHealth.UNKNOWN, SignalHealth.of(1, 0));
    public static final Health FNAV_GOOD = new Health(SignalHealth.UNKNOWN, GOOD, SignalHealth.UNKNOWN);
    public static final Sisa USUAL = new Sisa(107);

    private Records() {}

    public static Orbit orbit(GstTime toe) {
        return new Orbit(
                toe,
                new Orbit.Elements(5289.36, 0.1668, 0.8825, -1.2, 1.75, 0.6),
                new Orbit.Rates(6.1e-9, -1.05e-8, -7.3e-10),
                new Orbit.Harmonics(3.1e-6, 7.2e-6, 190.5, 61.3, -2.2e-6, 1.4e-6));
    }

    public static ClockModel clock(GstTime toc) {
        return new ClockModel(toc, -1.1e-3, -1.3e-11, 2e-18);
    }

    public static Origin sentAt(GstTime time) {
        return new Origin("test", null, Set.of(), time);
    }

    public static Ephemeris inav(GstTime toe) {
        return ephemeris(Ephemeris.Message.INAV, toe, INAV_GOOD, USUAL, null);
    }

    public static Ephemeris fnav(GstTime toe) {
        return ephemeris(Ephemeris.Message.FNAV, toe, FNAV_GOOD, USUAL, null);
    }

    public static Ephemeris ephemeris(Ephemeris.Message message, GstTime toe, Health health, Sisa sisa, GstTime sent) {
        Ephemeris.Status status = new Ephemeris.Status(sisa, health, OptionalDouble.of(2e-9), OptionalDouble.empty());
        return new Ephemeris(E11, message, 1, orbit(toe), clock(toe), status, sentAt(sent));
    }

    public static ReducedEphemeris reduced(GstTime toe) {
        return new ReducedEphemeris(E11, orbit(toe), new ClockModel(toe, 5e-4, 0, 0), sentAt(toe));
    }

    public static Almanac almanac(GstTime t0a) {
        return new Almanac(E11, OptionalInt.empty(), orbit(t0a), clock(t0a), INAV_GOOD, sentAt(null));
    }

    /** Satellite n of 24 in a Walker constellation like Galileo's. */
    public static Ephemeris nominal(int svid, GstTime toe, Ephemeris.Message message, Ephemeris.Status status) {
        int plane = (svid - 1) / 8;
        Orbit orbit = new Orbit(
                toe,
                new Orbit.Elements(
                        5440.6,
                        3e-4,
                        Math.toRadians(56),
                        Math.toRadians(120 * plane),
                        0,
                        Math.toRadians(45 * (svid % 8) + 15 * plane)),
                new Orbit.Rates(0, -5.5e-9, 0),
                Orbit.Harmonics.NONE);
        return new Ephemeris(
                new Satellite(svid),
                message,
                1,
                orbit,
                new ClockModel(toe, svid * 1e-4, 1e-11, 0),
                status,
                sentAt(null));
    }

    public static List<Ephemeris> nominal(Ephemeris.Message message, Ephemeris.Status status) {
        return IntStream.rangeClosed(1, 24)
                .mapToObj(svid -> nominal(svid, NOON, message, status))
                .toList();
    }
}
