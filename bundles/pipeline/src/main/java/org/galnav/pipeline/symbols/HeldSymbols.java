package org.galnav.pipeline.symbols;

import java.util.Arrays;
import org.galnav.api.symbol.SymbolDecoder;

/** The latest symbols of a live channel that nothing has decoded yet. */
final class HeldSymbols {
    /** 35 minutes at 250 symbols a second, of which 26 are always there. */
    private static final int LIMIT = 1 << 19;

    private byte[] symbols = new byte[0];
    private int count;

    int count() {
        return count;
    }

    /** Adds symbols, and returns how many of the oldest had to go. */
    int add(byte[] more, int offset, int length) {
        int taken = Math.min(length, LIMIT);
        // Dropping a quarter at a time keeps the copying linear.
        int dropped = count + taken > LIMIT ? Math.min(count, Math.max(count + taken - LIMIT, LIMIT / 4)) : 0;
        if (dropped > 0) {
            count -= dropped;
            System.arraycopy(symbols, dropped, symbols, 0, count);
        }
        if (count + taken > symbols.length) {
            symbols = Arrays.copyOf(symbols, Math.min(LIMIT, 2 * (count + taken)));
        }
        System.arraycopy(more, offset + length - taken, symbols, count, taken);
        count += taken;
        return dropped + length - taken;
    }

    void replay(SymbolDecoder.Synchroniser synchroniser) {
        synchroniser.feed(symbols, 0, count);
    }

    void clear() {
        symbols = new byte[0];
        count = 0;
    }
}
