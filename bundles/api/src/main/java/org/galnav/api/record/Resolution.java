package org.galnav.api.record;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Values in units of their last broadcast bit (ICD 5.1), so that a writer's rounding changes nothing. */
final class Resolution {
    private static final double SEMICIRCLE = 3.1415926535898;
    private static final double NOMINAL_SQRT_A = Math.sqrt(29_600_000);
    private static final double NOMINAL_INCLINATION = 56.0 / 180 * SEMICIRCLE;

    private final int[] units;

    private Resolution(int... units) {
        this.units = units;
    }

    static Resolution of(Orbit orbit) {
        Orbit.Elements elements = orbit.elements();
        Orbit.Rates rates = orbit.rates();
        Orbit.Harmonics harmonics = orbit.harmonics();
        return new Resolution(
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
                units(harmonics.cis(), 0x1p-29));
    }

    static Resolution of(ClockModel clock) {
        return new Resolution(
                units(clock.toc().secondsOfWeek(), 1),
                units(clock.af0(), 0x1p-34),
                units(clock.af1(), 0x1p-46),
                units(clock.af2(), 0x1p-59));
    }

    static Resolution of(Almanac almanac) {
        Orbit.Elements elements = almanac.orbit().elements();
        return new Resolution(
                units(elements.sqrtA() - NOMINAL_SQRT_A, 0x1p-9),
                units(elements.eccentricity(), 0x1p-16),
                units(elements.i0() - NOMINAL_INCLINATION, 0x1p-14 * SEMICIRCLE),
                turn(elements.omega0(), Short.SIZE),
                turn(elements.omega(), Short.SIZE),
                turn(elements.m0(), Short.SIZE),
                units(almanac.orbit().rates().omegaDot(), 0x1p-33 * SEMICIRCLE),
                units(almanac.clock().af0(), 0x1p-19),
                units(almanac.clock().af1(), 0x1p-38));
    }

    static Resolution of(Ephemeris.Status status) {
        return new Resolution(status.sisa().index(), groupDelay(status.bgdE5a()), groupDelay(status.bgdE5b()));
    }

    /** Whether no value differs by more than its last bit, as where a writer gave too few digits. */
    boolean nearly(Resolution other) {
        return IntStream.range(0, units.length).allMatch(i -> Math.abs((long) (units[i] - other.units[i])) <= 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Resolution that && Arrays.equals(units, that.units);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(units);
    }

    @Override
    public String toString() {
        return Arrays.toString(units);
    }

    private static int groupDelay(OptionalDouble seconds) {
        return seconds.isPresent() ? units(seconds.getAsDouble(), 0x1p-32) : Integer.MIN_VALUE;
    }

    private static int units(double value, double unit) {
        return (int) Math.round(value / unit);
    }

    /** An angle in a field that covers one turn, however many turns a writer added. */
    private static int turn(double radians, int width) {
        return units(radians, Math.scalb(SEMICIRCLE, 1 - width)) << -width;
    }
}
