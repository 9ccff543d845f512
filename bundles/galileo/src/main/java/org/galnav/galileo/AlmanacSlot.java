package org.galnav.galileo;

import static org.galnav.coding.Field.signed;
import static org.galnav.coding.Field.unsigned;
import static org.galnav.galileo.Fields.*;

import java.util.List;
import java.util.OptionalInt;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.format.ParseContext;
import org.galnav.api.page.Page;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.ClockModel;
import org.galnav.api.record.Health;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.Origin;
import org.galnav.api.record.SignalHealth;
import org.galnav.coding.Field;
import org.jspecify.annotations.Nullable;

/** The fields of one of the three almanacs that are sent as a group (ICD 5.1.10), and the way to and from a record. */
public final class AlmanacSlot {
    public static final AlmanacSlot FIRST = new AlmanacSlot();
    public static final AlmanacSlot SECOND = new AlmanacSlot();
    public static final AlmanacSlot THIRD = new AlmanacSlot();

    /** The slots in the order in which they are sent. */
    public static final List<AlmanacSlot> ALL = List.of(FIRST, SECOND, THIRD);

    private static final double NOMINAL_SQRT_A = Math.sqrt(NOMINAL_AXIS);

    /** WNa has two bits, so the time of sending must be known to well within a week, s. */
    private static final double MAX_TIME_DOUBT = 86_400;

    public final Field svid = unsigned("almanac SVID", 6);
    public final Field deltaSqrtA = signed("almanac deltaSqrtA", 13, 0x1p-9);
    public final Field e = unsigned("almanac e", 11, 0x1p-16);
    public final Field omega = signed("almanac omega", 16, 0x1p-15 * SEMICIRCLE);
    public final Field deltaI = signed("almanac deltaI", 11, 0x1p-14 * SEMICIRCLE);
    public final Field omega0 = signed("almanac Omega0", 16, 0x1p-15 * SEMICIRCLE);
    public final Field omegaDot = signed("almanac OmegaDot", 11, 0x1p-33 * SEMICIRCLE);
    public final Field m0 = signed("almanac M0", 16, 0x1p-15 * SEMICIRCLE);
    public final Field af0 = signed("almanac af0", 16, 0x1p-19);
    public final Field af1 = signed("almanac af1", 13, 0x1p-38);
    public final Field e1bHs = unsigned("almanac E1-B HS", 2);
    public final Field e5aHs = unsigned("almanac E5a HS", 2);
    public final Field e5bHs = unsigned("almanac E5b HS", 2);

    private AlmanacSlot() {}

    /** Publishes the almanac in this slot, given all its fields and the page that completes it. */
    public void parse(Values values, Page page, ParseContext context) {
        if (!Satellite.isSvid(values.getInt(svid))) {
            context.skipped("empty almanac slot");
            return;
        }
        GstTime t0a =
                PageTimes.within(MAX_TIME_DOUBT, page, page) ? values.time(WN_A, T0A, PageTimes.latest(page)) : null;
        if (t0a == null) {
            context.skipped("almanac whose time is not known");
            return;
        }
        context.publish(decode(values, t0a, Origin.of(page)));
    }

    /** The almanac in a slot that is not empty. */
    public Almanac decode(Values values, GstTime t0a, Origin origin) {
        Orbit.Elements elements = new Orbit.Elements(
                NOMINAL_SQRT_A + values.get(deltaSqrtA),
                values.get(e),
                NOMINAL_INCLINATION + values.get(deltaI),
                values.get(omega0),
                values.get(omega),
                values.get(m0));
        return new Almanac(
                new Satellite(values.getInt(svid)),
                OptionalInt.of(values.getInt(IOD_A)),
                new Orbit(t0a, elements, new Orbit.Rates(0, values.get(omegaDot), 0), Orbit.Harmonics.NONE),
                new ClockModel(t0a, values.get(af0), values.get(af1), 0),
                new Health(health(values, e1bHs), health(values, e5aHs), health(values, e5bHs)),
                origin);
    }

    /** The values of an almanac at a reference time; those of an empty slot if there is none, or it does not fit. */
    ValueMap encode(@Nullable Almanac almanac, GstTime t0a) {
        if (almanac != null) {
            Orbit.Elements elements = Extrapolation.elementsAt(almanac.orbit(), t0a);
            ValueMap values = new ValueMap()
                    .put(svid, almanac.satellite().svid())
                    .put(deltaSqrtA, elements.sqrtA() - NOMINAL_SQRT_A)
                    .put(e, elements.eccentricity())
                    .putAngle(omega, elements.omega())
                    .put(deltaI, elements.i0() - NOMINAL_INCLINATION)
                    .putAngle(omega0, elements.omega0())
                    .put(omegaDot, almanac.orbit().rates().omegaDot())
                    .putAngle(m0, elements.m0())
                    .put(af0, almanac.clock().offsetAt(t0a))
                    .put(af1, almanac.clock().af1())
                    .put(e1bHs, almanac.health().e1b().hs())
                    .put(e5aHs, almanac.health().e5a().hs())
                    .put(e5bHs, almanac.health().e5b().hs());
            if (values.fits()) {
                return values;
            }
        }
        ValueMap empty = new ValueMap();
        List.of(svid, deltaSqrtA, e, omega, deltaI, omega0, omegaDot, m0, af0, af1, e1bHs, e5aHs, e5bHs)
                .forEach(field -> empty.put(field, 0));
        return empty;
    }

    private static SignalHealth health(Values values, Field status) {
        return values.has(status) ? SignalHealth.of(values.getInt(status)) : SignalHealth.UNKNOWN;
    }
}
