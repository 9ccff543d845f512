package org.galnav.decoder.combining;

import java.util.stream.IntStream;
import org.galnav.api.Bits;
import org.galnav.api.format.Repetition.Pattern;
import org.galnav.decoder.reading.PageTrellis;

/** A pattern of bits, with the coded symbols that depend on those bits and the framing's fixed ones alone. */
final class Known {
    private final Pattern pattern;
    private final int[] places;
    private final byte[] levels;

    Known(PageTrellis trellis, Pattern pattern) {
        this.pattern = pattern;
        byte[] bits = trellis.fixedBits();
        hold(bits);
        Bits.Builder page = Bits.builder(bits.length);
        int memory = Integer.numberOfTrailingZeros(trellis.states());
        IntStream.Builder found = IntStream.builder();
        int sinceFree = memory;
        int sinceOwn = memory;
        for (int bit = 0; bit < bits.length; bit++) {
            page.put(bit, 1, bits[bit] == 1 ? 1 : 0);
            sinceFree = bits[bit] == PageTrellis.FREE ? 0 : sinceFree + 1;
            sinceOwn = pattern.places().get(bit) ? 0 : sinceOwn + 1;
            if (sinceFree > memory && sinceOwn <= memory) {
                found.add(2 * bit).add(2 * bit + 1);
            }
        }
        this.places = found.build().toArray();
        this.levels = trellis.encode(page.build());
    }

    Pattern pattern() {
        return pattern;
    }

    /** Enters the pattern among a page's known bits. */
    void hold(byte[] bits) {
        for (int bit = 0; bit < bits.length; bit++) {
            if (pattern.places().get(bit)) {
                bits[bit] = (byte) pattern.values().unsigned(bit, 1);
            }
        }
    }

    int count() {
        return places.length;
    }

    /** Which of a page's coded symbols one of these is. */
    int place(int symbol) {
        return places[symbol];
    }

    int level(int symbol) {
        return levels[places[symbol]];
    }

    /** See {@link Soft#fit}. */
    float fit(byte[] soft) {
        float sum = 0;
        for (int place : places) {
            sum += Soft.fit(soft[place], levels[place]);
        }
        return sum;
    }

    int correlation(int[] symbols) {
        int sum = 0;
        for (int place : places) {
            sum += symbols[place] * levels[place];
        }
        return sum;
    }
}
