package org.galnav.decoder.search;

import org.galnav.decoder.stream.SymbolWindow;

/** The signs of a stretch of symbols, a bit for each: 1 where it is negative. */
final class Signs {
    private static final long SIGN_BITS = 0x8080_8080_8080_8080L;

    /** A product with this has those eight bits side by side in its highest byte. */
    private static final long GATHER = 0x0002_0408_1020_4081L;

    private final long first;
    private final long[] words;

    /** Takes the symbols from one index up to at least another, and up to 127 more. */
    Signs(SymbolWindow window, long from, long until) {
        this.first = from;
        this.words = new long[(int) (until - from) / Long.SIZE + 2];
        for (int i = 0; i < words.length; i++) {
            long word = 0;
            for (int bit = 0; bit < Long.SIZE; bit += Byte.SIZE) {
                word |= ofBytes(window.eight(from + (long) i * Long.SIZE + bit)) << bit;
            }
            words[i] = word;
        }
    }

    /** The 64 signs from an index on, the first lowest. */
    long from(long index) {
        return word(words, (int) (index - first));
    }

    /** Adds, modulo 2, the signs from an index on to as many bits. */
    void addTo(long[] bits, long index) {
        int at = (int) (index - first);
        for (int i = 0; i < bits.length; i++) {
            bits[i] ^= join(words[(at >> 6) + i], words[(at >> 6) + i + 1], at & (Long.SIZE - 1));
        }
    }

    /** Whether so many signs from an index on are all the same, as when an input is stuck. */
    boolean areAlike(long index, int count) {
        long same = -(from(index) & 1);
        for (int done = 0; done < count; done += Long.SIZE) {
            if ((from(index + done) ^ same) << Math.max(0, done + Long.SIZE - count) != 0) {
                return false;
            }
        }
        return true;
    }

    /** The signs of the eight bytes of a word. */
    static long ofBytes(long eight) {
        return ((eight & SIGN_BITS) * GATHER) >>> (Long.SIZE - Byte.SIZE);
    }

    /** The 64 bits that start so far into some words. */
    static long word(long[] words, int at) {
        return join(words[at >> 6], words[(at >> 6) + 1], at & (Long.SIZE - 1));
    }

    private static long join(long low, long high, int shift) {
        return low >>> shift | high << 1 << ~shift;
    }
}
