package org.galnav.simulator.transmit;

import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.ClockModel;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.record.SignalHealth;
import org.galnav.api.record.Sisa;
import org.galnav.api.record.TimeOffset;
import org.galnav.galileo.Extrapolation;
import org.jspecify.annotations.Nullable;

/** Records that are made from others: of another kind, or with another reference time, and for the same motion. */
final class Derived {
    /** The usual accuracy, 3.12 m. */
    static final Sisa USUAL_SISA = new Sisa(107);

    /** Galileo counts IODnav in steps of ten minutes, and uses seven of its bits. */
    private static final int SECONDS_PER_ISSUE = 600;

    private static final int ISSUES = 128;

    private Derived() {}

    /** The latest time, not after this one, that is a whole number of steps (s) into its week. */
    static GstTime floor(GstTime time, int step) {
        return GstTime.ofWeek(time.week(), Math.floor(time.secondsOfWeek() / step) * step);
    }

    static Ephemeris ephemeris(OrbitRecord model, Ephemeris.Message message, GstTime toe) {
        Ephemeris.Status status = model instanceof Ephemeris set
                ? set.status()
                : new Ephemeris.Status(
                        USUAL_SISA, allSignals(model.health()), OptionalDouble.of(0), OptionalDouble.of(0));
        return new Ephemeris(
                model.satellite(),
                message,
                (int) toe.secondsOfWeek() / SECONDS_PER_ISSUE % ISSUES,
                new Orbit(
                        toe,
                        elements(model, toe),
                        model.orbit().rates(),
                        model.orbit().harmonics()),
                clock(model, toe),
                status,
                model.origin());
    }

    /** Its IODa is left to the message format, which counts it from the reference time. */
    static Almanac almanac(OrbitRecord model, GstTime t0a) {
        Orbit.Rates rates = new Orbit.Rates(0, model.orbit().rates().omegaDot(), 0);
        return new Almanac(
                model.satellite(),
                OptionalInt.empty(),
                new Orbit(t0a, elements(model, t0a), rates, Orbit.Harmonics.NONE),
                clock(model, t0a),
                allSignals(model.health()),
                model.origin());
    }

    static @Nullable TimeOffset offset(@Nullable TimeOffset model, GstTime reference) {
        return model == null
                ? null
                : new TimeOffset(model.scale(), reference, model.offsetAt(reference), model.a1(), model.origin());
    }

    private static Orbit.Elements elements(OrbitRecord model, GstTime time) {
        Orbit.Elements moved = Extrapolation.elementsAt(model.orbit(), time);
        return new Orbit.Elements(
                moved.sqrtA(),
                moved.eccentricity(),
                moved.i0(),
                Math.IEEEremainder(moved.omega0(), 2 * Math.PI),
                moved.omega(),
                Math.IEEEremainder(moved.m0(), 2 * Math.PI));
    }

    private static ClockModel clock(OrbitRecord model, GstTime toc) {
        return new ClockModel(toc, model.clock().offsetAt(toc), model.clock().af1(), 0);
    }

    static Ephemeris withAllSignals(Ephemeris set) {
        Ephemeris.Status old = set.status();
        Ephemeris.Status status =
                new Ephemeris.Status(old.sisa(), allSignals(old.health()), old.bgdE5a(), old.bgdE5b());
        return new Ephemeris(
                set.satellite(), set.message(), set.iodNav(), set.orbit(), set.clock(), status, set.origin());
    }

    static Almanac withAllSignals(Almanac old) {
        return new Almanac(
                old.satellite(), old.iodA(), old.orbit(), old.clock(), allSignals(old.health()), old.origin());
    }

    /** A message cannot say "unknown", so such a signal takes the worst health that is known: a warning is never lost. */
    private static Health allSignals(Health health) {
        SignalHealth worst = Stream.of(health.e1b(), health.e5a(), health.e5b())
                .filter(signal -> !signal.equals(SignalHealth.UNKNOWN))
                .max(Comparator.comparingInt(SignalHealth::hs).thenComparingInt(SignalHealth::dvs))
                .orElse(SignalHealth.UNKNOWN);
        UnaryOperator<SignalHealth> known = signal -> signal.equals(SignalHealth.UNKNOWN) ? worst : signal;
        return new Health(known.apply(health.e1b()), known.apply(health.e5a()), known.apply(health.e5b()));
    }
}
