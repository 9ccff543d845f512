package org.galnav.decoder.combining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.galnav.api.Bits;
import org.galnav.api.format.ConvolutionalCode;
import org.galnav.api.format.Framing;
import org.galnav.api.format.PageCheck;
import org.galnav.decoder.reading.ListDecoder;
import org.galnav.decoder.reading.PageTrellis;
import org.junit.jupiter.api.Test;

/** The bound on wrong words rests on these sums, so they are held against a sum over every word of a short page. */
class OddsTest {
    private static final int BITS = 20;
    private static final int WORD_BITS = 12;

    private final PageTrellis trellis = new PageTrellis(new Framing(
            Bits.ofBinary("01"),
            1,
            ConvolutionalCode.GALILEO,
            new Framing.Interleaver(5, 8),
            1,
            PageCheck.after(6, 0x107),
            Map.of(3, true)));

    @Test
    void theOddsAreThoseOfAllOtherWordsTogether() {
        Random random = new Random(1);
        for (int trial = 0; trial < 5; trial++) {
            int[] soft = random.ints(2 * BITS, -20, 21).toArray();
            List<Bits> words = IntStream.range(0, 1 << WORD_BITS)
                    .mapToObj(word -> Bits.builder(BITS).put(0, WORD_BITS, word).build())
                    .filter(word -> word.get(3))
                    .toList();
            ToDoubleFunction<Bits> likelihood = word -> {
                byte[] levels = trellis.encode(word);
                int correlation = IntStream.range(0, 2 * WORD_BITS)
                        .map(i -> levels[i] * soft[i])
                        .sum();
                return Math.exp(correlation / Soft.STEPS_PER_NAT / 2);
            };
            double most = words.stream().mapToDouble(likelihood).max().orElseThrow();
            double all = words.stream().mapToDouble(likelihood).sum();

            Bits best = Objects.requireNonNull(
                    new ListDecoder(trellis).decode(soft, trellis.fixedBits(), WORD_BITS, 1, any -> true));

            assertThat(likelihood.applyAsDouble(best)).isEqualTo(most);
            assertThat(new Odds(trellis).against(trellis.encode(best), soft, trellis.fixedBits(), WORD_BITS))
                    .isCloseTo(all / most - 1, within(1e-9));
        }
    }

    /** Known stretches are passed over, once every word is back in state 0. */
    @Test
    void freeBitsFarApartCountEachByItself() {
        int[] soft = new Random(2).ints(2 * BITS, -20, 21).toArray();
        byte[] known = new byte[BITS];
        known[2] = PageTrellis.FREE;
        known[11] = PageTrellis.FREE;
        byte[] zeros = trellis.encode(Bits.builder(BITS).build());
        double all = 1;
        for (int free : new int[] {2, 11}) {
            byte[] other = trellis.encode(Bits.builder(BITS).put(free, 1, 1).build());
            int gain = IntStream.range(0, 2 * BITS)
                    .map(i -> (other[i] - zeros[i]) * soft[i])
                    .sum();
            all *= 1 + Math.exp(gain / Soft.STEPS_PER_NAT / 2);
        }

        assertThat(new Odds(trellis).against(zeros, soft, known, BITS)).isCloseTo(all - 1, within(1e-9 * all));
    }
}
