package org.galnav.api.state;

import java.util.function.Function;
import org.galnav.api.Signal;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.record.SignalHealth;

/** The signals that have health flags. */
@SuppressWarnings("ImmutableEnumChecker")
enum OpenSignal {
    E1B(Signal.E1B, Ephemeris.Message.INAV, Health::e1b),
    E5A(Signal.E5A, Ephemeris.Message.FNAV, Health::e5a),
    E5B(Signal.E5B, Ephemeris.Message.INAV, Health::e5b);

    final Signal signal;

    /** The message that has its flags. */
    final Ephemeris.Message message;

    private final Function<Health, SignalHealth> flags;

    OpenSignal(Signal signal, Ephemeris.Message message, Function<Health, SignalHealth> flags) {
        this.signal = signal;
        this.message = message;
        this.flags = flags;
    }

    static Health health(Function<OpenSignal, SignalHealth> each) {
        return new Health(each.apply(E1B), each.apply(E5A), each.apply(E5B));
    }

    SignalHealth of(Health health) {
        return flags.apply(health);
    }
}
