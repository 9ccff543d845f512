package org.galnav.monitor.watch;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Set;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.monitor.MonitorEvent;
import org.galnav.api.monitor.MonitorEvent.Kind;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Origin;
import org.jspecify.annotations.Nullable;

/** What an alarm is about. */
record Topic(
        Kind kind,
        String name,
        @Nullable Satellite satellite,
        @Nullable Signal signal) {
    /** The signal that stands for a message. */
    static Signal signalOf(Ephemeris.Message message) {
        return message == Ephemeris.Message.INAV ? Signal.E1B : Signal.E5A;
    }

    MonitorEvent event(MonitorEvent.Phase phase, GstTime time, OptionalDouble value, String detail) {
        return new MonitorEvent(
                kind,
                phase,
                name,
                satellite,
                signal,
                value,
                detail,
                new Origin("monitor", satellite, signal == null ? Set.of() : Set.of(signal), time));
    }

    /** Of JDK and API values, so that it can be a key in the memory. */
    Object key() {
        return Arrays.asList(kind, name, satellite, signal);
    }
}
