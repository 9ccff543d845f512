package org.galnav.coding;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleFunction;
import org.galnav.api.Bits;
import org.galnav.api.GalnavException;

/** Fields in the order in which they are sent: a table that is declared once, and used both to parse and to encode. */
public final class Layout {
    // A table is short, so searching an array beats hashing.
    private final Field[] fields;
    private final int[] offsets;
    private final int length;

    private Layout(Field[] fields, int[] offsets, int length) {
        this.fields = fields;
        this.offsets = offsets;
        this.length = length;
    }

    /** A table that starts with these fields. */
    public static Layout of(Field... fields) {
        return new Layout(new Field[0], new int[0], 0).then(fields);
    }

    /** This table with more fields after it. A field can stand in a table once. */
    public Layout then(Field... more) {
        Layout layout = this;
        for (Field field : more) {
            layout = layout.with(field);
        }
        return layout;
    }

    private Layout with(Field field) {
        if (has(field)) {
            throw new IllegalArgumentException(field + " is in the layout twice");
        }
        Field[] moreFields = Arrays.copyOf(fields, fields.length + 1);
        int[] moreOffsets = Arrays.copyOf(offsets, offsets.length + 1);
        moreFields[fields.length] = field;
        moreOffsets[offsets.length] = length;
        return new Layout(moreFields, moreOffsets, length + field.width());
    }

    /** This table with spare or reserved bits after it, which are encoded as zeros. */
    public Layout spare(int bits) {
        return new Layout(fields, offsets, length + bits);
    }

    /** The number of bits. */
    public int length() {
        return length;
    }

    /** Whether the table holds a field. */
    public boolean has(Field field) {
        return indexOf(field) >= 0;
    }

    /** Where a field of the table starts. */
    public int offset(Field field) {
        int index = indexOf(field);
        if (index < 0) {
            throw new IllegalArgumentException(field + " is not in the layout");
        }
        return offsets[index];
    }

    private int indexOf(Field field) {
        for (int i = 0; i < fields.length; i++) {
            if (fields[i] == field) {
                return i;
            }
        }
        return -1;
    }

    /** A field's value. */
    public double read(Field field, Bits bits) {
        return field.decode(bits.unsigned(offset(field), field.width()));
    }

    /**
     * The bits that hold the values of the table's fields.
     *
     * @throws GalnavException if a value does not fit its field
     */
    public Bits encode(ToDoubleFunction<Field> values) {
        Bits.Builder bits = Bits.builder(length);
        for (int i = 0; i < fields.length; i++) {
            bits.put(offsets[i], fields[i].width(), fields[i].encode(values.applyAsDouble(fields[i])));
        }
        return bits.build();
    }

    /** The places of those of some fields that the table holds. */
    public Mask mask(Collection<Field> wanted) {
        Bits.Builder bits = Bits.builder(length);
        wanted.stream().filter(this::has).forEach(field -> bits.put(offset(field), field.width(), -1));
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
            return one.agreeAt(places, other);
        }
    }
}
