package org.galnav.api.format;

import java.util.List;

/**
 * The CRC of a page: initial value 0, no reflection and no final XOR.
 *
 * @param polynomial the generator with its leading term, such as {@code 0x1864CFB}; of degree 8 to 32
 * @param covered the parts of the page that it covers, in order
 * @param offset where in the page the CRC stands
 */
public record PageCheck(long polynomial, List<Range> covered, int offset) {
    /** Copies the ranges, and refuses a polynomial of another degree. */
    public PageCheck {
        if (polynomial >>> 8 == 0 || polynomial >>> 33 != 0) {
            throw new IllegalArgumentException("a CRC has 8 to 32 bits");
        }
        covered = List.copyOf(covered);
    }

    /** A CRC that follows straight after the first {@code bits} bits of the page, and covers them. */
    public static PageCheck after(int bits, long polynomial) {
        return new PageCheck(polynomial, List.of(new Range(0, bits)), bits);
    }

    /** The number of bits of the CRC. */
    public int width() {
        return 63 - Long.numberOfLeadingZeros(polynomial);
    }

    /**
     * Consecutive bits of a page.
     *
     * @param offset the first bit
     * @param length how many bits
     */
    public record Range(int offset, int length) {}
}
