package org.galnav.osnma.message;

import org.galnav.api.Bits;

/** The signed messages come in blocks, one from each satellite in each sub-frame. */
public final class Dsm {
    public static final int BLOCK_BYTES = 13;
    public static final int MAX_BLOCKS = 16;

    private static final int BLOCK_BITS = BLOCK_BYTES * Byte.SIZE;
    private static final int FIRST_RENEWAL_ID = 12;
    private static final int MIN_BLOCKS = 7;

    private Dsm() {}

    public static boolean isRootKeyId(int id) {
        return id < FIRST_RENEWAL_ID;
    }

    /** How many blocks a message with this first byte has. A reserved count gives one that will fail its check. */
    public static int blocks(int firstByte) {
        return Math.max(MIN_BLOCKS, Math.min(MAX_BLOCKS, (firstByte >> 4) + MIN_BLOCKS - 1));
    }

    /** Whether some bits have the length of a {@link RootKey}: whole blocks after a header. */
    public static boolean isRootKey(Bits message) {
        return hasWholeBlocks(message.length() - NmaHeader.BITS);
    }

    public static boolean isRenewal(Bits message) {
        return hasWholeBlocks(message.length());
    }

    private static boolean hasWholeBlocks(int length) {
        return length % BLOCK_BITS == 0 && length >= MIN_BLOCKS * BLOCK_BITS && length <= MAX_BLOCKS * BLOCK_BITS;
    }
}
