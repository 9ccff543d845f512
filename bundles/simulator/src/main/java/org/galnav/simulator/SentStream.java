package org.galnav.simulator;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.api.simulation.Experiment;
import org.galnav.api.simulation.Impairments;
import org.galnav.api.simulation.Impairments.Kind;

/**
 * Random pages as impaired symbols, before noise. The stream is shifted: it begins within one more page, and ends within
 * another, and these two are not counted.
 */
final class SentStream {
    private static final int MOST_DAMAGED_SYMBOLS = 3;

    private final Framing framing;
    private final Impairments impairments;
    private final SplittableRandom random;
    private final Bits[] pages;
    private final long[] starts;
    private final float[] symbols;
    private int polarity = 1;
    private int burstLeft;

    SentStream(Experiment experiment, RandomPages source, int counted, SplittableRandom random) {
        this.framing = experiment.framing();
        this.impairments = experiment.impairments();
        this.random = random;
        pages = new Bits[counted + 2];
        starts = new long[pages.length];
        int shift = random.nextInt(framing.pageSymbols());
        float[] stream = new float[pages.length * (framing.pageSymbols() + longestSlip())];
        int length = 0;
        for (int i = 0; i < pages.length; i++) {
            pages[i] = happens(Kind.PLANTED_SYNC) ? source.withPlantedSync(source.next(random)) : source.next(random);
            starts[i] = (long) length - shift;
            float[] page = impaired(source.encode(pages[i]));
            System.arraycopy(page, 0, stream, length, page.length);
            length += page.length;
        }
        symbols = Arrays.copyOfRange(stream, shift, Math.min(length, (int) starts[counted + 1] + 2 * shift));
    }

    private float[] impaired(Bits coded) {
        float[] page = new float[coded.length()];
        for (int i = 0; i < page.length; i++) {
            page[i] = polarity * Noise.symbol(coded, i);
        }
        for (int unit = 0; unit < page.length; unit += framing.unitSymbols()) {
            impairSync(page, unit);
        }
        if (happens(Kind.FLIP)) {
            invert(page, random.nextInt(page.length), page.length);
            polarity = -polarity;
        }
        burstLeft -= invert(page, 0, burstLeft);
        if (happens(Kind.BURST)) {
            int length = impairments.burstSymbols();
            burstLeft = length - invert(page, random.nextInt(page.length), length);
        }
        return happens(Kind.SLIP) ? slipped(page) : page;
    }

    private void impairSync(float[] page, int start) {
        int end = start + framing.sync().length();
        if (happens(Kind.DAMAGED_SYNC)) {
            int wrong = Math.min(end - start, 1 + random.nextInt(MOST_DAMAGED_SYMBOLS));
            random.ints(start, end).distinct().limit(wrong).forEach(place -> invert(page, place, 1));
        }
        if (happens(Kind.MISSING_SYNC)) {
            randomise(page, start, end);
        }
    }

    private float[] slipped(float[] page) {
        int size = 1 + random.nextInt(longestSlip());
        int place = random.nextInt(page.length - size);
        int inserted = random.nextBoolean() ? size : 0;
        int resume = place + size - inserted;
        float[] slipped = Arrays.copyOf(page, place + inserted + page.length - resume);
        randomise(slipped, place, place + inserted);
        System.arraycopy(page, resume, slipped, place + inserted, page.length - resume);
        return slipped;
    }

    private int longestSlip() {
        return framing.unitSymbols() / 4;
    }

    /** Returns how many of the symbols lay within the page. */
    private static int invert(float[] page, int from, int count) {
        int within = Math.min(count, page.length - from);
        for (int i = from; i < from + within; i++) {
            page[i] = -page[i];
        }
        return within;
    }

    private void randomise(float[] page, int from, int to) {
        for (int i = from; i < to; i++) {
            page[i] = random.nextBoolean() ? 1 : -1;
        }
    }

    private boolean happens(Kind kind) {
        return random.nextDouble() < impairments.chances().getOrDefault(kind, 0.0);
    }

    float[] symbols() {
        return symbols;
    }

    /** The pages that count have the numbers from 1 to this. */
    int counted() {
        return pages.length - 2;
    }

    Bits page(int number) {
        return pages[number];
    }

    /** The number of the page that starts nearest to a symbol. */
    int pageAt(long index) {
        int found = Arrays.binarySearch(starts, index - framing.pageSymbols() / 2);
        return Math.min(pages.length - 1, found < 0 ? -found - 1 : found);
    }
}
