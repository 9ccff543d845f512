package org.galnav.demo;

import org.galnav.api.record.ClockModel;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.SignalHealth;
import org.galnav.api.record.Sisa;

/** What goes wrong with one satellite, from and until some minutes after the demo's present. */
enum Fault {
    SILENCE(-37, 10),
    OUT_OF_SERVICE(-22, 3),
    /** It goes on sending the set that it had. */
    NO_UPLINK(-120, 20),
    CLOCK_JUMP(-2, Integer.MAX_VALUE),
    ORBIT_JUMP(-50, Integer.MAX_VALUE),
    NO_ACCURACY(-80, -60),
    LATER_WARNING(1, 6);

    private static final double CLOCK_SECONDS = 8e-9;

    /** Four metres along the track. */
    private static final double ORBIT_RADIANS = 4 / 29.6e6;

    final int fromMinute;
    final int toMinute;

    Fault(int fromMinute, int toMinute) {
        this.fromMinute = fromMinute;
        this.toMinute = toMinute;
    }

    /** The set that is sent while the fault lasts. */
    Ephemeris spoil(Ephemeris set) {
        Ephemeris.Status status = set.status();
        Health health = set.health();
        Orbit orbit = set.orbit();
        Orbit.Elements at = orbit.elements();
        ClockModel clock = set.clock();
        switch (this) {
            case OUT_OF_SERVICE -> health = new Health(SignalHealth.of(1, 0), health.e5a(), health.e5b());
            case LATER_WARNING -> health = new Health(health.e1b(), SignalHealth.of(0, 1), health.e5b());
            case CLOCK_JUMP ->
                clock = new ClockModel(clock.toc(), clock.af0() + CLOCK_SECONDS, clock.af1(), clock.af2());
            case ORBIT_JUMP ->
                at = new Orbit.Elements(
                        at.sqrtA(), at.eccentricity(), at.i0(), at.omega0(), at.omega(), at.m0() + ORBIT_RADIANS);
            default -> {}
        }
        return new Ephemeris(
                set.satellite(),
                set.message(),
                set.iodNav(),
                new Orbit(orbit.toe(), at, orbit.rates(), orbit.harmonics()),
                clock,
                new Ephemeris.Status(
                        this == NO_ACCURACY ? Sisa.NO_PREDICTION : status.sisa(),
                        health,
                        status.bgdE5a(),
                        status.bgdE5b()),
                set.origin());
    }
}
