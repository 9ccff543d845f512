package org.galnav.api;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An immutable string of bits. Offset 0 is the first bit sent, and fields have their most significant bit first. */
public final class Bits {
    private final long[] words;
    private final int length;
    private final @Nullable Bits inferred;

    private Bits(long[] words, int length) {
        this(words, length, null);
    }

    private Bits(long[] words, int length, @Nullable Bits inferred) {
        this.words = words;
        this.length = length;
        this.inferred = inferred;
    }

    /** The first {@code length} bits of the words, each word's most significant bit first. */
    public static Bits ofWords(int length, long... words) {
        return ofWords(length, words, 0);
    }

    /** As {@link #ofWords(int, long...)}, starting at {@code words[firstWord]}. */
    public static Bits ofWords(int length, long[] words, int firstWord) {
        int count = wordCount(length);
        Objects.checkFromIndexSize(firstWord, count, words.length);
        long[] copy = new long[count];
        System.arraycopy(words, firstWord, copy, 0, count);
        if (count > 0) {
            copy[count - 1] &= -1L << -length;
        }
        return new Bits(copy, length);
    }

    /**
     * Four bits for each hexadecimal digit, in either letter case.
     *
     * @throws IllegalArgumentException at any other character
     */
    public static Bits ofHex(CharSequence digits) {
        return ofDigits(digits, 4);
    }

    /**
     * A bit for each {@code 0} or {@code 1}.
     *
     * @throws IllegalArgumentException at any other character
     */
    public static Bits ofBinary(CharSequence digits) {
        return ofDigits(digits, 1);
    }

    private static Bits ofDigits(CharSequence digits, int width) {
        Builder builder = builder(digits.length() * width);
        for (int i = 0; i < digits.length(); i++) {
            char digit = digits.charAt(i);
            if (!HexFormat.isHexDigit(digit) || HexFormat.fromHexDigit(digit) >> width != 0) {
                throw new IllegalArgumentException(
                        "'" + digit + "' is not a " + (width == 1 ? "binary" : "hexadecimal") + " digit");
            }
            builder.put(i * width, width, HexFormat.fromHexDigit(digit));
        }
        return builder.build();
    }

    /** A builder of {@code length} bits, all zero at first. */
    public static Builder builder(int length) {
        return new Builder(new long[wordCount(length)], length);
    }

    /** A builder that starts with these bits. */
    public Builder toBuilder() {
        return new Builder(words.clone(), length);
    }

    /** These bits, noting which of them a decoder took from other pages or expected: a 1 for each. */
    public Bits withInferred(Bits places) {
        if (places.length != length) {
            throw new IllegalArgumentException("cannot mark " + length + " bits with " + places.length);
        }
        return new Bits(words, length, places);
    }

    /** See {@link #withInferred}. The note takes no part in equality, and bits that are made from these have none. */
    public Optional<Bits> inferred() {
        return Optional.ofNullable(inferred);
    }

    /** The number of bits. */
    public int length() {
        return length;
    }

    /** Whether the bit at an offset is 1. */
    public boolean get(int offset) {
        return words[Objects.checkIndex(offset, length) >> 6] << offset < 0;
    }

    /** The field of 1 to 64 bits at an offset, without a sign. */
    public long unsigned(int offset, int width) {
        return leftAligned(offset, width) >>> -width;
    }

    /** The two's-complement field of 1 to 64 bits at an offset. */
    public long signed(int offset, int width) {
        return leftAligned(offset, width) >> -width;
    }

    private long leftAligned(int offset, int width) {
        checkField(offset, width, length);
        long field = words[offset >> 6] << offset;
        return (offset & 63) + width > 64 ? field | words[(offset >> 6) + 1] >>> -offset : field;
    }

    /** The {@code count} bits from an offset on. */
    public Bits slice(int offset, int count) {
        Objects.checkFromIndexSize(offset, count, length);
        long[] sliced = new long[wordCount(count)];
        for (int i = 0; i < sliced.length; i++) {
            int width = Math.min(64, count - 64 * i);
            sliced[i] = leftAligned(offset + 64 * i, width) & -1L << -width;
        }
        return new Bits(sliced, count);
    }

    /** These bits, then the others. */
    public Bits concat(Bits next) {
        return builder(length + next.length).put(0, this).put(length, next).build();
    }

    /** The number of places in which these bits differ from as many others. */
    public int distance(Bits other) {
        if (other.length != length) {
            throw new IllegalArgumentException("cannot compare " + length + " bits with " + other.length);
        }
        int distance = 0;
        for (int i = 0; i < words.length; i++) {
            distance += Long.bitCount(words[i] ^ other.words[i]);
        }
        return distance;
    }

    /** Whether these bits and others are the same wherever {@code places} has a 1. Both may be longer than that. */
    public boolean agreeAt(Bits places, Bits other) {
        Objects.checkFromToIndex(0, places.length, Math.min(length, other.length));
        for (int i = 0; i < places.words.length; i++) {
            if (((words[i] ^ other.words[i]) & places.words[i]) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Upper-case hexadecimal digits, the last filled up with zero bits. */
    public String toHex() {
        StringBuilder digits = new StringBuilder();
        for (long word : words) {
            digits.append(HexFormat.of().withUpperCase().toHexDigits(word));
        }
        return digits.substring(0, (length + 3) / 4);
    }

    /** A {@code 0} or {@code 1} for each bit. */
    public String toBinary() {
        StringBuilder digits = new StringBuilder(length);
        for (int i = 0; i < length; i++) {
            digits.append(get(i) ? '1' : '0');
        }
        return digits.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bits bits && length == bits.length && Arrays.equals(words, bits.words);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(words) + length;
    }

    @Override
    public String toString() {
        return toHex();
    }

    private static int wordCount(int length) {
        if (length < 0) {
            throw new IllegalArgumentException("a length of " + length + " bits");
        }
        return (length + 63) >>> 6;
    }

    private static void checkField(int offset, int width, int length) {
        if (width < 1 || width > 64 || offset < 0 || offset > length - width) {
            throw new IndexOutOfBoundsException("no field of " + width + " bits at " + offset + " in " + length);
        }
    }

    /** Bits of a fixed length that are still being filled in. */
    public static final class Builder {
        private final long[] words;
        private final int length;

        private Builder(long[] words, int length) {
            this.words = words;
            this.length = length;
        }

        /** Sets the field of 1 to 64 bits at an offset to the low bits of a value. */
        public Builder put(int offset, int width, long value) {
            checkField(offset, width, length);
            long mask = -1L << -width;
            long field = value << -width;
            int index = offset >> 6;
            words[index] = (words[index] & ~(mask >>> offset)) | field >>> offset;
            if ((offset & 63) + width > 64) {
                words[index + 1] = (words[index + 1] & ~(mask << -offset)) | field << -offset;
            }
            return this;
        }

        /** Copies bits in, from an offset on. */
        public Builder put(int offset, Bits bits) {
            for (int done = 0; done < bits.length; done += 64) {
                int width = Math.min(64, bits.length - done);
                put(offset + done, width, bits.unsigned(done, width));
            }
            return this;
        }

        /** The bits as they are now. */
        public Bits build() {
            return new Bits(words.clone(), length);
        }
    }
}
