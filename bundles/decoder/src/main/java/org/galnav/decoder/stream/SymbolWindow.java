package org.galnav.decoder.stream;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The latest symbols of a stream, by their index in it. Some way before its start and after its end they are 0. */
public final class SymbolWindow {
    private static final VarHandle EIGHT = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final int margin;
    private byte[] symbols;
    private long first;
    private long end;

    /** A reader may look a {@code margin} past either end of what is held. */
    public SymbolWindow(int margin) {
        this.margin = margin;
        this.symbols = new byte[2 * margin];
        this.first = -margin;
    }

    /** Takes more symbols. Those before {@code oldestNeeded} may be dropped to make room. */
    public void append(byte[] block, int offset, int count, long oldestNeeded) {
        if (offset(end) + count + margin > symbols.length) {
            long keepFrom = Math.max(first, oldestNeeded - margin);
            int kept = (int) (end - keepFrom);
            int needed = kept + count + margin;
            byte[] target = needed + kept > symbols.length ? new byte[2 * needed] : symbols;
            System.arraycopy(symbols, offset(keepFrom), target, 0, kept);
            symbols = target;
            first = keepFrom;
        }
        System.arraycopy(block, offset, symbols, offset(end), count);
        end += count;
    }

    /** Clears the margin after the last symbol. Until then it holds leftovers, on which nothing may depend. */
    public void close() {
        Arrays.fill(symbols, offset(end), offset(end) + margin, (byte) 0);
    }

    /** The index of the next symbol to come. */
    public long end() {
        return end;
    }

    /** The array that holds the symbols, until more are appended. */
    public byte[] array() {
        return symbols;
    }

    /** The eight symbols from an index on, the first in the lowest byte. */
    public long eight(long index) {
        return (long) EIGHT.get(symbols, offset(index));
    }

    /** Where a symbol is in the {@link #array()}. */
    public int offset(long index) {
        return (int) (index - first);
    }
}
