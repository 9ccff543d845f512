package org.galnav.osnma.message;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.galnav.api.Bits;
import org.galnav.coding.Field;
import org.galnav.coding.Layout;

/** A DSM-PKR: a public key or an alert, with its path to a Merkle root. */
public record KeyRenewal(Bits bits) {
    public static final int LEVELS = 4;
    public static final int NODE_BITS = 256;

    private static final int ALERT = 4;
    private static final Field LEAF = Field.unsigned("MID", 4);
    private static final Field TYPE = Field.unsigned("NPKT", 4);
    private static final Field ID = Field.unsigned("NPKID", SigningKey.ID_BITS);
    private static final Layout HEAD = Layout.of(Field.unsigned("NB_DP", 4), LEAF)
            .spare(LEVELS * NODE_BITS)
            .then(TYPE, ID);

    public boolean isAlert() {
        return get(TYPE) == ALERT;
    }

    public int keyId() {
        return get(ID);
    }

    /** The root that it leads to; empty if it is malformed. */
    public Optional<Bits> merkleRoot() {
        int end = leafEnd();
        if (end > bits.length()) {
            return Optional.empty();
        }
        Bits leaf = bits.slice(HEAD.offset(TYPE), end - HEAD.offset(TYPE));
        int path = HEAD.offset(LEAF) + LEAF.width();
        List<Bits> siblings = IntStream.range(0, LEVELS)
                .mapToObj(level -> bits.slice(path + level * NODE_BITS, NODE_BITS))
                .toList();
        return Optional.of(merkleRoot(leaf, get(LEAF), siblings))
                .filter(root -> Bytes.pads(bits.slice(end, bits.length() - end), root.concat(leaf)));
    }

    /** The key in a message that leads to a root; empty in an alert. */
    public Optional<SigningKey> key(Bits root) {
        return Curve.ofType(get(TYPE))
                .map(curve -> new SigningKey(
                        OptionalInt.of(keyId()), curve, bits.slice(HEAD.length(), curve.pointBits()), root));
    }

    static Bits merkleRoot(Bits leaf, int index, List<Bits> siblings) {
        Bits node = Bytes.sha256(leaf);
        for (int level = 0; level < siblings.size(); level++) {
            Bits sibling = siblings.get(level);
            node = Bytes.sha256((index >> level & 1) == 0 ? node.concat(sibling) : sibling.concat(node));
        }
        return node;
    }

    /** An alert's random bits fill the message. */
    private int leafEnd() {
        if (bits.length() < HEAD.length()) {
            return Integer.MAX_VALUE;
        }
        return isAlert()
                ? bits.length()
                : Curve.ofType(get(TYPE))
                        .map(curve -> HEAD.length() + curve.pointBits())
                        .orElse(Integer.MAX_VALUE);
    }

    private int get(Field field) {
        return (int) HEAD.read(field, bits);
    }
}
