package org.galnav.decoder.reading;

import org.galnav.api.symbol.ViterbiKernel;

/** {@link ViterbiKernel#decode} for one framing, with whichever kernel is best at the time. */
public interface UnitDecoder {
    void decode(byte[] symbols, int offset, int units, boolean inverted, long[] bits);
}
