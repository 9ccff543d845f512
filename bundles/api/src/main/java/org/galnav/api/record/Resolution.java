package org.galnav.api.record;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.galnav.api.Bits;

/** Values in units of their last broadcast bit (ICD 5.1), so that a writer's rounding changes nothing. */
final class Resolution {
    private static final double SEMICIRCLE = 3.1415926535898;
    private static final double NOMINAL_SQRT_A = Math.sqrt(29_600_000);
    private static final double NOMINAL_INCLINATION = 56.0 / 180 * SEMICIRCLE;

    private Resolution() {}

    static Bits ofEphemeris(Orbit orbit, ClockModel clock) {
        Orbit.Elements elements = orbit.elements();
        Orbit.Rates rates = orbit.rates();
        Orbit.Harmonics harmonics = orbit.harmonics();
        return packed(
                units(elements.sqrtA(), 0x1p-19),
                units(elements.eccentricity(), 0x1p-33),
                turn(elements.i0(), Integer.SIZE),
                turn(elements.omega0(), Integer.SIZE),
                turn(elements.omega(), Integer.SIZE),
                turn(elements.m0(), Integer.SIZE),
                units(rates.deltaN(), 0x1p-43 * SEMICIRCLE),
                units(rates.omegaDot(), 0x1p-43 * SEMICIRCLE),
                units(rates.iDot(), 0x1p-43 * SEMICIRCLE),
                units(harmonics.cuc(), 0x1p-29),
                units(harmonics.cus(), 0x1p-29),
                units(harmonics.crc(), 0x1p-5),
                units(harmonics.crs(), 0x1p-5),
                units(harmonics.cic(), 0x1p-29),
                units(harmonics.cis(), 0x1p-29),
                units(clock.toc().secondsSince(orbit.toe()), 1),
                units(clock.af0(), 0x1p-34),
                units(clock.af1(), 0x1p-46),
                units(clock.af2(), 0x1p-59));
    }

    static Bits ofAlmanac(Orbit orbit, ClockModel clock) {
        Orbit.Elements elements = orbit.elements();
        return packed(
                units(elements.sqrtA() - NOMINAL_SQRT_A, 0x1p-9),
                units(elements.eccentricity(), 0x1p-16),
                units(elements.i0() - NOMINAL_INCLINATION, 0x1p-14 * SEMICIRCLE),
                turn(elements.omega0(), Short.SIZE),
                turn(elements.omega(), Short.SIZE),
                turn(elements.m0(), Short.SIZE),
                units(orbit.rates().omegaDot(), 0x1p-33 * SEMICIRCLE),
                units(clock.af0(), 0x1p-19),
                units(clock.af1(), 0x1p-38));
    }

    static OptionalInt ofGroupDelay(OptionalDouble seconds) {
        return seconds.isPresent() ? OptionalInt.of(units(seconds.getAsDouble(), 0x1p-32)) : OptionalInt.empty();
    }

    static Bits ofTimeOffset(double a0, double a1) {
        long bias = Math.round(a0 / 0x1p-35);
        return packed((int) (bias >> Integer.SIZE), (int) bias, units(a1, 0x1p-51));
    }

    private static int units(double value, double unit) {
        return (int) Math.round(value / unit);
    }

    /** An angle in a field that covers one turn, however many turns a writer added. */
    private static int turn(double radians, int width) {
        return units(radians, Math.scalb(SEMICIRCLE, 1 - width)) << -width;
    }

    private static Bits packed(int... values) {
        long[] words = new long[(values.length + 1) / 2];
        for (int i = 0; i < values.length; i++) {
            words[i / 2] |= Integer.toUnsignedLong(values[i]) << (i % 2 == 0 ? Integer.SIZE : 0);
        }
        return Bits.ofWords(values.length * Integer.SIZE, words);
    }
}
