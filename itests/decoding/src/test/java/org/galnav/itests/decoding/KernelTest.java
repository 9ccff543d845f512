package org.galnav.itests.decoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.galnav.api.Bits;
import org.galnav.api.format.ConvolutionalCode;
import org.galnav.api.format.Framing;
import org.galnav.api.symbol.ViterbiKernel;
import org.galnav.coding.PortableKernel;
import org.galnav.coding.vector.VectorKernel;
import org.junit.jupiter.api.Test;

class KernelTest {
    enum Symbols {
        ANY,
        EXTREME,
        HARD,
        ERASED,
        MOST_NEGATIVE,
        LOUDEST_PAGES
    }

    private final ViterbiKernel portable = new PortableKernel();
    private final ViterbiKernel vector = new VectorKernel();

    @Property(tries = 200, seed = "1")
    void portableKernelDecodesAnySmallCodeLikeTheReference(
            @ForAll @IntRange(min = 2, max = 9) int k, @ForAll Symbols kind, @ForAll long seed) {
        Random random = new Random(seed);
        ConvolutionalCode code =
                new ConvolutionalCode(k, random.nextInt(1 << k), random.nextInt(1 << k), random.nextBoolean());
        Framing framing = Framings.plain(code, 2 * (k + random.nextInt(12)), 1 + random.nextInt(8));
        assertLikeReference(portable, framing, 1 + random.nextInt(9), kind, random);
    }

    @Property(tries = 100, seed = "2")
    void portableKernelDecodesTheRealFramingsLikeTheReference(@ForAll Symbols kind, @ForAll long seed) {
        Random random = new Random(seed);
        assertLikeReference(portable, Framings.ALL.get(random.nextInt(4)), 1 + random.nextInt(9), kind, random);
    }

    @Property(tries = 60, seed = "3")
    void vectorKernelDecodesTheRealFramingsLikeTheReference(@ForAll Symbols kind, @ForAll long seed) {
        Random random = new Random(seed);
        assertLikeReference(vector, Framings.ALL.get(random.nextInt(4)), 1 + random.nextInt(40), kind, random);
    }

    @Property(tries = 200, seed = "4")
    void vectorKernelDecodesUnitsOfAnyLengthLikeTheReference(
            @ForAll @IntRange(min = 7, max = 140) int bits, @ForAll Symbols kind, @ForAll long seed) {
        Random random = new Random(seed);
        assertLikeReference(vector, Framings.plain(ConvolutionalCode.GALILEO, bits, 2), 3, kind, random);
    }

    @Test
    void vectorKernelTakesOnlyLargeBatchesOfItsOwnCodeInALargeJob() {
        assertThat(vector.accepts(Framings.INAV, 256)).isFalse();
        assertThat(vector.accepts(Framings.INAV, 200_000)).isTrue();
        assertThat(vector.accepts(Framings.GIOVE_E5A, 256)).isTrue();
        assertThat(vector.accepts(Framings.INAV, 2)).isFalse();
        assertThat(vector.accepts(Framings.plain(new ConvolutionalCode(7, 0b1011011, 0b1111001, true), 30, 8), 256))
                .isFalse();
    }

    private static void assertLikeReference(
            ViterbiKernel kernel, Framing framing, int units, Symbols kind, Random random) {
        int offset = random.nextInt(20);
        boolean inverted = random.nextBoolean();
        byte[] symbols = symbols(framing, offset, units, kind, random);
        int words = ViterbiKernel.wordsPerUnit(framing);
        long[] bits = random.longs(units * words).toArray();

        kernel.decode(framing, symbols, offset, units, inverted, bits);

        for (int unit = 0; unit < units; unit++) {
            assertThat(Bits.ofWords(framing.unitBits(), bits, unit * words))
                    .isEqualTo(
                            ReferenceDecoder.decode(framing, symbols, offset + unit * framing.unitSymbols(), inverted));
        }
    }

    private static byte[] symbols(Framing framing, int offset, int units, Symbols kind, Random random) {
        byte[] symbols = new byte[offset + units * framing.unitSymbols()];
        // Its tails are not zero, which drives the metrics as far apart as they go.
        byte[] page = Framings.symbols(
                framing, Bits.ofWords(framing.pageBits(), random.longs(4).toArray()), 1);
        for (int i = 0; i < symbols.length; i++) {
            symbols[i] = switch (kind) {
                case ANY -> (byte) random.nextInt();
                case EXTREME -> random.nextBoolean() ? Byte.MAX_VALUE : Byte.MIN_VALUE;
                case HARD -> (byte) (random.nextBoolean() ? 1 : -1);
                case ERASED -> 0;
                case MOST_NEGATIVE -> Byte.MIN_VALUE;
                case LOUDEST_PAGES ->
                    page[Math.floorMod(i - offset, page.length)] > 0 ? Byte.MAX_VALUE : Byte.MIN_VALUE;
            };
        }
        return symbols;
    }
}
