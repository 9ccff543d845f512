package org.galnav.osnma.trust;

import java.util.Map;
import java.util.NavigableMap;
import org.galnav.api.Bits;
import org.galnav.osnma.message.ChainSettings;
import org.galnav.osnma.message.RootKey;
import org.galnav.osnma.message.Subframes;
import org.jspecify.annotations.Nullable;

/** One chain of keys, of which only verified ones ever come out. */
public final class Chain {
    /** This many sub-frames on from its newest key, a chain may have been replaced unheard. */
    private static final int CURRENT = 2 * Subframes.PER_HOUR;

    private static final int KEYS_KEPT = 256;

    private final int id;
    private final ChainSettings settings;
    private final long start;
    private final long end;
    private final NavigableMap<Long, Bits> keys;
    private final HashBudget budget;

    /**
     * @param root the earliest of its verified root keys
     * @param end the first sub-frame of a later chain
     * @param keys by sub-frame, those that are verified, the root keys among them
     */
    Chain(RootKey root, ChainSettings settings, long end, NavigableMap<Long, Bits> keys, HashBudget budget) {
        this.id = root.chainId();
        this.settings = settings;
        this.start = root.start();
        this.end = end;
        this.keys = keys;
        this.budget = budget;
    }

    public ChainSettings settings() {
        return settings;
    }

    public int id() {
        return id;
    }

    public long start() {
        return start;
    }

    /** Whether a sub-frame's tags and key can be of this chain. The first key serves the tags just before it. */
    boolean spans(long subframe) {
        return subframe >= start - 1 && subframe < end;
    }

    /** Whether the chain is known to have been in force about then, so that a key which does not fit it is wrong. */
    public boolean isCurrent(long subframe) {
        return subframe <= keys.lastKey() + CURRENT;
    }

    /**
     * Whether the key of a sub-frame follows from what is verified. None does from before a root key: anybody can hash
     * those from it, and the root key of a new chain is public hours before the chain begins.
     */
    public boolean knows(long subframe) {
        return subframe >= start && subframe <= keys.lastKey();
    }

    /** Null if it is not known, or would take more hashes than are allowed. */
    public @Nullable Bits key(long subframe) {
        Map.Entry<Long, Bits> later = knows(subframe) ? keys.ceilingEntry(subframe) : null;
        if (later == null || later.getKey() == subframe) {
            return later == null ? null : later.getValue();
        }
        if (!budget.spend(later.getKey() - subframe)) {
            return null;
        }
        Bits key = settings.earlierKey(later.getValue(), later.getKey(), subframe);
        keep(subframe, key);
        return key;
    }

    /** Takes a key that is newer than all verified ones, if it hashes to the newest of them. */
    public boolean extend(long subframe, Bits key) {
        Map.Entry<Long, Bits> newest = keys.lastEntry();
        boolean fits = subframe > newest.getKey()
                && budget.spend(subframe - newest.getKey())
                && settings.earlierKey(key, subframe, newest.getKey()).equals(newest.getValue());
        if (fits) {
            keep(subframe, key);
        }
        return fits;
    }

    private void keep(long subframe, Bits key) {
        while (keys.size() >= KEYS_KEPT) {
            keys.pollFirstEntry();
        }
        keys.put(subframe, key);
    }
}
