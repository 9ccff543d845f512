package org.galnav.galileo;

import org.galnav.api.GstTime;
import org.galnav.coding.Field;
import org.jspecify.annotations.Nullable;

/** The values of some fields, whichever pages they came from. */
public interface Values {
    boolean has(Field field);

    double get(Field field);

    default int getInt(Field field) {
        return (int) get(field);
    }

    /** These values and more. Where both have a field, these count. */
    default Values and(Values more) {
        Values first = this;
        return new Values() {
            @Override
            public boolean has(Field field) {
                return first.has(field) || more.has(field);
            }

            @Override
            public double get(Field field) {
                return first.has(field) ? first.get(field) : more.get(field);
            }
        };
    }

    /** The time that a truncated week and a time of week stand for, nearest to {@code now}; null beyond a week's end. */
    default @Nullable GstTime time(Field week, Field secondsOfWeek, GstTime now) {
        double seconds = get(secondsOfWeek);
        return seconds < GstTime.SECONDS_PER_WEEK
                ? GstTime.ofWeek(now.nearestWeek(getInt(week), Fields.modulus(week)), seconds)
                : null;
    }
}
