package org.galnav.osnma.message;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import org.galnav.api.Bits;

/**
 * How one chain's keys and tags are made.
 *
 * @param hash the JDK's name of the hash that leads from each key to the one before
 * @param alpha the random pattern that goes into each hash
 */
public record ChainSettings(String hash, Bits alpha, MacFunction mac, MackLayout layout) {

    /** The key of an earlier sub-frame, from that of a later one: a hash for each sub-frame between them. */
    public Bits earlierKey(Bits key, long subframe, long earlier) {
        MessageDigest digest = Bytes.digest(hash);
        int keyBytes = key.length() / Byte.SIZE;
        ByteBuffer input = ByteBuffer.wrap(
                Bytes.of(key.concat(Bytes.field(Integer.SIZE, 0)).concat(alpha)));
        for (long at = subframe - 1; at >= earlier; at--) {
            input.putInt(keyBytes, Subframes.stamp(at));
            input.put(0, digest.digest(input.array()), 0, keyBytes);
        }
        return Bytes.toBits(input.array()).slice(0, key.length());
    }
}
