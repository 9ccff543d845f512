package org.galnav.api.authentication;

import java.util.List;
import java.util.OptionalDouble;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Origin;
import org.jspecify.annotations.Nullable;

/**
 * The totals of a run, published when it ends.
 *
 * @param tagsVerified tags that fit, dummy tags included
 * @param tagsFailed tags that do not fit
 * @param firstFixSeconds from the first page's start until four satellites had words 1 to 5 authenticated, if they did
 * @param merkleRoots the roots that the proofs lead to, in hexadecimal; none where a public key was trusted by itself
 * @param obstacle why nothing was authenticated; null if something was
 * @param origin its time is the end of the last page
 */
public record AuthenticationSummary(
        long tagsVerified,
        long tagsFailed,
        OptionalDouble firstFixSeconds,
        List<String> merkleRoots,
        @Nullable String obstacle,
        Origin origin)
        implements NavRecord {

    /** Copies the roots. */
    public AuthenticationSummary {
        merkleRoots = List.copyOf(merkleRoots);
    }

    @Override
    public Object key() {
        return origin;
    }
}
