package org.galnav.api.symbol;

import org.galnav.api.format.Framing;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Decodes batches of units. The kernel with the highest {@code service.ranking} that accepts a batch is used. It is
 * called from several threads.
 *
 * <p>Every kernel gives the same bits: those of the path from state 0 to state 0 that correlates best with the symbols.
 * Where two paths meet with equal correlation, the one whose oldest bit in the encoder is 0 goes on.
 */
@ConsumerType
public interface ViterbiKernel {
    /** A short name, such as {@code portable}. */
    String name();

    /** A few words for a list of kernels. */
    String description();

    /** Whether this kernel knows the code, and is worth using for so many units. */
    boolean accepts(Framing framing, int units);

    /**
     * Decodes consecutive units of a framing that it accepts.
     *
     * @param symbols the units as they were sent: interleaved, each after its sync pattern, which is not read
     * @param offset where the first unit's sync pattern starts
     * @param units how many units to decode
     * @param inverted whether the symbols' polarity is reversed
     * @param bits takes {@link #wordsPerUnit} words for each unit: its bits and tail, the first in the highest place
     */
    void decode(Framing framing, byte[] symbols, int offset, int units, boolean inverted, long[] bits);

    /** The number of 64-bit words that hold one decoded unit. */
    static int wordsPerUnit(Framing framing) {
        return (framing.unitBits() + Long.SIZE - 1) / Long.SIZE;
    }
}
