package org.galnav.itests.decoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A page that starts with zeros, as F/NAV types 1-3 and GIOVE's first 127 do, passes its CRC one symbol off, too. */
class ShiftedImageTest {
    private final Random random = new Random(5);

    static List<Framing> framings() {
        return List.of(Framings.FNAV, Framings.GIOVE_E1, Framings.GIOVE_E5A);
    }

    @ParameterizedTest
    @MethodSource("framings")
    void aSlipOfOneSymbolInventsNoPage(Framing framing) {
        // Early in a GIOVE page, the image and a slip after it explain the stream just as well.
        int first = framing.code().secondInverted() ? 0 : framing.sync().length() + 16;
        for (int at = first; at < framing.pageSymbols(); at += 9) {
            int slip = 2 * framing.pageSymbols() + at;
            for (Transmission sent :
                    List.of(sent(framing).lose(slip, 1), sent(framing).insert(slip, 1, random))) {
                Decoded decoded = Decoded.of(framing, sent.symbols());

                assertThat(decoded.valid).containsAll(sent.intactPages());
                assertThat(decoded.validBits()).isSubsetOf(sent.pages);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("framings")
    void theFollowingPatternsTellAPageWithoutItsOwnFromItsImage(Framing framing) {
        for (int trial = 0; trial < 30; trial++) {
            Transmission sent = sent(framing);
            byte[] symbols = sent.symbols();
            Arrays.fill(symbols, 0, framing.sync().length(), (byte) 0);

            assertThat(Decoded.of(framing, symbols).valid).isEqualTo(sent.intactPages());
        }
    }

    @Test
    void fillerPagesAreNotMistakenForTheirImages() {
        Bits filler = Bits.ofHex("202155555555555555540000017500");
        for (int count = 1; count < 600; count += 7) {
            List<Bits> pages = IntStream.range(count, count + 4)
                    .mapToObj(number -> Framings.sealed(
                            Framings.GIOVE_E1, filler.toBuilder().put(1, 10, number)))
                    .toList();
            Transmission sent = new Transmission(Framings.GIOVE_E1, pages).lose(0, 40 + random.nextInt(200));

            Decoded decoded = Decoded.of(Framings.GIOVE_E1, sent.symbols());

            assertThat(decoded.valid).isEqualTo(sent.intactPages());
        }
    }

    private Transmission sent(Framing framing) {
        List<Bits> pages = Stream.generate(
                        () -> Framings.randomPage(framing, random).toBuilder().put(0, 5, 1))
                .map(page -> Framings.sealed(framing, page))
                .limit(8)
                .toList();
        return new Transmission(framing, pages);
    }
}
