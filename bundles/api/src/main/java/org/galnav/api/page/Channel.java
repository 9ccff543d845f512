package org.galnav.api.page;

import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.jspecify.annotations.Nullable;

/**
 * One stream of symbols or pages, from one satellite on one signal.
 *
 * @param source the file or live source that it belongs to
 * @param id its name within the source: a receiver's channel number, or a name such as {@code E11-e1b}
 * @param satellite the sender, or null while unknown
 * @param signal the signal, or null while unknown
 * @param pilot whether the receiver calls it a pilot channel, which often copies its data channel
 */
public record Channel(
        String source,
        String id,
        @Nullable Satellite satellite,
        @Nullable Signal signal,
        boolean pilot) {
    /** The channel of a receiver log, named after its satellite and signal. */
    public static Channel of(String source, Satellite satellite, Signal signal) {
        return new Channel(source, satellite + "-" + signal, satellite, signal, false);
    }

    /** A channel of which nothing is known yet: its pages will tell. */
    public static Channel unidentified(String source, String id) {
        return new Channel(source, id, null, null, false);
    }
}
