package org.galnav.api.authentication;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Origin;

/**
 * A change in the service's status or keys. All of it is proved, by a signature, a Merkle path or a tag.
 *
 * @param service NMAS
 * @param chain CID, the key chain in force; empty while unknown
 * @param transition CPKS
 * @param publicKey PKID, the public key in force; empty while unknown
 * @param cause what showed the change, in words
 * @param origin its time is when the proof was complete
 */
public record AuthenticationStatus(
        Service service, OptionalInt chain, Transition transition, OptionalInt publicKey, String cause, Origin origin)
        implements NavRecord {

    @Override
    public Object key() {
        return this;
    }

    /** As in {@code operational, chain 1, nominal, public key 2}, without what is unknown. */
    public String describe() {
        List<String> parts = new ArrayList<>();
        parts.add(service == Service.UNKNOWN ? "status unknown" : words(service));
        chain.ifPresent(id -> parts.add("chain " + id));
        if (transition != Transition.UNKNOWN) {
            parts.add(words(transition));
        }
        publicKey.ifPresent(id -> parts.add("public key " + id));
        return String.join(", ", parts);
    }

    private static String words(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', ' ').replace("merkle", "Merkle");
    }

    /** The values of NMAS, in order. */
    public enum Service {
        /** Not proved yet, or the reserved value. */
        UNKNOWN,
        /** Tags are sent without guarantees. */
        TEST,
        /** Tags are sent as specified. */
        OPERATIONAL,
        /** Nothing may be authenticated. */
        DO_NOT_USE
    }

    /** The values of CPKS, in order. */
    public enum Transition {
        /** Not proved yet, or the reserved value. */
        UNKNOWN,
        /** No change is under way. */
        NOMINAL,
        /** The next chain is announced. */
        END_OF_CHAIN,
        /** A chain must no longer be used. */
        CHAIN_REVOKED,
        /** The public key is being replaced. */
        NEW_PUBLIC_KEY,
        /** A public key must no longer be used, nor its chain. */
        PUBLIC_KEY_REVOKED,
        /** The Merkle tree is being replaced; the new root comes from the Service Centre. */
        NEW_MERKLE_TREE,
        /** Nothing of the Merkle tree may be used any more. */
        ALERT
    }
}
