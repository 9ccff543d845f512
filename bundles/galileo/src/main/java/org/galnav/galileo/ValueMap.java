package org.galnav.galileo;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.galnav.api.GstTime;
import org.galnav.coding.Field;

/** Values on their way into pages. */
public final class ValueMap implements Values {
    private final Map<Field, Double> values = new HashMap<>();

    @Override
    public boolean has(Field field) {
        return values.containsKey(field);
    }

    @Override
    public double get(Field field) {
        return Objects.requireNonNull(values.get(field), field::toString);
    }

    public ValueMap put(Field field, double value) {
        values.put(field, value);
        return this;
    }

    /** Puts an angle, turned into the field's range of −π to just under π. */
    public ValueMap putAngle(Field field, double radians) {
        double turn = 2 * Fields.SEMICIRCLE;
        double wrapped = Math.IEEEremainder(radians, turn);
        return put(field, field.fits(wrapped) ? wrapped : wrapped - turn);
    }

    /** Puts a time as a truncated week and a time of week. */
    public ValueMap putTime(Field week, Field secondsOfWeek, GstTime time) {
        return put(week, Math.floorMod(time.week(), Fields.modulus(week))).put(secondsOfWeek, time.secondsOfWeek());
    }

    /** Whether every value fits its field. */
    public boolean fits() {
        return values.entrySet().stream().allMatch(entry -> entry.getKey().fits(entry.getValue()));
    }

    public ValueMap putAll(ValueMap more) {
        values.putAll(more.values);
        return this;
    }
}
