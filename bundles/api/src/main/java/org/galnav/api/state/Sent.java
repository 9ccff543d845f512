package org.galnav.api.state;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.galnav.api.GstTime;
import org.galnav.api.orbit.Usability;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.record.Origin;

/** When records were sent. */
final class Sent {
    /** Of two that were sent at once, the one with more warnings counts as the later. The rest only makes the order fixed. */
    static final Comparator<OrbitRecord> ORDER = Comparator.comparing(Sent::time)
            .thenComparing(record -> record.orbit().toe())
            .thenComparing(record -> Usability.of(record) == Usability.UNHEALTHY)
            .thenComparing(record -> record.key().toString());

    private Sent() {}

    /** Where that is unknown, the reference time. */
    static GstTime time(OrbitRecord record) {
        return Objects.requireNonNullElse(record.origin().time(), record.orbit().toe());
    }

    /** The version that was sent last by a time, or the first if none had been. A warning without a time may be the last. */
    static <T extends OrbitRecord> T version(List<T> inOrder, GstTime time) {
        T current = inOrder.get(0);
        for (T version : inOrder) {
            GstTime sent = version.origin().time();
            if (sent == null && Usability.of(version) == Usability.UNHEALTHY) {
                return version;
            }
            if (sent == null || !sent.isAfter(time)) {
                current = version;
            }
        }
        return current;
    }

    static Origin at(Origin origin, GstTime time) {
        return new Origin(origin.format(), origin.sender(), origin.signals(), time);
    }
}
