package org.galnav.itests.decoding;

import org.galnav.api.Bits;
import org.galnav.api.format.ConvolutionalCode;
import org.galnav.api.format.Framing;

/** The Viterbi algorithm as in a textbook. It shares no code with the product. */
final class ReferenceDecoder {
    private ReferenceDecoder() {}

    static Bits decode(Framing framing, byte[] symbols, int offset, boolean inverted) {
        ConvolutionalCode code = framing.code();
        int states = 1 << code.tailBits();
        Survivor[] survivors = new Survivor[states];
        survivors[0] = new Survivor(0, 0, null);
        for (int step = 0; step < framing.unitBits(); step++) {
            int first = symbol(framing, symbols, offset, 2 * step) * (inverted ? -1 : 1);
            int second = symbol(framing, symbols, offset, 2 * step + 1) * (inverted != code.secondInverted() ? -1 : 1);
            Survivor[] next = new Survivor[states];
            for (int register = 0; register < 2 * states; register++) {
                Survivor before = survivors[register % states];
                if (before != null) {
                    long correlation = before.correlation
                            + first * level(register & code.firstGenerator())
                            + second * level(register & code.secondGenerator());
                    if (next[register / 2] == null || correlation > next[register / 2].correlation) {
                        next[register / 2] = new Survivor(correlation, register / states, before);
                    }
                }
            }
            survivors = next;
        }
        Bits.Builder bits = Bits.builder(framing.unitBits());
        Survivor survivor = survivors[0];
        for (int step = framing.unitBits() - 1; step >= 0; step--) {
            bits.put(step, 1, survivor.bit);
            survivor = survivor.before;
        }
        return bits.build();
    }

    private static int symbol(Framing framing, byte[] symbols, int offset, int coded) {
        int rows = framing.interleaver().rows();
        return symbols[
                offset
                        + framing.sync().length()
                        + coded % rows * framing.interleaver().columns()
                        + coded / rows];
    }

    private static int level(int taps) {
        return Integer.bitCount(taps) % 2 == 0 ? 1 : -1;
    }

    private record Survivor(long correlation, int bit, Survivor before) {}
}
