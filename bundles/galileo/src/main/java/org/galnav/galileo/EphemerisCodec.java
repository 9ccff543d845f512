package org.galnav.galileo;

import static org.galnav.galileo.Fields.*;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.galnav.api.GstTime;
import org.galnav.api.record.ClockModel;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.Origin;
import org.galnav.api.record.SatelliteStatus;
import org.galnav.api.record.SignalHealth;
import org.galnav.api.record.Sisa;
import org.galnav.coding.Field;

/** Between an ephemeris and its fields. */
public final class EphemerisCodec {
    /** Every field that changes only with IODnav. */
    static final List<Field> SET_FIELDS = List.of(
            IOD_NAV, TOE, M0, E, SQRT_A, OMEGA0, I0, OMEGA, I_DOT, OMEGA_DOT, DELTA_N, CUC, CUS, CRC, CRS, CIC, CIS,
            TOC, AF0, AF1, AF2, SISA);

    /** Every field that may change within a set. */
    static final List<Field> STATUS_FIELDS =
            List.of(BGD_E5A, BGD_E5B, E1B_HS, E5A_HS, E5B_HS, E1B_DVS, E5A_DVS, E5B_DVS);

    static final List<Field> HEALTH_FIELDS = List.of(E1B_HS, E5A_HS, E5B_HS, E1B_DVS, E5A_DVS, E5B_DVS);

    private EphemerisCodec() {}

    static SatelliteStatus decodeStatus(Ephemeris.Message message, boolean dummy, Values status, Origin origin) {
        return new SatelliteStatus(
                Objects.requireNonNull(origin.sender()),
                message,
                dummy,
                health(status),
                optional(status, BGD_E5A),
                optional(status, BGD_E5B),
                origin);
    }

    /** The week of toe and of toc is the one that puts each nearest to the time of sending. Absent status is unknown. */
    static Ephemeris decode(Ephemeris.Message message, Values set, Values status, Origin origin) {
        return decode(message, set, status, origin, Objects.requireNonNull(origin.time()));
    }

    /** For a set whose time of sending is not known, with a time within half a week of toe and toc. */
    public static Ephemeris decode(Ephemeris.Message message, Values set, Values status, Origin origin, GstTime near) {
        Orbit orbit = new Orbit(
                near.nearest(set.get(TOE)),
                new Orbit.Elements(
                        set.get(SQRT_A), set.get(E), set.get(I0), set.get(OMEGA0), set.get(OMEGA), set.get(M0)),
                new Orbit.Rates(set.get(DELTA_N), set.get(OMEGA_DOT), set.get(I_DOT)),
                new Orbit.Harmonics(
                        set.get(CUC), set.get(CUS), set.get(CRC), set.get(CRS), set.get(CIC), set.get(CIS)));

        return new Ephemeris(
                Objects.requireNonNull(origin.sender()),
                message,
                set.getInt(IOD_NAV),
                orbit,
                new ClockModel(near.nearest(set.get(TOC)), set.get(AF0), set.get(AF1), set.get(AF2)),
                new Ephemeris.Status(
                        new Sisa(set.getInt(SISA)),
                        health(status),
                        optional(status, BGD_E5A),
                        optional(status, BGD_E5B)),
                origin);
    }

    /** What is unknown is sent as zero, since the message cannot say so. */
    public static ValueMap encode(Ephemeris ephemeris) {
        Orbit.Elements elements = ephemeris.orbit().elements();
        Orbit.Rates rates = ephemeris.orbit().rates();
        Orbit.Harmonics harmonics = ephemeris.orbit().harmonics();
        ClockModel clock = ephemeris.clock();
        Health health = ephemeris.health();
        return new ValueMap()
                .put(SVID, ephemeris.satellite().svid())
                .put(IOD_NAV, ephemeris.iodNav())
                .put(TOE, ephemeris.orbit().toe().secondsOfWeek())
                .put(SQRT_A, elements.sqrtA())
                .put(E, elements.eccentricity())
                .putAngle(I0, elements.i0())
                .putAngle(OMEGA0, elements.omega0())
                .putAngle(OMEGA, elements.omega())
                .putAngle(M0, elements.m0())
                .put(DELTA_N, rates.deltaN())
                .put(OMEGA_DOT, rates.omegaDot())
                .put(I_DOT, rates.iDot())
                .put(CUC, harmonics.cuc())
                .put(CUS, harmonics.cus())
                .put(CRC, harmonics.crc())
                .put(CRS, harmonics.crs())
                .put(CIC, harmonics.cic())
                .put(CIS, harmonics.cis())
                .put(TOC, clock.toc().secondsOfWeek())
                .put(AF0, clock.af0())
                .put(AF1, clock.af1())
                .put(AF2, clock.af2())
                .put(SISA, ephemeris.status().sisa().index())
                .put(BGD_E5A, ephemeris.status().bgdE5a().orElse(0))
                .put(BGD_E5B, ephemeris.status().bgdE5b().orElse(0))
                .put(E1B_HS, health.e1b().hs())
                .put(E5A_HS, health.e5a().hs())
                .put(E5B_HS, health.e5b().hs())
                .put(E1B_DVS, health.e1b().dvs())
                .put(E5A_DVS, health.e5a().dvs())
                .put(E5B_DVS, health.e5b().dvs());
    }

    static boolean warns(Values status) {
        return !health(status).healthy();
    }

    private static Health health(Values status) {
        return new Health(
                health(status, E1B_HS, E1B_DVS), health(status, E5A_HS, E5A_DVS), health(status, E5B_HS, E5B_DVS));
    }

    private static SignalHealth health(Values values, Field status, Field validity) {
        return values.has(status)
                ? SignalHealth.of(values.getInt(status), values.getInt(validity))
                : SignalHealth.UNKNOWN;
    }

    private static OptionalDouble optional(Values values, Field field) {
        return values.has(field) ? OptionalDouble.of(values.get(field)) : OptionalDouble.empty();
    }
}
