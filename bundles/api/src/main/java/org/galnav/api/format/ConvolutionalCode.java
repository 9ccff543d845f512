package org.galnav.api.format;

/**
 * A rate-1/2 convolutional code. Each generator's most significant bit taps the newest input bit.
 *
 * @param constraintLength K, from 2 to 9
 * @param firstGenerator the taps of the symbol that is sent first
 * @param secondGenerator the taps of the other symbol
 * @param secondInverted whether the second symbol is inverted
 */
public record ConvolutionalCode(int constraintLength, int firstGenerator, int secondGenerator, boolean secondInverted) {
    /** Galileo's code: K = 7, generators 171 and 133 in octal, the second inverted. */
    public static final ConvolutionalCode GALILEO = new ConvolutionalCode(7, 0b1111001, 0b1011011, true);

    /** Refuses generators that do not fit the constraint length. */
    public ConvolutionalCode {
        if (constraintLength < 2
                || constraintLength > 9
                || (firstGenerator | secondGenerator) >>> constraintLength != 0) {
            throw new IllegalArgumentException("a code needs K from 2 to 9 and generators of K bits");
        }
    }

    /** The number of zero bits that end a unit. */
    public int tailBits() {
        return constraintLength - 1;
    }
}
