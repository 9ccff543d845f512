package org.galnav.api.authentication;

import org.galnav.api.Bits;
import org.galnav.api.Satellite;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Origin;
import org.jspecify.annotations.Nullable;

/**
 * A check that failed: a sign of forgery, of a replay, or of pages with a wrong time.
 *
 * @param kind what was checked
 * @param satellite whose data or key it was; null where that cannot be told
 * @param source the file or live source that gave it
 * @param data the bits that failed; for a tag, the navigation data that it should have covered
 * @param detail what failed, in a sentence
 * @param origin the satellite that sent the tag or key, if known, and the start of that sub-frame
 */
public record AuthenticationFailure(
        Kind kind, @Nullable Satellite satellite, String source, Bits data, String detail, Origin origin)
        implements NavRecord {

    @Override
    public Object key() {
        return this;
    }

    /** The links of the chain of trust, from the data up, and the clock that they rest on. */
    public enum Kind {
        /** A tag does not fit its data. */
        TAG,
        /** The tags of a sub-frame are not those that the look-up table and MACSEQ call for. */
        TAG_SEQUENCE,
        /** A key is not of its chain, or not of its time. */
        CHAIN_KEY,
        /** A root key's signature is wrong, or made with a key that is out of use. */
        ROOT_KEY,
        /** A public key or an alert does not lead to a trusted Merkle root. */
        PUBLIC_KEY,
        /** A live stream differs from the host's clock by more than the bound: possibly a replay. */
        TIME
    }
}
