package org.galnav.format.inav;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.galileo.Word;
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.Test;

class OuterCodeTest {
    private final OuterCode code = new OuterCode();

    @Test
    void anyFourOfTheEightRealWordsRestoreTheSet() throws IOException {
        int restored = 0;
        for (List<Word> words : realSets()) {
            for (int choice = 0; choice < 256; choice++) {
                if (Integer.bitCount(choice) == 4) {
                    assertThat(code.restore(chosen(words, choice))).contains(words.subList(0, 4));
                    restored++;
                }
            }
        }
        assertThat(restored).isEqualTo(32 * 70);
    }

    @Test
    void ourParityWordsAreTheBroadcastOnes() throws IOException {
        for (List<Word> words : realSets()) {
            assertThat(IntStream.rangeClosed(17, 20).mapToObj(type -> code.parityWord(type, words.subList(0, 4))))
                    .isEqualTo(words.subList(4, 8));
        }
    }

    private static List<Word> chosen(List<Word> words, int choice) {
        return IntStream.range(0, 8)
                .filter(i -> (choice >> i & 1) == 1)
                .mapToObj(words::get)
                .toList();
    }

    private static List<List<Word>> realSets() throws IOException {
        return Files.readAllLines(SharedData.path("vectors/real_fec2_codewords.csv")).stream()
                .skip(1)
                .map(line -> Stream.of(line.split(","))
                        .skip(2)
                        .limit(8)
                        .map(hex ->
                                InavWords.word(InavPage.around(Bits.ofHex(hex)).build()))
                        .toList())
                .toList();
    }
}
