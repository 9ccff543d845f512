package org.galnav.decoder.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.galnav.api.Bits;
import org.galnav.api.format.ConvolutionalCode;
import org.galnav.api.format.Framing;
import org.galnav.api.format.PageCheck;
import org.galnav.coding.PageEncoder;
import org.galnav.coding.Trellis;
import org.galnav.decoder.stream.SymbolWindow;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The scanner counts in bulk and passes over most places, so it is held against a count of every check at every place. */
class ParityScannerTest {
    private static final int PAGES = 12;

    @ParameterizedTest
    @CsvSource({"30, 8, 10", "123, 8, 16", "80, 3, 70", "120, 2, 1", "240, 1, 12", "16, 16, 10"})
    void findsExactlyThePlacesThatFailFewChecks(int columns, int rows, int syncLength) {
        Random random = new Random(columns);
        Framing framing = new Framing(
                Bits.ofWords(syncLength, random.longs(2).toArray()),
                1,
                ConvolutionalCode.GALILEO,
                new Framing.Interleaver(columns, rows),
                1,
                PageCheck.after(8, 0x107),
                Map.of());
        byte[] symbols = everNoisier(framing, random);
        SymbolWindow window = new SymbolWindow(framing.pageSymbols() + ParityScanner.OVERREACH);
        window.append(symbols, 0, symbols.length, 0);
        int until = symbols.length - framing.pageSymbols();
        int all = syncLength - 1 + checks(framing);
        double limit = Math.max(syncLength - 1 + checks(framing) / 10, (all - 3.3 * Math.sqrt(all)) / 2);
        Trellis trellis = new Trellis(framing);
        int[] failed = IntStream.range(0, until)
                .map(start -> failedChecks(framing, trellis, symbols, start))
                .toArray();

        ParityScanner scanner = new ParityScanner(framing, window);

        assertThat(scanner.candidates(3, until))
                .hasSizeBetween(PAGES / 2, until * 3 / 4)
                .extracting(candidate -> (int) candidate.start())
                .isEqualTo(IntStream.range(3, until)
                        .filter(start -> failed[start] <= limit)
                        .boxed()
                        .toList());
        int near = 9 * framing.pageSymbols() - 20;
        assertThat(failed[(int) scanner.fewestFailures(near)])
                .isEqualTo(Arrays.stream(failed, near, near + Long.SIZE).min().orElseThrow());
    }

    /** From no wrong symbol to one in nine, so that some pages lie at the limit. */
    private static byte[] everNoisier(Framing framing, Random random) {
        byte[] symbols = new byte[PAGES * framing.pageSymbols()];
        for (int page = 0; page < PAGES; page++) {
            Bits sent = new PageEncoder(framing)
                    .encode(Bits.ofWords(framing.pageBits(), random.longs(8).toArray()));
            for (int i = 0; i < sent.length(); i++) {
                symbols[page * sent.length() + i] = (byte) (sent.get(i) ^ random.nextInt(100) < page - 1 ? -9 : 9);
            }
        }
        return symbols;
    }

    private static int checks(Framing framing) {
        return Math.min(116, framing.unitBits() - framing.code().tailBits());
    }

    private static int failedChecks(Framing framing, Trellis trellis, byte[] symbols, int start) {
        int failed = 0;
        for (int i = 1; i < framing.sync().length(); i++) {
            boolean changes = symbols[start + i - 1] != symbols[start + i];
            failed += changes == (framing.sync().get(i - 1) != framing.sync().get(i)) ? 0 : 1;
        }
        for (int bit = 0; bit < checks(framing); bit++) {
            boolean fails = false;
            for (int age = 0; age < 7; age++) {
                fails ^= (0b1011011 >> age & 1) == 1 && symbols[start + trellis.firstSymbol(bit + age)] < 0;
                fails ^= (0b1111001 >> age & 1) == 1 && symbols[start + trellis.secondSymbol(bit + age)] > 0;
            }
            failed += fails ? 1 : 0;
        }
        return failed;
    }
}
