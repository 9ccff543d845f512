package org.galnav.input.gsc;

import static org.galnav.galileo.Fields.SEMICIRCLE;

import java.util.Map;
import java.util.Set;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.input.Line;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.Origin;
import org.galnav.coding.Field;
import org.galnav.galileo.AlmanacSlot;
import org.galnav.galileo.Fields;
import org.galnav.galileo.ValueMap;

/** One {@code svAlmanac}. Its numbers are the broadcast fields with noise in their last digits, which rounding takes off. */
final class SatelliteEntry {
    private static final AlmanacSlot SLOT = AlmanacSlot.FIRST;

    private final Map<String, String> texts;
    private final ValueMap values = new ValueMap();

    SatelliteEntry(Map<String, String> texts) {
        this.texts = texts;
    }

    /** The week has two bits, so it is the one nearest to a time. */
    Almanac almanac(GstTime near) {
        values.put(SLOT.svid, Line.integer("SVID", text("SVID"), 1, Satellite.MAX_SVID))
                .put(Fields.IOD_A, whole("iod", Fields.IOD_A));
        number("aSqRoot", SLOT.deltaSqrtA, 1);
        number("ecc", SLOT.e, 1);
        number("deltai", SLOT.deltaI, SEMICIRCLE);
        number("omega0", SLOT.omega0, SEMICIRCLE);
        number("omegaDot", SLOT.omegaDot, SEMICIRCLE);
        number("w", SLOT.omega, SEMICIRCLE);
        number("m0", SLOT.m0, SEMICIRCLE);
        number("af0", SLOT.af0, 1);
        number("af1", SLOT.af1, 1);
        status("statusE1B", SLOT.e1bHs);
        status("statusE5a", SLOT.e5aHs);
        status("statusE5b", SLOT.e5bHs);
        GstTime t0a = GstTime.ofWeek(
                near.nearestWeek(whole("wna", Fields.WN_A), Fields.modulus(Fields.WN_A)),
                Line.integer("t0a", text("t0a"), 0, GstTime.SECONDS_PER_WEEK - 1));
        return SLOT.decode(values, t0a, new Origin("gsc", null, Set.of(), null));
    }

    private void number(String name, Field field, double unit) {
        double value = decimal(name) * unit;
        if (!field.fits(value)) {
            throw Line.unexpected(name, text(name), "a value that an almanac can hold");
        }
        values.put(field, field.decode(field.encode(value)));
    }

    /** The Centre writes thirty significant digits, which with leading zeros is more than other files may have. */
    private double decimal(String name) {
        return Line.decimal(name, text(name).replaceFirst("(?<=[.,][0-9]{30})[0-9]+", ""));
    }

    private void status(String name, Field field) {
        if (texts.containsKey(name)) {
            values.put(field, whole(name, field));
        }
    }

    private int whole(String name, Field field) {
        return Line.integer(name, text(name), 0, Fields.modulus(field) - 1);
    }

    private String text(String name) {
        return texts.getOrDefault(name, "");
    }
}
