package org.galnav.api.record;

import java.util.HashSet;
import java.util.Set;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.page.Page;
import org.jspecify.annotations.Nullable;

/**
 * Where a record came from.
 *
 * @param format the message format that it was decoded from, or the kind of file that it was read from
 * @param sender the satellite that sent it, or null if unknown
 * @param signals the signals that its parts came on; empty if unknown
 * @param time when it was sent, or null if unknown
 */
public record Origin(
        String format,
        @Nullable Satellite sender,
        Set<Signal> signals,
        @Nullable GstTime time) {
    /** Copies the signals. */
    public Origin {
        signals = Set.copyOf(signals);
    }

    /** The origin of a record that one page carries. Where the page's time has only bounds, the later one. */
    public static Origin of(Page page) {
        Signal signal = page.channel().signal();
        TimeSpan start = page.start();
        return new Origin(
                page.format(),
                page.channel().satellite(),
                signal == null ? Set.of() : Set.of(signal),
                start == null ? null : start.to());
    }

    /** Whether this was sent before the other. A known time precedes an unknown one. */
    public boolean precedes(Origin other) {
        return time != null && (other.time == null || time.isBefore(other.time));
    }

    /** This origin with more signals. */
    public Origin withSignals(Set<Signal> more) {
        if (signals.containsAll(more)) {
            return this;
        }
        Set<Signal> all = new HashSet<>(signals);
        all.addAll(more);
        return new Origin(format, sender, all, time);
    }
}
