package org.galnav.osnma.message;

import java.util.List;
import java.util.OptionalInt;
import org.galnav.api.Bits;
import org.jspecify.annotations.Nullable;

/**
 * A public key that signs root keys. IDs start anew with each Merkle tree.
 *
 * @param id PKID; empty for a key from a file that does not say
 * @param tree the Merkle root that it leads to; null for a key that is trusted by itself
 */
public record SigningKey(
        OptionalInt id, Curve curve, Bits point, @Nullable Bits tree) {
    public static final int ID_BITS = 4;

    public boolean mayBe(int pkid) {
        return id.orElse(pkid) == pkid;
    }

    /** The root that this key's leaf leads to, given its place and the nodes beside its path, from the bottom. */
    public Bits merkleRoot(int leaf, List<Bits> siblings) {
        Bits content = Bytes.field(2 * ID_BITS, curve.type() << ID_BITS | id.orElse(0));
        return KeyRenewal.merkleRoot(content.concat(point), leaf, siblings);
    }

    public SigningKey in(Bits root) {
        return new SigningKey(id, curve, point, root);
    }
}
