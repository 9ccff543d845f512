package org.galnav.api.state;

import java.util.Locale;
import org.galnav.api.record.SignalHealth;

/**
 * The health of one signal at one time.
 *
 * @param flags as last broadcast, on whichever signal
 * @param dummy whether the signal carries dummy pages
 */
public record SignalState(SignalHealth flags, boolean dummy) {
    /** A signal of which nothing is known. */
    public static final SignalState UNKNOWN = new SignalState(SignalHealth.UNKNOWN, false);

    /** Whether the signal must not be used. */
    public boolean warning() {
        return dummy || flags.hs() != 0 || flags.dvs() != 0;
    }

    /** {@code ok}, {@code unknown}, {@code dummy}, {@code no_guarantee}, or the name of the HS value. */
    @Override
    public String toString() {
        if (dummy) {
            return "dummy";
        }
        return flags.hs() == 0 && flags.dvs() != 0
                ? "no_guarantee"
                : flags.status().name().toLowerCase(Locale.ROOT);
    }
}
