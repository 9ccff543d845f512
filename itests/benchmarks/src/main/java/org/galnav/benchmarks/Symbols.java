package org.galnav.benchmarks;

import java.util.Random;
import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.coding.Crc;
import org.galnav.coding.PageEncoder;
import org.galnav.format.inav.InavFormat;

/** The I/NAV symbols that are decoded: the same number, amplitude and noise as in {@code peers.c}. */
final class Symbols {
    static final Framing FRAMING = new InavFormat().framing();
    static final int UNITS = 1024;
    static final int BITS = UNITS * 120;
    static final int COUNT = UNITS * 250;

    private static final int AMPLITUDE = 32;
    private static final double SIGMA = Math.pow(10, -6.0 / 20);

    private Symbols() {}

    /** Random pages at Eb/N0 = 6 dB. */
    static byte[] pages() {
        Random random = new Random(1);
        PageEncoder encoder = new PageEncoder(FRAMING);
        byte[] symbols = new byte[COUNT];
        for (int at = 0; at < COUNT; at += FRAMING.pageSymbols()) {
            Bits sent = encoder.encode(page(random));
            for (int i = 0; i < sent.length(); i++) {
                symbols[at + i] = quantised((sent.get(i) ? -1 : 1) + SIGMA * random.nextGaussian());
            }
        }
        return symbols;
    }

    static byte[] noise() {
        Random random = new Random(2);
        byte[] symbols = new byte[COUNT];
        for (int i = 0; i < COUNT; i++) {
            symbols[i] = quantised(random.nextGaussian());
        }
        return symbols;
    }

    private static Bits page(Random random) {
        Bits.Builder page = Bits.ofWords(FRAMING.pageBits(), random.longs(4).toArray()).toBuilder();
        int tail = FRAMING.code().tailBits();
        page.put(FRAMING.unitBits() - tail, tail, 0).put(FRAMING.pageBits() - tail, tail, 0);
        FRAMING.fixedBits().forEach((offset, value) -> page.put(offset, 1, value ? 1 : 0));
        return new Crc(FRAMING.check()).sealed(page.build());
    }

    private static byte quantised(double level) {
        return (byte) Math.max(-Byte.MAX_VALUE, Math.min(Byte.MAX_VALUE, Math.round(AMPLITUDE * level)));
    }
}
