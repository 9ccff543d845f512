package org.galnav.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.api.simulation.Experiment;
import org.galnav.api.simulation.Impairments;
import org.galnav.api.simulation.Impairments.Kind;
import org.galnav.coding.Crc;
import org.galnav.format.fnav.FnavFormat;
import org.galnav.format.inav.InavFormat;
import org.junit.jupiter.api.Test;

/** Each impairment does to the symbols what it says. */
class SentStreamTest {
    private static final Framing FNAV = new FnavFormat().framing();
    private static final int PAGES = 50;

    @Test
    void aStreamIsShiftedAndOtherwiseItsPagesInOrder() {
        assertThat(differences(FNAV, Map.of())).hasSize(PAGES).allMatch(List::isEmpty);
        assertThat(firstStart(stream(FNAV, Map.of()), FNAV)).isBetween(1, FNAV.pageSymbols() - 1);
    }

    @Test
    void aDamagedPatternHasOneToThreeErrors() {
        assertThat(differences(FNAV, Map.of(Kind.DAMAGED_SYNC, 1.0)))
                .allSatisfy(places -> assertThat(places).hasSizeBetween(1, 3).allMatch(place -> place < 12));
    }

    @Test
    void aMissingPatternIsHalfWrong() {
        assertThat(differences(FNAV, Map.of(Kind.MISSING_SYNC, 1.0)).stream().flatMap(List::stream))
                .hasSizeBetween(PAGES * 5, PAGES * 7)
                .allMatch(place -> place < 12);
    }

    @Test
    void burstsHaveTheirLength() {
        assertThat(differences(FNAV, Map.of(Kind.BURST, 1.0)).stream().flatMap(List::stream))
                .hasSizeBetween((PAGES - 2) * 12, (PAGES + 1) * 12);
    }

    @Test
    void aFlipLastsUntilTheNext() {
        List<List<Integer>> differences = differences(FNAV, Map.of(Kind.FLIP, 0.2));

        assertThat(differences).anyMatch(List::isEmpty).anyMatch(places -> places.size() == FNAV.pageSymbols());
    }

    @Test
    void aPlantedPatternStandsInEveryUnitOfAPageThatIsStillValid() {
        for (Framing framing : List.of(FNAV, new InavFormat().framing())) {
            RandomPages source = new RandomPages(framing);
            SentStream sent = stream(framing, Map.of(Kind.PLANTED_SYNC, 1.0));
            int place = framing.sync().length() + 4 * framing.interleaver().columns() + 1;

            for (int page = 1; page <= PAGES; page++) {
                assertThat(new Crc(framing.check()).passes(sent.page(page))).isTrue();
                for (int unit = 0; unit < framing.pageSymbols(); unit += framing.unitSymbols()) {
                    assertThat(source.encode(sent.page(page))
                                    .slice(unit + place, framing.sync().length()))
                            .isEqualTo(framing.sync());
                }
            }
        }
    }

    private static SentStream stream(Framing framing, Map<Kind, Double> chances) {
        Experiment experiment = new Experiment(
                framing, List.of(0.0), List.of(Experiment.Decoder.SOFT), PAGES, 1, new Impairments(chances, 12), 0);
        return new SentStream(experiment, new RandomPages(framing), PAGES, new SplittableRandom(7));
    }

    private static int firstStart(SentStream sent, Framing framing) {
        int nearer = IntStream.range(0, 9999)
                .filter(index -> sent.pageAt(index) == 2)
                .findFirst()
                .orElseThrow();
        return nearer - 1 - framing.pageSymbols() / 2;
    }

    /** For each page, the places at which the stream differs from the page's clean symbols. */
    private static List<List<Integer>> differences(Framing framing, Map<Kind, Double> chances) {
        SentStream sent = stream(framing, chances);
        int first = firstStart(sent, framing);
        return IntStream.range(0, PAGES)
                .mapToObj(page -> {
                    Bits clean = new RandomPages(framing).encode(sent.page(page + 1));
                    return IntStream.range(0, clean.length())
                            .filter(i -> sent.symbols()[first + page * clean.length() + i] < 0 != clean.get(i))
                            .boxed()
                            .toList();
                })
                .toList();
    }
}
