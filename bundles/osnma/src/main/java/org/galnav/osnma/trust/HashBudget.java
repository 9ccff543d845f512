package org.galnav.osnma.trust;

import org.galnav.osnma.message.Subframes;

/** Bounds the hashing that a stream can cause with wrong keys, or with times far from those of the verified keys. */
final class HashBudget {
    /** Always allowed, so that an empty budget cannot stop a chain whose root key comes each hour. */
    static final int FREE = 256;

    /** A year of keys, for a start from an old state. */
    static final long FULL = 366L * 24 * Subframes.PER_HOUR;

    private long left = FULL;

    /** Whether so many hashes may be done. Each call earns as many as are free. */
    boolean spend(long hashes) {
        left = Math.min(FULL, left + FREE);
        if (hashes > left) {
            return false;
        }
        left -= hashes;
        return true;
    }
}
