package org.galnav.coding;

import org.galnav.api.format.ConvolutionalCode;
import org.galnav.api.format.Framing;

/**
 * The convolutional code and the interleaver of a framing as tables, for encoders and Viterbi kernels.
 *
 * <p>A state is the last K - 1 bits, the newest in the lowest place. A branch is {@code 2 * state + nextBit}: it comes
 * from state {@code branch / 2} and leads to state {@code branch % states()}.
 */
public final class Trellis {
    private final int[] outputs;
    private final int[] places;

    /** Prepares the tables for one framing. */
    public Trellis(Framing framing) {
        ConvolutionalCode code = framing.code();
        outputs = new int[1 << code.constraintLength()];
        for (int branch = 0; branch < outputs.length; branch++) {
            int newestFirst = Integer.reverse(branch) >>> (Integer.SIZE - code.constraintLength());
            int first = Integer.bitCount(newestFirst & code.firstGenerator()) & 1;
            int second = Integer.bitCount(newestFirst & code.secondGenerator()) & 1;
            outputs[branch] = (first << 1 | second) ^ (code.secondInverted() ? 1 : 0);
        }
        int columns = framing.interleaver().columns();
        int rows = framing.interleaver().rows();
        places = new int[columns * rows];
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                places[column * rows + row] = framing.sync().length() + row * columns + column;
            }
        }
    }

    /** The number of states. */
    public int states() {
        return outputs.length / 2;
    }

    /** The two symbols of a branch as logic values, the first in the higher place. */
    public int output(int branch) {
        return outputs[branch];
    }

    /** Where a bit's first symbol is sent, counted from the start of the unit's sync pattern. */
    public int firstSymbol(int bit) {
        return places[2 * bit];
    }

    /** Where a bit's second symbol is sent, counted from the start of the unit's sync pattern. */
    public int secondSymbol(int bit) {
        return places[2 * bit + 1];
    }
}
