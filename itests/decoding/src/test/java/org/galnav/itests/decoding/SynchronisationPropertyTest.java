package org.galnav.itests.decoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.galnav.api.format.Framing;

class SynchronisationPropertyTest {
    @Property(tries = 150, seed = "3", shrinking = ShrinkingMode.OFF)
    void losesNoIntactPageAndInventsNone(@ForAll long seed) {
        Random random = new Random(seed);
        Transmission sent = damaged(Framings.ALL.get(random.nextInt(Framings.ALL.size())), random);

        Decoded decoded = Decoded.of(sent.framing, true, sent.symbols(), () -> 1 + random.nextInt(2000));

        assertThat(decoded.valid).containsAll(sent.intactPages());
        assertThat(decoded.validBits()).isSubsetOf(sent.pages).doesNotHaveDuplicates();
    }

    @Property(tries = 150, seed = "4", shrinking = ShrinkingMode.OFF)
    void blockSizesChangeNothing(@ForAll long seed) {
        Random random = new Random(seed);
        Transmission sent = damaged(Framings.ALL.get(random.nextInt(Framings.ALL.size())), random);
        byte[] symbols = sent.noisy(random.nextDouble(-1, 7), random);
        int largestBlock = 1 << random.nextInt(12);

        Decoded inBlocks = Decoded.of(sent.framing, true, symbols, () -> 1 + random.nextInt(largestBlock));

        assertThat(inBlocks.inOrder).isEqualTo(Decoded.of(sent.framing, symbols).inOrder);
    }

    private static Transmission damaged(Framing framing, Random random) {
        Transmission sent = Transmission.random(framing, 2 + random.nextInt(30), random);
        int syncLength = framing.sync().length();
        double withErrors = random.nextDouble();
        double missing = random.nextDouble(0.3);
        for (int at = 0; at < sent.length(); at += framing.unitSymbols()) {
            if (random.nextDouble() < missing) {
                sent.overwrite(at, syncLength, random);
            } else if (random.nextDouble() < withErrors) {
                sent.flip(at + random.nextInt(syncLength), 1).flip(at + random.nextInt(syncLength), 1);
            }
        }
        for (int faults = random.nextInt(5); faults > 0 && sent.length() > 0; faults--) {
            int at = random.nextInt(sent.length());
            at = random.nextInt(4) == 0 ? at - at % framing.unitSymbols() : at;
            int size = 1 + random.nextInt(1 << random.nextInt(12));
            switch (random.nextInt(4)) {
                case 0 -> sent.lose(at, size);
                case 1 -> sent.insert(at, size, random);
                case 2 -> sent.lose(at, size).flipFrom(at);
                default -> sent.flipFrom(at);
            }
        }
        return sent.lose(0, random.nextInt(framing.pageSymbols())).flipFrom(random.nextBoolean() ? 0 : sent.length());
    }
}
