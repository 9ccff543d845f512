package org.galnav.rinex;

import java.util.Optional;
import java.util.Set;
import org.galnav.api.Signal;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Ephemeris.Message;

/** The "data sources" word: the signals that an ephemeris came on, and the pair that its clock is for. */
final class DataSources {
    static final int MAX = (1 << 10) - 1;

    private static final int INAV_E1B = 1;
    private static final int FNAV_E5A = 1 << 1;
    private static final int INAV_E5B = 1 << 2;
    private static final int CLOCK_E5A = 1 << 8;
    private static final int CLOCK_E5B = 1 << 9;

    private DataSources() {}

    static int of(Ephemeris ephemeris) {
        if (ephemeris.message() == Message.FNAV) {
            return CLOCK_E5A | FNAV_E5A;
        }
        Set<Signal> signals = ephemeris.origin().signals();
        int bits = (signals.contains(Signal.E1B) ? INAV_E1B : 0) | (signals.contains(Signal.E5B) ? INAV_E5B : 0);
        return CLOCK_E5B | (bits == 0 ? INAV_E1B | INAV_E5B : bits);
    }

    static Optional<Message> message(int word) {
        if ((word & (FNAV_E5A | CLOCK_E5A)) != 0) {
            return Optional.of(Message.FNAV);
        }
        return (word & (INAV_E1B | INAV_E5B | CLOCK_E5B)) != 0 ? Optional.of(Message.INAV) : Optional.empty();
    }

    static Set<Signal> signals(Message message, int word) {
        if (message == Message.FNAV) {
            return Set.of(Signal.E5A);
        }
        return switch (word & (INAV_E1B | INAV_E5B)) {
            case INAV_E1B -> Set.of(Signal.E1B);
            case INAV_E5B -> Set.of(Signal.E5B);
            default -> Set.of(Signal.E1B, Signal.E5B);
        };
    }
}
