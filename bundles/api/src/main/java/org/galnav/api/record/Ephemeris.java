package org.galnav.api.record;

import java.util.OptionalDouble;
import org.galnav.api.Satellite;

/**
 * One set of clock and ephemeris data: one IODnav of one satellite, from one message.
 *
 * @param satellite the satellite
 * @param message the message, which decides the pair of frequencies that the clock and SISA are for
 * @param iodNav the issue of data
 * @param orbit the orbit
 * @param clock the clock
 * @param status accuracy, health and group delays
 * @param origin its time is that of the I/NAV word 5 or F/NAV page 1 that gave the status
 */
public record Ephemeris(
        Satellite satellite, Message message, int iodNav, Orbit orbit, ClockModel clock, Status status, Origin origin)
        implements OrbitRecord {
    @Override
    public Health health() {
        return status.health();
    }

    /** What makes it this set, whatever its status: equal for two with one orbit and clock at the broadcast's resolution. */
    public Object identity() {
        return new Key(satellite, message, iodNav, orbit.toe(), Resolution.of(orbit), Resolution.of(clock));
    }

    /** A change of status within a set makes a record of its own. */
    @Override
    public Object key() {
        return new Key(identity(), health(), Resolution.of(status));
    }

    /** The one that was sent first, with the signals of both. */
    @Override
    public NavRecord merge(NavRecord same) {
        Ephemeris first = (Ephemeris) OrbitRecord.super.merge(same);
        Origin both = first.origin
                .withSignals(origin.signals())
                .withSignals(same.origin().signals());
        return new Ephemeris(satellite, message, iodNav, first.orbit, first.clock, first.status, both);
    }

    /** The messages that carry an ephemeris. */
    public enum Message {
        /** I/NAV, whose clock is for E1 and E5b. */
        INAV,
        /** F/NAV, whose clock is for E1 and E5a. */
        FNAV
    }

    /**
     * What a user needs besides orbit and clock.
     *
     * @param sisa the accuracy for the message's pair of frequencies
     * @param health unknown if the data ended before it was sent
     * @param bgdE5a the group delay of E1 and E5a, s; empty if unknown
     * @param bgdE5b the group delay of E1 and E5b, s; empty if unknown, as always in F/NAV
     */
    public record Status(Sisa sisa, Health health, OptionalDouble bgdE5a, OptionalDouble bgdE5b) {}
}
