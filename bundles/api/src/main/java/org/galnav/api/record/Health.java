package org.galnav.api.record;

/**
 * The health of a satellite's open signals. I/NAV carries E1-B and E5b; F/NAV carries E5a.
 *
 * @param e1b the health of E1-B
 * @param e5a the health of E5a
 * @param e5b the health of E5b
 */
public record Health(SignalHealth e1b, SignalHealth e5a, SignalHealth e5b) {
    /** A satellite of which nothing is said. */
    public static final Health UNKNOWN = new Health(SignalHealth.UNKNOWN, SignalHealth.UNKNOWN, SignalHealth.UNKNOWN);

    /** Whether anything is said of any signal. */
    public boolean known() {
        return !equals(UNKNOWN);
    }

    /** Whether something is known, and all that is known is good. */
    public boolean healthy() {
        return known() && bits() == 0;
    }

    /** RINEX's health word: DVS and HS of E1-B in bits 0-2, of E5a in 3-5, and of E5b in 6-8. Unknown bits are 0. */
    public int bits() {
        return bits(e1b) | bits(e5a) << 3 | bits(e5b) << 6;
    }

    private static int bits(SignalHealth signal) {
        return signal.hs() << 1 | signal.dvs();
    }
}
