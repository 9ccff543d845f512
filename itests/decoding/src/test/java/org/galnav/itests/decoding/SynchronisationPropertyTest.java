package org.galnav.itests.decoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.galnav.api.Bits;
import org.galnav.api.format.Framing;

class SynchronisationPropertyTest {
    @Property(tries = 1000, seed = "3", shrinking = ShrinkingMode.OFF)
    void losesNoIntactPageAndInventsNone(@ForAll long seed) {
        Random random = new Random(seed);
        Transmission sent = damaged(Framings.ALL.get(random.nextInt(Framings.ALL.size())), random);

        Decoded decoded = Decoded.of(sent.framing, true, sent.symbols(), () -> 1 + random.nextInt(2000));

        assertThat(decoded.valid).containsAll(sent.intactPages());
        assertThat(checkedParts(sent.framing, decoded.validBits()))
                .isSubsetOf(checkedParts(sent.framing, sent.pages))
                .doesNotHaveDuplicates();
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

    /** I/NAV has bits after its CRC, which nothing protects. */
    private static List<Bits> checkedParts(Framing framing, List<Bits> pages) {
        int length = framing.check().offset() + framing.check().width();
        return pages.stream().map(page -> page.slice(0, length)).toList();
    }

    /**
     * The coded symbols of a GIOVE page with four zeros at either end are, one symbol off, exactly those of another valid
     * page. Only sync patterns can tell the two apart, and here they may all be destroyed; see {@link ShiftedImageTest}.
     */
    private static boolean isAmbiguous(Framing framing, Bits page) {
        int crcEnd = framing.check().offset() + framing.check().width();
        return !framing.code().secondInverted() && (page.unsigned(0, 4) == 0 || page.unsigned(crcEnd - 4, 4) == 0);
    }

    private static Transmission damaged(Framing framing, Random random) {
        List<Bits> pages = Stream.generate(() -> Framings.randomPage(framing, random))
                .filter(page -> !isAmbiguous(framing, page))
                .limit(2 + random.nextInt(30))
                .toList();
        Transmission sent = new Transmission(framing, pages);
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
