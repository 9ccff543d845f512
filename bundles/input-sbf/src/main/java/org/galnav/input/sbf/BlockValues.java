package org.galnav.input.sbf;

import java.nio.ByteBuffer;
import java.util.OptionalDouble;
import org.galnav.api.GstTime;
import org.galnav.api.input.DamageException;

/**
 * The fields of a block, one after another. A number is the receiver's rendering of a broadcast field, so it is rounded to
 * that field's unit, and one that the field could not hold is damage.
 */
final class BlockValues {
    /** The value of π that the ICD prescribes. */
    static final double SEMICIRCLE = 3.1415926535898;

    private static final float UNKNOWN = -2e10f;

    private final ByteBuffer block;
    private final String name;

    BlockValues(ByteBuffer block, String name) {
        this.block = block;
        this.name = name;
    }

    int u8() {
        return Byte.toUnsignedInt(block.get());
    }

    int u16() {
        return block.getChar();
    }

    long u32() {
        return Integer.toUnsignedLong(block.getInt());
    }

    /** A float from a two's-complement field whose last bit is worth 2 to the power of {@code exponent}. */
    double f32(String field, int bits, int exponent) {
        return signed(field, block.getFloat(), bits, exponent);
    }

    double f64(String field, int bits, int exponent) {
        return signed(field, block.getDouble(), bits, exponent);
    }

    double unsignedF32(String field, int bits, int exponent) {
        return rounded(field, block.getFloat(), 0, 1L << bits, exponent);
    }

    double unsignedF64(String field, int bits, int exponent) {
        return rounded(field, block.getDouble(), 0, 1L << bits, exponent);
    }

    /** Whether the next float says that the receiver does not know it. */
    boolean unknown() {
        return block.getFloat(block.position()) == UNKNOWN;
    }

    OptionalDouble optionalF32(String field, int bits, int exponent) {
        if (unknown()) {
            block.getFloat();
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(f32(field, bits, exponent));
    }

    long secondsOfWeek(String field) {
        long seconds = u32();
        require(seconds < GstTime.SECONDS_PER_WEEK, field);
        return seconds;
    }

    void require(boolean possible, String field) {
        if (!possible) {
            throw new DamageException(name + " has an impossible " + field);
        }
    }

    private double signed(String field, double value, int bits, int exponent) {
        return rounded(field, value, -(1L << (bits - 1)), 1L << (bits - 1), exponent);
    }

    private double rounded(String field, double value, long least, long beyond, int exponent) {
        long units = Math.round(Math.scalb(value, -exponent));
        require(!Double.isNaN(value) && units >= least && units < beyond, field);
        return Math.scalb((double) units, exponent);
    }
}
