package org.galnav.itests.messages;

import java.util.List;
import java.util.OptionalDouble;
import org.galnav.api.Signal;
import org.galnav.api.orbit.OrbitSource;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.page.Page;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.SignalHealth;
import org.galnav.api.record.Sisa;

/** Varies sets and pages for tests of what is in force. */
final class Sets {
    static final SignalHealth OK = SignalHealth.of(0, 0);
    static final Health GOOD = new Health(OK, OK, OK);
    static final Health BAD = new Health(SignalHealth.of(1, 0), SignalHealth.of(1, 0), SignalHealth.of(1, 0));

    private Sets() {}

    static Ephemeris with(Ephemeris set, Health health) {
        return with(set, set.status().sisa(), health, set.status().bgdE5a().getAsDouble());
    }

    static Ephemeris with(Ephemeris set, Sisa sisa, Health health, double bgdE5a) {
        Ephemeris.Status status = new Ephemeris.Status(
                sisa, health, OptionalDouble.of(bgdE5a), set.status().bgdE5b());
        return new Ephemeris(
                set.satellite(), set.message(), set.iodNav(), set.orbit(), set.clock(), status, set.origin());
    }

    /** The set with its satellite moved along the track, m. */
    static Ephemeris moved(Ephemeris set, double metres) {
        Orbit orbit = set.orbit();
        Orbit.Elements at = orbit.elements();
        Orbit.Elements elements = new Orbit.Elements(
                at.sqrtA(), at.eccentricity(), at.i0(), at.omega0(), at.omega(), at.m0() + metres / 29.6e6);
        return new Ephemeris(
                set.satellite(),
                set.message(),
                set.iodNav(),
                new Orbit(orbit.toe(), elements, orbit.rates(), orbit.harmonics()),
                set.clock(),
                set.status(),
                set.origin());
    }

    static List<Page> dummies(List<Page> pages) {
        return pages.stream()
                .map(page -> Pages.changed(page, bits -> bits.put(page.format().equals("inav") ? 2 : 0, 6, 63)))
                .toList();
    }

    static RecordChoice choice(Signal signal) {
        return RecordChoice.of(signal.equals(Signal.E5A) ? OrbitSource.FNAV : OrbitSource.INAV);
    }
}
