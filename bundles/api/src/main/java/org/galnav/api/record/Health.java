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

    /** The greatest value of {@link #bits()}. */
    public static final int MAX_BITS = 0b111_111_111;

    /** The health that RINEX's word stands for, with all three signals taken as known. */
    public static Health ofBits(int bits) {
        return new Health(signal(bits), signal(bits >> 3), signal(bits >> 6));
    }

    private static SignalHealth signal(int bits) {
        return SignalHealth.of(bits >> 1 & 0b11, bits & 1);
    }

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
