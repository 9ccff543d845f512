package org.galnav.format.inav;

import static org.galnav.coding.Field.signed;
import static org.galnav.galileo.Fields.*;

import java.util.Objects;
import java.util.Optional;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.galnav.api.format.ParseContext;
import org.galnav.api.page.Page;
import org.galnav.api.record.ClockModel;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.Origin;
import org.galnav.api.record.ReducedEphemeris;
import org.galnav.coding.Field;
import org.galnav.coding.Layout;
import org.galnav.galileo.Extrapolation;
import org.galnav.galileo.PageTimes;
import org.galnav.galileo.ValueMap;
import org.galnav.galileo.Values;
import org.galnav.galileo.Word;

/** Word 16, the reduced clock and ephemeris data: ICD 5.1.11. */
final class ReducedWord {
    private static final Field DELTA_A = signed("reduced deltaA", 5, 0x1p8);
    private static final Field EX = signed("reduced ex", 13, 0x1p-22);
    private static final Field EY = signed("reduced ey", 13, 0x1p-22);
    private static final Field DELTA_I = signed("reduced deltaI", 17, 0x1p-22 * SEMICIRCLE);
    private static final Field NODE = signed("reduced Omega0", 23, 0x1p-22 * SEMICIRCLE);
    private static final Field LAMBDA0 = signed("reduced lambda0", 23, 0x1p-22 * SEMICIRCLE);
    private static final Field BIAS = signed("reduced af0", 22, 0x1p-26);
    private static final Field DRIFT = signed("reduced af1", 6, 0x1p-35);

    static final Layout LAYOUT = Layout.of(TYPE, DELTA_A, EX, EY, DELTA_I, NODE, LAMBDA0, BIAS, DRIFT);

    private static final double SPEED_OF_LIGHT = 299_792_458;

    private ReducedWord() {}

    static void parse(Page page, Word word, ParseContext context) {
        TimeSpan start = page.start();
        if (start == null || !referenceTime(start.from()).equals(referenceTime(start.to()))) {
            context.skipped("reduced ephemeris whose sub-frame is not known");
            return;
        }
        GstTime reference = referenceTime(start.to());
        Page last = context.recall(InavSlots.REDUCED);
        if (last != null && referenceTime(PageTimes.latest(last)).equals(reference)) {
            return;
        }
        context.keep(InavSlots.REDUCED, page);
        double omega = Math.atan2(word.get(EY), word.get(EX));
        Orbit.Elements elements = new Orbit.Elements(
                Math.sqrt(NOMINAL_AXIS + word.get(DELTA_A)),
                Math.hypot(word.get(EX), word.get(EY)),
                NOMINAL_INCLINATION + word.get(DELTA_I),
                word.get(NODE),
                omega,
                word.get(LAMBDA0) - omega);
        context.publish(new ReducedEphemeris(
                Objects.requireNonNull(page.channel().satellite()),
                new Orbit(reference, elements, new Orbit.Rates(0, 0, 0), Orbit.Harmonics.NONE),
                new ClockModel(reference, word.get(BIAS), word.get(DRIFT), 0),
                Origin.of(page)));
    }

    /** The reduced form of an ephemeris. There is none of a satellite that should not be used, or is far from nominal. */
    static Optional<Values> encode(Ephemeris ephemeris, GstTime start) {
        GstTime reference = referenceTime(start);
        Orbit.Elements elements = Extrapolation.osculatingAt(ephemeris.orbit(), reference);
        double deltaA = elements.sqrtA() * elements.sqrtA() - NOMINAL_AXIS;
        // The clock takes up what rounding the axis adds to the range.
        double radialError = Math.rint(deltaA / DELTA_A.decode(1)) * DELTA_A.decode(1) - deltaA;
        ValueMap values = new ValueMap()
                .put(DELTA_A, deltaA)
                .put(EX, elements.eccentricity() * Math.cos(elements.omega()))
                .put(EY, elements.eccentricity() * Math.sin(elements.omega()))
                .put(DELTA_I, elements.i0() - NOMINAL_INCLINATION)
                .putAngle(NODE, elements.omega0())
                .putAngle(LAMBDA0, elements.m0() + elements.omega())
                .put(BIAS, ephemeris.clock().offsetAt(reference) + radialError / SPEED_OF_LIGHT)
                .put(DRIFT, ephemeris.clock().af1());
        boolean usable = ephemeris.health().healthy()
                && ephemeris.status().sisa().metres().isPresent();
        return usable && values.fits() ? Optional.of(values) : Optional.empty();
    }

    /** The start of the E1-B sub-frame. */
    private static GstTime referenceTime(GstTime start) {
        int subframe = (int) start.secondsOfWeek() / InavSchedule.SUBFRAME_SECONDS;
        return GstTime.ofWeek(start.week(), subframe * InavSchedule.SUBFRAME_SECONDS + 1);
    }
}
