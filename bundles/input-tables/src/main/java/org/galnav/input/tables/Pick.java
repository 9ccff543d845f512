package org.galnav.input.tables;

import org.galnav.api.input.SymbolScale;
import org.jspecify.annotations.Nullable;

/**
 * One way to take soft values from rows of numbers.
 *
 * @param column the column, or the first of a pair, from 0
 * @param centre for a column without signs, the value between its two levels; otherwise 0
 */
record Pick(Kind kind, int column, float centre) {
    enum Kind {
        COLUMN,
        /** Two neighbours as I and Q. */
        PAIR,
        /** Every number in turn, so that the rows mean nothing. */
        SEQUENCE
    }

    static Pick column(int column) {
        return new Pick(Kind.COLUMN, column, 0);
    }

    /** Starts on rows of a width. */
    Converter open(int width) {
        return new Converter(this, width);
    }

    /** A channel's name that tells the user where the symbols were found. */
    String channelName() {
        return (kind == Kind.PAIR ? "columns-" : "column-") + columns("-");
    }

    /** Its column or two, counted from 1. */
    String columns(String between) {
        return (column + 1) + (kind == Kind.PAIR ? between + (column + 2) : "");
    }

    /** Turns successive rows into symbols. */
    static final class Converter {
        private final Pick pick;
        private final int width;
        private final SymbolScale scale = new SymbolScale();
        private @Nullable Rotation rotation;

        private Converter(Pick pick, int width) {
            this.pick = pick;
            this.width = width;
        }

        byte[] symbols(float[] values, int from, int to) {
            int stride = pick.kind == Kind.SEQUENCE ? 1 : width;
            int first = from + pick.column;
            byte[] symbols = new byte[(to - from) / stride];
            if (pick.kind == Kind.PAIR && rotation == null) {
                rotation = new Rotation(values, first, stride, symbols.length);
            }
            for (int i = 0, at = first; i < symbols.length; i++, at += stride) {
                // Without signs, the lower level is logic 0.
                float value = pick.centre == 0 ? values[at] : pick.centre - values[at];
                symbols[i] = scale.toSymbol(rotation == null ? value : rotation.along(value, values[at + 1]));
            }
            return symbols;
        }
    }
}
