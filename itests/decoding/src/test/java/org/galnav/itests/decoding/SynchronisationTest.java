package org.galnav.itests.decoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.api.page.SyncEvent;
import org.galnav.api.page.SyncEvent.Kind;
import org.galnav.api.symbol.SymbolDecoder;
import org.galnav.decoder.ViterbiSymbolDecoder;
import org.galnav.itests.decoding.Decoded.Found;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SynchronisationTest {
    private final Random random = new Random(6);

    static List<Framing> framings() {
        return Framings.ALL;
    }

    @ParameterizedTest
    @MethodSource("framings")
    void decodesAFileOfOnePageAtAnyAmplitudeInEitherPolarity(Framing framing) {
        for (int amplitude : new int[] {1, -1, 5, 127, -127}) {
            Bits page = Framings.randomPage(framing, random);

            Decoded decoded = Decoded.of(framing, Framings.symbols(framing, page, amplitude));

            assertThat(decoded.valid).containsExactly(new Found(0, amplitude < 0, page));
            assertThat(decoded.events).containsExactly(new SyncEvent(Kind.LOCK, 0, 0));
        }
    }

    @ParameterizedTest
    @MethodSource("framings")
    void reportsAPageInTheCallThatCompletesIt(Framing framing) {
        Transmission sent = Transmission.random(framing, 6, random).lose(0, 77).flipFrom(2 * framing.pageSymbols());
        byte[] symbols = sent.symbols();
        Decoded decoded = new Decoded();
        SymbolDecoder.Synchroniser synchroniser = new ViterbiSymbolDecoder().open(framing, true, decoded);

        for (Found page : sent.intactPages()) {
            int end = (int) page.index() + framing.pageSymbols();
            int fed = decoded.valid.isEmpty() ? 0 : (int) last(decoded.valid).index() + framing.pageSymbols();
            IntStream.range(fed, end).forEach(at -> synchroniser.feed(symbols, at, 1));

            assertThat(last(decoded.valid)).isEqualTo(page);
        }
    }

    @ParameterizedTest
    @MethodSource("framings")
    void namesEachEventWithTheFirstPageThatItConcerns(Framing framing) {
        int page = framing.pageSymbols();
        Transmission sent = Transmission.random(framing, 60, random)
                .overwrite(20 * page, 30 * page, random)
                .insert(15 * page, 40, random)
                .flipFrom(10 * page)
                .lose(5 * page, 7)
                .lose(0, page / 2);

        Decoded decoded = Decoded.of(framing, sent.symbols());

        int start = -page / 2;
        assertThat(decoded.events)
                .startsWith(
                        new SyncEvent(Kind.LOCK, start + page, 0),
                        new SyncEvent(Kind.SLIP, start + 5 * page - 7, -7),
                        new SyncEvent(Kind.FLIP, start + 10 * page - 7, 0),
                        new SyncEvent(Kind.SLIP, start + 15 * page + 33, 40))
                .extracting(SyncEvent::kind)
                .containsExactly(Kind.LOCK, Kind.SLIP, Kind.FLIP, Kind.SLIP, Kind.LOSS, Kind.LOCK);
        // Noise may look like a sync pattern or two.
        assertThat(decoded.events.get(4).index()).isBetween(start + 20L * page, start + 23L * page);
        assertThat(decoded.events.get(5).index()).isBetween(start + 48L * page, start + 51L * page);
        assertThat(decoded.valid).isEqualTo(sent.intactPages());
    }

    @ParameterizedTest
    @MethodSource("framings")
    void aSpoiltPageIsReportedAsInvalidAndKeepsTheLock(Framing framing) {
        int page = framing.pageSymbols();
        Transmission sent = Transmission.random(framing, 5, random)
                .overwrite(2 * page + 20, 220, random)
                .overwrite(4 * page + 20, 220, random);

        Decoded decoded = Decoded.of(framing, sent.symbols());

        assertThat(decoded.invalid).extracting(Found::index).containsExactly(2L * page, 4L * page);
        assertThat(decoded.events).hasSize(1);
    }

    @Test
    void neverJoinsTheHalvesOfTwoPagesThatBeginAlike() {
        List<Bits> pages = IntStream.range(0, 4)
                .mapToObj(time -> Framings.sealed(
                        Framings.INAV, Bits.builder(240).put(8, 2, 2).put(122, 16, time)))
                .toList();
        Transmission sent = new Transmission(Framings.INAV, pages)
                .overwrite(760, 240, random)
                .overwrite(1010, 240, random);

        assertThat(Decoded.of(Framings.INAV, sent.symbols()).validBits()).containsExactly(pages.get(0), pages.get(3));
    }

    @Test
    void recoversAPageWithASlipAndAFlipBetweenItsHalves() {
        Transmission sent = Transmission.random(Framings.INAV, 5, random)
                .insert(1250, 90, random)
                .flipFrom(1255);

        assertThat(Decoded.of(Framings.INAV, sent.symbols()).validBits()).isEqualTo(sent.pages);
    }

    @ParameterizedTest
    @MethodSource("framings")
    void isNotMisledByAPatternInsideEveryPageWhileTheTrueOnesHaveErrors(Framing framing) {
        Transmission sent = Transmission.random(framing, 40, random);
        byte[] symbols = sent.noisy(6, random);
        byte[] pattern = Framings.symbols(framing.sync(), Transmission.AMPLITUDE);
        for (int at = 0; at < symbols.length; at += framing.unitSymbols()) {
            System.arraycopy(pattern, 0, symbols, at + 100, pattern.length);
            symbols[at + 1] *= -1;
            symbols[at + 6] *= -1;
        }

        Decoded decoded = Decoded.of(framing, symbols);

        assertThat(decoded.valid).hasSizeGreaterThan(34).isSubsetOf(sent.intactPages());
        assertThat(decoded.events).hasSize(1);
    }

    @ParameterizedTest
    @MethodSource("framings")
    void followsASlipOnCorrelationAloneWhenHardlyAPagePasses(Framing framing) {
        int page = framing.pageSymbols();
        byte[] symbols = Transmission.random(framing, 200, random)
                .lose(100 * page + 50, 33)
                .noisy(0.5, random);
        for (int i = 0; i < symbols.length; i++) {
            symbols[i] = (byte) (symbols[i] < 0 ? -1 : 1);
        }

        Decoded decoded = Decoded.of(framing, false, symbols, () -> 1000);

        assertThat(decoded.valid).hasSizeLessThan(10);
        assertThat(decoded.valid.size() + decoded.invalid.size()).isBetween(197, 200);
        assertThat(decoded.events).extracting(SyncEvent::shift).containsExactly(0, -33);
        assertThat(decoded.invalid).allMatch(found -> found.index() % page == 0 || (found.index() + 33) % page == 0);
    }

    private static Found last(List<Found> pages) {
        return pages.get(pages.size() - 1);
    }

    /** After long noise the correlation is reviewed less often. These pages are too noisy for any other search. */
    @Test
    void aShortWeakPassIsFoundWhereverItFallsInLongNoise() {
        Framing framing = Framings.ALL.get(0);
        for (int units = 17_000; units < 17_024; units += 8) {
            int start = units * framing.unitSymbols() + 77;
            byte[] pass = Transmission.random(framing, 20, random).noisy(-1, random);
            byte[] symbols = new byte[start + 3 * pass.length];
            random.nextBytes(symbols);
            for (int i = 0; i < symbols.length; i++) {
                symbols[i] = i >= start && i < start + pass.length ? pass[i - start] : (byte) (symbols[i] / 2);
            }

            Decoded decoded = Decoded.of(framing, symbols);

            assertThat(Stream.concat(decoded.valid.stream(), decoded.invalid.stream()))
                    .hasSizeGreaterThanOrEqualTo(18)
                    .allMatch(page -> (page.index() - start) % framing.unitSymbols() == 0);
        }
    }
}
