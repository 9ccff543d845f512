package org.galnav.api.record;

import java.util.AbstractList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The list of values that is a record's key. A log has millions, and this one is quicker to hash and compare than others. */
final class Key extends AbstractList<Object> {
    private final Object[] values;
    private final int hash;

    Key(Object... values) {
        this.values = values;
        this.hash = Arrays.hashCode(values);
    }

    @Override
    public Object get(int index) {
        return values[index];
    }

    @Override
    public int size() {
        return values.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key key ? Arrays.equals(values, key.values) : super.equals(other);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
