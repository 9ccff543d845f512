package org.galnav.input.ubx;

import org.galnav.api.Signal;
import org.jspecify.annotations.Nullable;

/** How UBX numbers Galileo and its signals. */
final class UbxSignals {
    static final int GALILEO = 2;
    /** E1-C, E1-B, unused, E5a-I, E5a-Q, E5b-I, E5b-Q, unused, E6-B. Firmware that knows only E1 sends 0. */
    private static final @Nullable Signal[] BY_SIG_ID = {
        Signal.E1B, Signal.E1B, null, Signal.E5A, Signal.E5A, Signal.E5B, Signal.E5B, null, Signal.E6B
    };

    static final int SIG_IDS = BY_SIG_ID.length;

    private UbxSignals() {}

    static @Nullable Signal of(int sigId) {
        return sigId < SIG_IDS ? BY_SIG_ID[sigId] : null;
    }
}
