package org.galnav.api.orbit;

import java.util.Locale;

/** The ways to deal with the ionosphere's delay. */
public enum IonosphereCorrection {
    /** The ionosphere-free combination of E1 with E5a or E5b. */
    DUAL,
    /** One signal, and NeQuick-G with the broadcast coefficients. */
    NEQUICK,
    /** One signal, uncorrected. */
    NONE;

    /** The name in lower case. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
