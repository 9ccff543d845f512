package org.galnav.decoder.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.galnav.api.Bits;
import org.galnav.api.format.ConvolutionalCode;
import org.galnav.api.format.Framing;
import org.galnav.api.format.PageCheck;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListDecoderTest {
    private static final int BITS = 64;

    /** Few bits are free, and far apart, so that every path can be listed and the metrics must be rebased on the way. */
    @ParameterizedTest
    @CsvSource({"2, 3, 1", "3, 7, 5", "4, 15, 11", "7, 121, 91", "7, 60, 91", "9, 369, 491"})
    void theListHoldsTheLikeliestPathsInOrder(int constraintLength, int first, int second) {
        PageTrellis trellis = new PageTrellis(new Framing(
                Bits.ofBinary("01"),
                1,
                new ConvolutionalCode(constraintLength, first, second, true),
                new Framing.Interleaver(16, 8),
                1,
                PageCheck.after(8, 0x107),
                Map.of()));
        ListDecoder decoder = new ListDecoder(trellis);
        Random random = new Random(constraintLength);
        for (int trial = 0; trial < 20; trial++) {
            int size = trial % 2 == 0 ? Margins.MAX_SYMBOL : 3;
            int[] symbols = random.ints(2 * BITS, -2 * size, 2 * size)
                    .map(value -> Math.max(-size, Math.min(size, value)))
                    .toArray();
            long free = random.ints(10, 8, BITS).mapToLong(bit -> 1L << bit).reduce(0, (a, b) -> a | b);
            long held = random.nextLong() & ~free;
            byte[] known = new byte[BITS];
            for (int bit = 0; bit < BITS; bit++) {
                known[bit] = free << bit < 0 ? PageTrellis.FREE : (byte) (held << bit >>> (BITS - 1));
            }
            ToLongFunction<Bits> correlation = page -> {
                byte[] levels = trellis.encode(page);
                return IntStream.range(0, levels.length)
                        .map(i -> levels[i] * symbols[i])
                        .sum();
            };
            List<Bits> all = LongStream.iterate(0, choice -> (choice - free) & free)
                    .limit(1 << Long.bitCount(free))
                    .mapToObj(choice -> Bits.ofWords(BITS, held | choice))
                    .toList();
            List<Bits> tried = new ArrayList<>();

            Bits accepted = decoder.decode(symbols, known, BITS, ListDecoder.PATHS, page -> !tried.add(page));

            assertThat(accepted).isNull();
            assertThat(tried).doesNotHaveDuplicates().isSubsetOf(all);
            assertThat(tried.stream().map(correlation::applyAsLong).toList())
                    .isEqualTo(all.stream()
                            .map(correlation::applyAsLong)
                            .sorted(Comparator.reverseOrder())
                            .limit(ListDecoder.PATHS)
                            .toList());
        }
    }
}
