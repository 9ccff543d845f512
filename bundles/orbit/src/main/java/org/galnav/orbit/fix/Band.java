package org.galnav.orbit.fix;

import org.galnav.api.Signal;
import org.galnav.api.record.Ephemeris;

/** The carriers of the open signals. */
enum Band {
    E1(Signal.E1B, 154),
    E5A(Signal.E5A, 115),
    E5B(Signal.E5B, 118);

    @SuppressWarnings("ImmutableEnumChecker")
    final Signal signal;

    /** The carrier in units of 10.23 MHz. */
    private final double multiple;

    Band(Signal signal, int multiple) {
        this.signal = signal;
        this.multiple = multiple;
    }

    /** (f1 / f)²: how many times longer than on E1 the ionosphere's delay is. */
    double dispersion() {
        return E1.multiple * E1.multiple / (multiple * multiple);
    }

    /** What to subtract from a record's clock for this band, s (ICD 5.1.5); NaN if the record lacks a BGD for it. */
    double groupDelay(Ephemeris record) {
        double e5a = record.status().bgdE5a().orElse(Double.NaN);
        double e5b = record.status().bgdE5b().orElse(Double.NaN);
        double e1 = record.message() == Ephemeris.Message.INAV ? e5b : e5a;
        return switch (this) {
            case E1 -> e1;
            case E5A -> e1 + (dispersion() - 1) * e5a;
            case E5B -> e1 + (dispersion() - 1) * e5b;
        };
    }
}
