package org.galnav.simulator;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.coding.Crc;
import org.galnav.coding.PageEncoder;

/** Valid pages of any framing, with random bits wherever the framing leaves a choice. */
final class RandomPages {
    private final Framing framing;
    private final Crc crc;
    private final PageEncoder encoder;

    RandomPages(Framing framing) {
        this.framing = framing;
        crc = new Crc(framing.check());
        encoder = new PageEncoder(framing);
    }

    Bits next(SplittableRandom random) {
        long[] words = new long[framing.pageBits() / Long.SIZE + 1];
        Arrays.setAll(words, word -> random.nextLong());
        return finished(Bits.ofWords(framing.pageBits(), words).toBuilder());
    }

    private Bits finished(Bits.Builder page) {
        framing.fixedBits().forEach((offset, one) -> page.put(offset, 1, one ? 1 : 0));
        int tail = framing.code().tailBits();
        for (int unit = 1; unit <= framing.unitsPerPage(); unit++) {
            page.put(unit * framing.unitBits() - tail, tail, 0);
        }
        return crc.sealed(page.build());
    }

    Bits encode(Bits page) {
        return encoder.encode(page);
    }

    /**
     * The page, with bits changed so that each unit's coded symbols hold the sync pattern. A symbol changes with the
     * newest bit that it depends on, and interleaved neighbours have different ones. Without an interleaver two symbols
     * share a bit, so that only part of the pattern may come about.
     */
    Bits withPlantedSync(Bits page) {
        Framing.Interleaver interleaver = framing.interleaver();
        int length = Math.min(framing.sync().length(), interleaver.columns() - 1);
        int row = interleaver.rows() / 2;
        Bits planted = page;
        for (int unit = 0; unit < framing.unitsPerPage(); unit++) {
            for (int i = 0; i < length; i++) {
                int column = i + 1;
                int symbol =
                        unit * framing.unitSymbols() + framing.sync().length() + row * interleaver.columns() + column;
                int bit = unit * framing.unitBits() + (column * interleaver.rows() + row) / 2;
                if (encode(planted).get(symbol) != framing.sync().get(i)) {
                    planted = finished(planted.toBuilder().put(bit, 1, planted.get(bit) ? 0 : 1));
                }
            }
        }
        return planted;
    }
}
