package org.galnav.api.input;

import org.jspecify.annotations.Nullable;

/**
 * An input's opinion of the first bytes of a source. The most confident input gets the source.
 *
 * @param confidence how sure it is that it knows this kind of data
 * @param refusal for a kind that it knows and cannot read, what it is and what to do; otherwise null
 */
public record Recognition(Confidence confidence, @Nullable String refusal) {
    /** Not this input's kind. */
    public static final Recognition NO = new Recognition(Confidence.NONE, null);

    /** Nothing speaks against it, as with bare symbols, which have no structure. */
    public static final Recognition POSSIBLE = new Recognition(Confidence.POSSIBLE, null);

    /** There are signs of this kind, but another input may know better. */
    public static final Recognition LIKELY = new Recognition(Confidence.LIKELY, null);

    /** This kind beyond doubt: a live stream need not wait for more bytes. */
    public static final Recognition CERTAIN = new Recognition(Confidence.CERTAIN, null);

    /** A kind that is known beyond doubt and is not read. */
    public static Recognition refused(String reason) {
        return new Recognition(Confidence.CERTAIN, reason);
    }

    /** Degrees of confidence, in rising order. */
    public enum Confidence {
        /** See {@link Recognition#NO}. */
        NONE,
        /** See {@link Recognition#POSSIBLE}. */
        POSSIBLE,
        /** See {@link Recognition#LIKELY}. */
        LIKELY,
        /** See {@link Recognition#CERTAIN}. */
        CERTAIN
    }
}
