package org.galnav.coding;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A shortened Reed-Solomon code over GF(2⁸) with x⁸+x⁴+x³+x²+1, whose generator has the roots α¹, α², and so on.
 * Index j of a code word is the coefficient of xʲ, so the parity comes first. Octets are ints from 0 to 255.
 */
public final class ReedSolomon {
    /** Stands for an octet that was not received. */
    public static final int ERASED = -1;

    private static final int ORDER = 255;
    private static final int FIELD_POLYNOMIAL = 0x11D;

    /** Any sum with this leads to the zeros at the end of the powers, so a product needs no test for 0. */
    private static final int LOGARITHM_OF_ZERO = 2 * ORDER;

    private final int[] powers = new int[2 * LOGARITHM_OF_ZERO + 1];
    private final int[] logarithms = new int[ORDER + 1];
    private final int parityOctets;
    private final int[] generator;

    /** The code with this many parity octets. */
    public ReedSolomon(int parityOctets) {
        this.parityOctets = parityOctets;
        logarithms[0] = LOGARITHM_OF_ZERO;
        int element = 1;
        for (int exponent = 0; exponent < 2 * ORDER; exponent++) {
            powers[exponent] = element;
            logarithms[element] = exponent % ORDER;
            element = element << 1 ^ (element >= 0x80 ? FIELD_POLYNOMIAL : 0);
        }
        int[] product = {1};
        for (int root = 1; root <= parityOctets; root++) {
            product = multiply(product, new int[] {powers[root], 1});
        }
        generator = product;
    }

    /** The code word of some information: its parity, then the information itself. */
    public int[] encode(int[] information) {
        int[] word = new int[parityOctets + information.length];
        System.arraycopy(information, 0, word, parityOctets, information.length);
        for (int degree = word.length - 1; degree >= parityOctets; degree--) {
            for (int i = 0; i < parityOctets; i++) {
                word[degree - parityOctets + i] ^= multiply(word[degree], generator[i]);
            }
        }
        System.arraycopy(information, 0, word, parityOctets, information.length);
        return word;
    }

    /**
     * Fills in the {@link #ERASED} octets of a code word. No error is corrected: all redundancy that is left goes to
     * checking the octets that were received.
     *
     * @return empty if too many are erased, or the others belong to no code word
     */
    public Optional<int[]> restore(int[] received) {
        int[] erased = IntStream.range(0, received.length)
                .filter(j -> received[j] == ERASED)
                .toArray();
        if (erased.length > parityOctets) {
            return Optional.empty();
        }
        int[] word = Arrays.stream(received)
                .map(octet -> octet == ERASED ? 0 : octet)
                .toArray();
        int[] locator = {1};
        for (int j : erased) {
            locator = multiply(locator, new int[] {1, powers[j]});
        }
        // Forney's algorithm. In this field a derivative keeps the odd terms only.
        int[] product = multiply(syndromes(word), locator);
        // The received octets belong to a code word only if the evaluator's degree is below the number of erasures.
        if (Arrays.stream(product, erased.length, parityOctets).anyMatch(coefficient -> coefficient != 0)) {
            return Optional.empty();
        }
        int[] evaluator = Arrays.copyOf(product, erased.length);
        int[] derivative = new int[locator.length];
        for (int degree = 1; degree < locator.length; degree += 2) {
            derivative[degree - 1] = locator[degree];
        }
        for (int j : erased) {
            int exponent = ORDER - j;
            word[j] =
                    multiply(evaluate(evaluator, exponent), powers[ORDER - logarithms[evaluate(derivative, exponent)]]);
        }
        return Optional.of(word);
    }

    private int[] syndromes(int[] word) {
        return IntStream.rangeClosed(1, parityOctets)
                .map(root -> evaluate(word, root))
                .toArray();
    }

    /** The value at a power of α. Unlike Horner's rule, no term waits for the one before it. */
    private int evaluate(int[] polynomial, int exponent) {
        int value = 0;
        int power = 0;
        for (int coefficient : polynomial) {
            value ^= powers[logarithms[coefficient] + power];
            power += exponent;
            power -= power < ORDER ? 0 : ORDER;
        }
        return value;
    }

    private int[] multiply(int[] one, int[] other) {
        int[] product = new int[one.length + other.length - 1];
        for (int i = 0; i < one.length; i++) {
            for (int j = 0; j < other.length; j++) {
                product[i + j] ^= multiply(one[i], other[j]);
            }
        }
        return product;
    }

    private int multiply(int one, int other) {
        return powers[logarithms[one] + logarithms[other]];
    }
}
