package org.galnav.coding;

import org.galnav.api.GalnavException;

/**
 * A number in a message. Where it stands is up to a {@link Layout}, so one field serves every page that carries it.
 * Fields are told apart by identity.
 */
public final class Field {
    private final String name;
    private final int width;
    private final boolean signed;
    private final double unit;

    private Field(String name, int width, boolean signed, double unit) {
        if (width < 1 || width > 62) {
            throw new IllegalArgumentException(name + ": a field has 1 to 62 bits, not " + width);
        }
        this.name = name;
        this.width = width;
        this.signed = signed;
        this.unit = unit;
    }

    /** A count without a sign. */
    public static Field unsigned(String name, int width) {
        return unsigned(name, width, 1);
    }

    /** A value without a sign, whose least significant bit is worth {@code unit}. */
    public static Field unsigned(String name, int width, double unit) {
        return new Field(name, width, false, unit);
    }

    /** A two's-complement value whose least significant bit is worth {@code unit}. */
    public static Field signed(String name, int width, double unit) {
        return new Field(name, width, true, unit);
    }

    /** The number of bits. */
    public int width() {
        return width;
    }

    /** The value that a pattern of {@link #width()} bits stands for. */
    public double decode(long bits) {
        return (signed ? bits << -width >> -width : bits) * unit;
    }

    /** Whether the field can hold a value, once rounded. */
    public boolean fits(double value) {
        long steps = Math.round(value / unit);
        return !Double.isNaN(value) && (signed ? steps << -width >> -width == steps : steps >>> width == 0);
    }

    /**
     * The pattern of {@link #width()} bits that is nearest to a value.
     *
     * @throws GalnavException if the value does not fit
     */
    public long encode(double value) {
        if (!fits(value)) {
            throw new GalnavException(name + " = " + value + " does not fit its " + width + " bits");
        }
        return Math.round(value / unit) & ~(-1L << width);
    }

    @Override
    public String toString() {
        return name;
    }
}
