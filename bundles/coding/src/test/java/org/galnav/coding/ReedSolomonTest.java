package org.galnav.coding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.Test;

class ReedSolomonTest {
    private final ReedSolomon code = new ReedSolomon(60);

    @Test
    void encodesAndRestoresTheExampleOfTheIcd() throws IOException {
        int[] information = octets("vectors/icd_annexF_rs_information.csv");
        int[] published = octets("vectors/icd_annexF_rs_code.csv");

        int[] word = code.encode(information);

        assertThat(Arrays.copyOf(word, 60)).isEqualTo(Arrays.copyOfRange(published, 58, 118));
        int[] received = word.clone();
        Arrays.fill(received, 58, 118, ReedSolomon.ERASED);
        assertThat(code.restore(received)).contains(word);
    }

    @Property(seed = "3")
    void restoresAnySixtyErasuresAndWithFewerNoticesAnError(
            @ForAll @IntRange(max = 61) int erasures, @ForAll Random random) {
        int[] word = code.encode(random.ints(58, 0, 256).toArray());
        int[] places =
                random.ints(0, word.length).distinct().limit(erasures + 1L).toArray();
        int[] received = word.clone();
        Arrays.stream(places, 1, places.length).forEach(place -> received[place] = ReedSolomon.ERASED);

        assertThat(code.restore(received).orElse(null)).isEqualTo(erasures <= 60 ? word : null);
        received[places[0]] ^= 1 + random.nextInt(255);
        assertThat(code.restore(received).isPresent()).isEqualTo(erasures == 60);
    }

    private static int[] octets(String file) throws IOException {
        return Stream.of(Files.readString(SharedData.path(file)).strip().split(";"))
                .mapToInt(Integer::parseInt)
                .toArray();
    }
}
