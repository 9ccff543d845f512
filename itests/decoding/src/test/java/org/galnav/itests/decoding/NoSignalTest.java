package org.galnav.itests.decoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galnav.api.Bits;
import org.galnav.api.format.ConvolutionalCode;
import org.galnav.api.format.Framing;
import org.galnav.api.format.PageCheck;
import org.galnav.api.symbol.SymbolDecoder;
import org.galnav.coding.Crc;
import org.galnav.decoder.ViterbiSymbolDecoder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class NoSignalTest {
    private static final int BLOCK = 1_000_000;

    private final Random random = new Random(7);

    static List<Framing> framings() {
        return Framings.ALL;
    }

    @ParameterizedTest
    @MethodSource("framings")
    void nothingComesFromAHundredMillionSymbolsOfNoise(Framing framing) {
        Decoded decoded = new Decoded();
        SymbolDecoder.Synchroniser synchroniser = new ViterbiSymbolDecoder().open(framing, true, decoded);
        SplittableRandom noise = new SplittableRandom(framing.check().offset());
        byte[] block = new byte[BLOCK];
        for (int count = 0; count < 100; count++) {
            noise.nextBytes(block);
            for (int i = 0; count % 2 == 0 && i < block.length; i++) {
                block[i] = (byte) (block[i] >> 7 | 1);
            }
            synchroniser.feed(block, 0, block.length);
        }
        synchroniser.finish();

        assertThat(decoded.inOrder).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("framings")
    void nothingComesFromAConstantInput(Framing framing) {
        for (byte level : new byte[] {0, 1, -1, Byte.MAX_VALUE, Byte.MIN_VALUE}) {
            byte[] symbols = new byte[100_000];
            Arrays.fill(symbols, level);

            assertThat(Decoded.of(framing, symbols).inOrder).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("framings")
    void noPageIsValidInARepeatingInput(Framing framing) {
        for (int period = 2; period <= 8; period++) {
            byte[] symbols = new byte[10_000];
            random.nextBytes(symbols);
            for (int i = period; i < symbols.length; i++) {
                symbols[i] = symbols[i - period];
            }

            assertThat(Decoded.of(framing, symbols).valid).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("framings")
    void anAllZeroPageIsNotValidThoughItPassesItsCrc(Framing framing) {
        Transmission sent = new Transmission(
                framing,
                Collections.nCopies(20, Bits.builder(framing.pageBits()).build()));

        assertThat(Decoded.of(framing, sent.symbols()).valid).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 2, 4", "0, 2, 100", "1, 3, 4", "1, 3, 100"})
    void galileoIsNotTakenForGioveThoughTheyShareSyncPatterns(int galileo, int giove, double ebN0Db) {
        byte[] symbols =
                Transmission.random(Framings.ALL.get(galileo), 8000, random).noisy(ebN0Db, random);

        assertThat(Decoded.of(Framings.ALL.get(giove), symbols).valid).isEmpty();
    }

    @Property(tries = 300, seed = "8")
    void anyBytesInAnyFramingAreSafeAndIndependentOfBlockSize(@ForAll long seed) {
        Random chance = new Random(seed);
        int k = chance.nextInt(2, 10);
        Framing framing = new Framing(
                Bits.ofWords(chance.nextInt(1, 33), chance.nextLong()),
                1,
                new ConvolutionalCode(k, chance.nextInt(1 << k), chance.nextInt(1 << k), chance.nextBoolean()),
                new Framing.Interleaver(2 * chance.nextInt(42, 60), chance.nextInt(1, 4)),
                chance.nextInt(1, 4),
                PageCheck.after(9, chance.nextBoolean() ? 0x107 : Crc.CRC_24Q),
                Map.of());
        byte[] symbols = Transmission.random(framing, chance.nextInt(8), chance).noisy(chance.nextInt(-9, 9), chance);

        assertThat(Decoded.of(framing, true, symbols, () -> chance.nextInt(99)).inOrder)
                .isEqualTo(Decoded.of(framing, symbols).inOrder);
    }
}
