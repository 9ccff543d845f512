package org.galnav.input.sbf;

import static org.galnav.input.sbf.BlockValues.SEMICIRCLE;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.ClockModel;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.Origin;
import org.galnav.api.record.SignalHealth;
import org.galnav.api.record.Sisa;

/** GALNav and GALAlm, from the field after their source on. */
final class OrbitBlocks {
    static final int SVID_OFFSET = 70;

    private static final int IOD_NAVS = 1024;
    private static final int IOD_AS = 16;
    private static final int ALMANAC_WEEKS = 4;
    private static final double SQRT_EARTH_RADIUS = 2526;
    private static final double NOMINAL_SQRT_A = Math.sqrt(29_600_000);
    private static final double NOMINAL_INCLINATION = 56.0 / 180 * SEMICIRCLE;

    private OrbitBlocks() {}

    static List<NavRecord> ephemeris(BlockValues in, Origin origin) {
        boolean fnav = origin.signals().contains(Signal.E5A);
        double sqrtA = in.unsignedF64("sqrtA", 32, -19);
        in.require(sqrtA >= SQRT_EARTH_RADIUS, "sqrtA");
        double m0 = in.f64("M0", 32, -31) * SEMICIRCLE;
        double e = in.unsignedF64("e", 32, -33);
        double i0 = in.f64("i0", 32, -31) * SEMICIRCLE;
        double omega = in.f64("omega", 32, -31) * SEMICIRCLE;
        double omega0 = in.f64("Omega0", 32, -31) * SEMICIRCLE;
        double omegaDot = in.f32("OmegaDot", 24, -43) * SEMICIRCLE;
        double iDot = in.f32("idot", 14, -43) * SEMICIRCLE;
        Orbit.Rates rates = new Orbit.Rates(in.f32("deltaN", 16, -43) * SEMICIRCLE, omegaDot, iDot);
        Orbit.Harmonics harmonics = new Orbit.Harmonics(
                in.f32("Cuc", 16, -29),
                in.f32("Cus", 16, -29),
                in.f32("Crc", 16, -5),
                in.f32("Crs", 16, -5),
                in.f32("Cic", 16, -29),
                in.f32("Cis", 16, -29));
        long toeSeconds = in.secondsOfWeek("toe");
        long tocSeconds = in.secondsOfWeek("toc");
        double af2 = in.f32("af2", 6, -59);
        double af1 = in.f32("af1", 21, -46);
        double af0 = in.f64("af0", 31, -34);
        int week = in.u16();
        in.require(GstTime.isGpsWeek(week), "week");
        GstTime toe = GstTime.ofGpsWeek(week, (double) toeSeconds);
        in.u16(); // toc's week, which follows from toe's
        int iodNav = in.u16();
        in.require(iodNav < IOD_NAVS, "IODnav");
        return List.of(new Ephemeris(
                Objects.requireNonNull(origin.sender()),
                fnav ? Ephemeris.Message.FNAV : Ephemeris.Message.INAV,
                iodNav,
                new Orbit(toe, new Orbit.Elements(sqrtA, e, i0, omega0, omega, m0), rates, harmonics),
                new ClockModel(toe.nearest((double) tocSeconds), af0, af1, af2),
                status(in, fnav),
                origin));
    }

    static List<NavRecord> almanac(BlockValues in, Origin origin) {
        double e = in.unsignedF32("e", 11, -16);
        long seconds = in.secondsOfWeek("t0a");
        double i0 = NOMINAL_INCLINATION + in.f32("deltaI", 11, -14) * SEMICIRCLE;
        Orbit.Rates rates = new Orbit.Rates(0, in.f32("OmegaDot", 11, -33) * SEMICIRCLE, 0);
        Orbit.Elements elements = new Orbit.Elements(
                NOMINAL_SQRT_A + in.f32("deltaSqrtA", 13, -9),
                e,
                i0,
                in.f32("Omega0", 16, -15) * SEMICIRCLE,
                in.f32("omega", 16, -15) * SEMICIRCLE,
                in.f32("M0", 16, -15) * SEMICIRCLE);
        double af1 = in.f32("af1", 13, -38);
        double af0 = in.f32("af0", 16, -19);
        int week = in.u8();
        int svid = in.u8() - SVID_OFFSET;
        int flags = in.u16();
        int iodA = in.u8();
        in.require(iodA < IOD_AS, "IODa");
        GstTime sent = origin.time();
        if (sent == null || !Satellite.isSvid(svid)) {
            return List.of();
        }
        GstTime t0a = GstTime.ofWeek(sent.nearestWeek(week, ALMANAC_WEEKS), (double) seconds);
        return List.of(new Almanac(
                new Satellite(svid),
                OptionalInt.of(iodA),
                new Orbit(t0a, elements, rates, Orbit.Harmonics.NONE),
                new ClockModel(t0a, af0, af1, 0),
                new Health(almanacHealth(flags), almanacHealth(flags >> 6), almanacHealth(flags >> 3)),
                origin));
    }

    private static Ephemeris.Status status(BlockValues in, boolean fnav) {
        int flags = in.u16();
        in.u8(); // this and the third SISA are for PRS
        int sisaE5a = in.u8();
        int sisaE5b = in.u8();
        in.u8();
        OptionalDouble bgdE5a = in.optionalF32("BGD", 10, -32);
        OptionalDouble bgdE5b = in.optionalF32("BGD", 10, -32);
        return new Ephemeris.Status(
                new Sisa(fnav ? sisaE5a : sisaE5b),
                fnav
                        ? new Health(SignalHealth.UNKNOWN, health(flags >> 8), SignalHealth.UNKNOWN)
                        : new Health(health(flags), SignalHealth.UNKNOWN, health(flags >> 4)),
                bgdE5a,
                fnav ? OptionalDouble.empty() : bgdE5b);
    }

    /** From the lowest bit: known, DVS, HS. */
    private static SignalHealth health(int bits) {
        return (bits & 1) == 0 ? SignalHealth.UNKNOWN : SignalHealth.of(bits >> 2 & 0b11, bits >> 1 & 1);
    }

    /** From the lowest bit: known, HS. */
    private static SignalHealth almanacHealth(int bits) {
        return (bits & 1) == 0 ? SignalHealth.UNKNOWN : SignalHealth.of(bits >> 1 & 0b11);
    }
}
