package org.galnav.coding;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.galnav.api.Bits;
import org.galnav.api.GalnavException;

/** Fields in the order in which they are sent: a table that is declared once, and used both to parse and to encode. */
public final class Layout {
    private final Map<Field, Integer> offsets;
    private final int length;

    private Layout(Map<Field, Integer> offsets, int length) {
        this.offsets = offsets;
        this.length = length;
    }

    /** A table that starts with these fields. */
    public static Layout of(Field... fields) {
        return new Layout(Map.of(), 0).then(fields);
    }

    /** This table with more fields after it. A field can stand in a table once. */
    public Layout then(Field... fields) {
        Map<Field, Integer> extended = new HashMap<>(offsets);
        int end = length;
        for (Field field : fields) {
            if (extended.put(field, end) != null) {
                throw new IllegalArgumentException(field + " is in the layout twice");
            }
            end += field.width();
        }
        return new Layout(extended, end);
    }

    /** This table with spare or reserved bits after it, which are encoded as zeros. */
    public Layout spare(int bits) {
        return new Layout(offsets, length + bits);
    }

    /** The number of bits. */
    public int length() {
        return length;
    }

    /** Whether the table holds a field. */
    public boolean has(Field field) {
        return offsets.containsKey(field);
    }

    /** Where a field of the table starts. */
    public int offset(Field field) {
        Integer offset = offsets.get(field);
        if (offset == null) {
            throw new IllegalArgumentException(field + " is not in the layout");
        }
        return offset;
    }

    /** A field's bits, without sign or scale. */
    public long raw(Field field, Bits bits) {
        return bits.unsigned(offset(field), field.width());
    }

    /** A field's value. */
    public double read(Field field, Bits bits) {
        return field.decode(raw(field, bits));
    }

    /**
     * The bits that hold the values of the table's fields.
     *
     * @throws GalnavException if a value does not fit its field
     */
    public Bits encode(ToDoubleFunction<Field> values) {
        Bits.Builder bits = Bits.builder(length);
        offsets.forEach((field, offset) -> bits.put(offset, field.width(), field.encode(values.applyAsDouble(field))));
        return bits.build();
    }

    /** The places of those of some fields that the table holds. */
    public Mask mask(Collection<Field> fields) {
        Bits.Builder bits = Bits.builder(length);
        fields.stream().filter(this::has).forEach(field -> bits.put(offset(field), field.width(), -1));
        return new Mask(bits.build());
    }

    /**
     * Some fields of a layout, for comparing pages without parsing them.
     *
     * @param places a 1 for each bit of the fields
     */
    public record Mask(Bits places) {
        /** Whether two pages have the same values in the fields. */
        public boolean agree(Bits one, Bits other) {
            for (int at = 0; at < places.length(); at += Long.SIZE) {
                int width = Math.min(Long.SIZE, places.length() - at);
                if (((one.unsigned(at, width) ^ other.unsigned(at, width)) & places.unsigned(at, width)) != 0) {
                    return false;
                }
            }
            return true;
        }
    }
}
