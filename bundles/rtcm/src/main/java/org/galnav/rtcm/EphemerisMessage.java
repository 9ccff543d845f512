package org.galnav.rtcm;

import static org.galnav.galileo.Fields.AF0;
import static org.galnav.galileo.Fields.AF1;
import static org.galnav.galileo.Fields.AF2;
import static org.galnav.galileo.Fields.BGD_E5A;
import static org.galnav.galileo.Fields.BGD_E5B;
import static org.galnav.galileo.Fields.CIC;
import static org.galnav.galileo.Fields.CIS;
import static org.galnav.galileo.Fields.CRC;
import static org.galnav.galileo.Fields.CRS;
import static org.galnav.galileo.Fields.CUC;
import static org.galnav.galileo.Fields.CUS;
import static org.galnav.galileo.Fields.DELTA_N;
import static org.galnav.galileo.Fields.E;
import static org.galnav.galileo.Fields.E1B_DVS;
import static org.galnav.galileo.Fields.E1B_HS;
import static org.galnav.galileo.Fields.E5A_DVS;
import static org.galnav.galileo.Fields.E5A_HS;
import static org.galnav.galileo.Fields.E5B_DVS;
import static org.galnav.galileo.Fields.E5B_HS;
import static org.galnav.galileo.Fields.I0;
import static org.galnav.galileo.Fields.IOD_NAV;
import static org.galnav.galileo.Fields.I_DOT;
import static org.galnav.galileo.Fields.M0;
import static org.galnav.galileo.Fields.OMEGA;
import static org.galnav.galileo.Fields.OMEGA0;
import static org.galnav.galileo.Fields.OMEGA_DOT;
import static org.galnav.galileo.Fields.SISA;
import static org.galnav.galileo.Fields.SQRT_A;
import static org.galnav.galileo.Fields.SVID;
import static org.galnav.galileo.Fields.TOC;
import static org.galnav.galileo.Fields.TOE;
import static org.galnav.galileo.Fields.WN;

import java.util.List;
import java.util.Set;
import org.galnav.api.Bits;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.input.DamageException;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Origin;
import org.galnav.coding.Field;
import org.galnav.coding.Layout;
import org.galnav.galileo.EphemerisCodec;
import org.galnav.galileo.ValueMap;
import org.galnav.galileo.Word;
import org.jspecify.annotations.Nullable;

/** Messages 1045 and 1046: the ICD's fields, with its widths and scales, in another order. */
record EphemerisMessage(int number, Ephemeris.Message message, Layout layout) {
    static final Field NUMBER = Field.unsigned("message number", 12);

    private static final Layout SHARED = Layout.of(NUMBER, SVID, WN, IOD_NAV, SISA, I_DOT, TOC, AF2, AF1, AF0)
            .then(CRS, DELTA_N, M0, CUC, E, CUS, SQRT_A, TOE, CIC, OMEGA0, CIS, I0, CRC, OMEGA, OMEGA_DOT, BGD_E5A);

    static final EphemerisMessage FNAV = new EphemerisMessage(
            1045, Ephemeris.Message.FNAV, SHARED.then(E5A_HS, E5A_DVS).spare(7));
    static final EphemerisMessage INAV = new EphemerisMessage(
            1046,
            Ephemeris.Message.INAV,
            SHARED.then(BGD_E5B, E5B_HS, E5B_DVS, E1B_HS, E1B_DVS).spare(2));

    /** Of the Earth's radius: no orbit is smaller. */
    private static final double LEAST_SQRT_A = 2526;

    static @Nullable EphemerisMessage numbered(int number) {
        return number == INAV.number ? INAV : number == FNAV.number ? FNAV : null;
    }

    static EphemerisMessage of(Ephemeris set) {
        return set.message() == INAV.message ? INAV : FNAV;
    }

    /** The set in a payload, in the week that the payload states. */
    Ephemeris read(Bits payload) {
        if (payload.length() < layout.length()) {
            throw damage("is too short");
        }
        Word values = new Word(layout, payload);
        if (!Satellite.isSvid(values.getInt(SVID))) {
            throw damage("is for satellite " + values.getInt(SVID) + ", and Galileo has 1 to 36");
        }
        if (Math.max(values.get(TOE), values.get(TOC)) >= GstTime.SECONDS_PER_WEEK) {
            throw damage("has a toe or toc beyond the end of the week");
        }
        if (values.get(SQRT_A) < LEAST_SQRT_A) {
            throw damage("has an orbit within the Earth");
        }
        Set<Signal> signals = message == Ephemeris.Message.FNAV ? Set.of(Signal.E5A) : Set.of();
        Origin origin = new Origin("rtcm", new Satellite(values.getInt(SVID)), signals, null);
        GstTime toe = GstTime.ofWeek(values.getInt(WN), values.get(TOE));
        return EphemerisCodec.decode(message, values, values, origin, toe);
    }

    /** The payload for a set, with the week of its toe. */
    Bits write(Ephemeris set) {
        GstTime toe = set.orbit().toe();
        ValueMap values = EphemerisCodec.encode(set).put(NUMBER, number).put(WN, toe.week());
        try {
            for (Field time : List.of(TOE, TOC)) {
                if (time.decode(time.encode(values.get(time))) != values.get(time)) {
                    throw new GalnavException(time + " is not a whole minute");
                }
            }
            return layout.encode(values::get);
        } catch (GalnavException e) {
            throw new GalnavException(
                    "the set of " + set.satellite() + " with toe " + toe + " cannot be RTCM: " + e.getMessage(), e);
        }
    }

    private DamageException damage(String cause) {
        return new DamageException("message " + number + " " + cause);
    }
}
