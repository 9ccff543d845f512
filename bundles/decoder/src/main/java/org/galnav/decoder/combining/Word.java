package org.galnav.decoder.combining;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.galnav.api.Bits;
import org.galnav.api.format.PageCheck;
import org.galnav.api.format.Repetition.Content;
import org.galnav.api.format.Repetition.Pattern;
import org.galnav.decoder.reading.PageTrellis;

/** One {@link Content} of a schedule, prepared for its trellis. */
final class Word {
    private static final int HALF = Content.TIME_BITS / 2;

    /** Its place in {@link Schedule#words()}. */
    final int number;

    final Content content;
    final Known mark;

    private final PageTrellis trellis;
    private final Bits zeros;
    private final byte[] levelsOfZeros;

    /** The symbols that depend on the time alone, as they are at time 0. */
    private final Known time;

    /** Which of those each half of the time's bits inverts: the code is linear. */
    private final long[][] inverted = new long[2][];

    Word(int number, Content content, PageTrellis trellis) {
        this.number = number;
        this.content = content;
        this.trellis = trellis;
        this.mark = new Known(trellis, content.mark());
        this.zeros = Bits.builder(trellis.bits()).build();
        this.levelsOfZeros = trellis.encode(zeros);
        Pattern atZero = Pattern.empty(trellis.bits());
        for (PageCheck.Range piece : content.timeOfWeek()) {
            atZero = atZero.with(piece.offset(), piece.length(), 0);
        }
        this.time = new Known(trellis, atZero);
        for (int half = 0; timed() && half < inverted.length; half++) {
            inverted[half] = new long[1 << HALF];
            for (int value = 1; value < 1 << HALF; value++) {
                int lowest = Integer.lowestOneBit(value);
                inverted[half][value] = value == lowest
                        ? invertedBy(value << (half * HALF))
                        : inverted[half][lowest] ^ inverted[half][value - lowest];
            }
        }
    }

    private long invertedBy(int second) {
        byte[] levels = trellis.encode(withTime(zeros, second));
        long symbols = 0;
        for (int i = 0; i < timeSymbols(); i++) {
            symbols |= (levels[time.place(i)] == levelsOfZeros[time.place(i)] ? 0L : 1L) << i;
        }
        return symbols;
    }

    private int timeSymbols() {
        return Math.min(Long.SIZE, time.count());
    }

    /** How many bits of a page it is, if it repeats; otherwise 0. */
    int bits() {
        return content.repeatedBits();
    }

    boolean timed() {
        return !content.timeOfWeek().isEmpty();
    }

    boolean repeats(Word other) {
        return content.name().equals(other.content.name()) && bits() == other.bits();
    }

    int timeIn(Bits page) {
        int second = 0;
        for (PageCheck.Range piece : content.timeOfWeek()) {
            second = second << piece.length() | (int) page.unsigned(piece.offset(), piece.length());
        }
        return second;
    }

    /** The word in a page, with another time, and zeros after it. */
    Bits withTime(Bits page, int second) {
        Bits.Builder bits = zeros.toBuilder().put(0, page.slice(0, bits()));
        int left = Content.TIME_BITS;
        for (PageCheck.Range piece : content.timeOfWeek()) {
            left -= piece.length();
            bits.put(piece.offset(), piece.length(), second >> left);
        }
        return bits.build();
    }

    /** The bits that are known before the word is decoded, if its time is 0. */
    byte[] knownBits() {
        byte[] bits = trellis.fixedBits();
        time.hold(bits);
        return bits;
    }

    /** Known bits that leave only the flags free. Their values do not matter. */
    byte[] allButFlags() {
        byte[] bits = new byte[trellis.bits()];
        content.flags()
                .forEach(flag -> Arrays.fill(bits, flag.offset(), flag.offset() + flag.length(), PageTrellis.FREE));
        return bits;
    }

    /** Adds a page's symbols of the word to a sum, as they would be if it had been sent at time 0. */
    void add(byte[] soft, int second, int[] sum) {
        byte[] levels = timed() ? trellis.encode(withTime(zeros, second)) : levelsOfZeros;
        for (int i = 0; i < 2 * bits(); i++) {
            sum[i] += soft[i] * levels[i] * levelsOfZeros[i];
        }
    }

    /** How well a page's symbols fit each time of week, nats. */
    IntToDoubleFunction timeFits(byte[] soft) {
        float[][] byOctet = new float[(timeSymbols() + Byte.SIZE - 1) / Byte.SIZE][1 << Byte.SIZE];
        for (int i = 0; i < timeSymbols(); i++) {
            float[] fits = byOctet[i / Byte.SIZE];
            int bit = 1 << i % Byte.SIZE;
            for (int before = 0; before < bit; before++) {
                fits[before + bit] = fits[before] + Soft.fit(soft[time.place(i)], -time.level(i));
                fits[before] += Soft.fit(soft[time.place(i)], time.level(i));
            }
        }
        return second -> {
            long symbols = inverted[0][second & ((1 << HALF) - 1)] ^ inverted[1][second >> HALF];
            float fit = 0;
            for (float[] fits : byOctet) {
                fit += fits[(int) symbols & 0xFF];
                symbols >>>= Byte.SIZE;
            }
            return fit;
        };
    }
}
