package org.galnav.api.record;

import org.galnav.api.Bits;

/**
 * A search-and-rescue message to a beacon, from E1-B.
 *
 * @param beacon the beacon's ID, 60 bits
 * @param code the message code: 1 for an acknowledgement, 15 for a test; others occur
 * @param parameters 16 bits in a short message, 96 in a long one
 * @param origin its time is that of the first part
 */
public record ReturnLinkMessage(Bits beacon, int code, Bits parameters, Origin origin) implements NavRecord {
    /** Each transmission counts. */
    @Override
    public Object key() {
        return this;
    }
}
