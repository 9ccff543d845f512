package org.galnav.api.page;

import java.util.OptionalInt;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.jspecify.annotations.Nullable;

/**
 * What a page says about itself.
 *
 * @param kind whether it can be parsed
 * @param type the word type, page type or page counter; empty where the page failed or has none
 * @param satellite the sender, if this page names it
 * @param signal the signal, if this page gives it away
 * @param clock the time of the page's start, if it carries one
 */
public record PageHeader(
        Kind kind,
        OptionalInt type,
        @Nullable Satellite satellite,
        @Nullable Signal signal,
        @Nullable Clock clock) {
    /** The header of any page that fails its check. */
    public static final PageHeader FAILED = new PageHeader(Kind.FAILED, OptionalInt.empty(), null, null, null);

    /** The header of a good page that tells nothing but its type. */
    public static PageHeader of(Kind kind, int type) {
        return new PageHeader(kind, OptionalInt.of(type), null, null, null);
    }

    /** Only {@link #DATA} pages are parsed; the others are counted. */
    public enum Kind {
        /** A good page of a type that the format knows. */
        DATA,
        /** A good page of filler. */
        DUMMY,
        /** A good alert page, whose content is unpublished. */
        ALERT,
        /** A good page of a type that the format does not know. */
        UNKNOWN,
        /** A page that fails its CRC. */
        FAILED
    }

    /**
     * A time as a page carries it.
     *
     * @param week the GST week modulo 4096, or empty if the page has only the time of week
     * @param secondsOfWeek the time of week, s
     */
    public record Clock(OptionalInt week, int secondsOfWeek) {}
}
