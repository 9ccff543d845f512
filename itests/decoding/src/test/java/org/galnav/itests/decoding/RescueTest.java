package org.galnav.itests.decoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RescueTest {
    private static final int PAGES = 3000;

    private final Random random = new Random(9);

    @ParameterizedTest
    @CsvSource({"0, 0.015", "1, 0.02"})
    void listDecodingSavesMostOfThePagesThatFailAtTwoDecibels(int format, double mostLost) {
        Transmission sent = Transmission.random(Framings.ALL.get(format), PAGES, random);
        byte[] symbols = sent.lose(0, 3).noisy(2, random);

        Decoded plain = Decoded.of(sent.framing, false, symbols, () -> 5000);
        Decoded listed = Decoded.of(sent.framing, symbols);

        assertThat(plain.rescued).isEmpty();
        assertThat(1 - plain.valid.size() / (double) PAGES).isBetween(0.09, 0.17);
        assertThat(1 - listed.valid.size() / (double) PAGES).isLessThan(mostLost);
        assertThat(listed.rescued).hasSize(listed.valid.size() - plain.valid.size());
        int checked = sent.framing.check().offset();
        assertThat(listed.valid)
                .allSatisfy(found -> assertThat(found.bits().slice(0, checked))
                        .isEqualTo(
                                sent.pages.get((int) (found.index() + 3) / 500).slice(0, checked)));
    }

    @Test
    void aTwelveBitCrcIsNeverGivenASecondChance() {
        Decoded decoded = Decoded.of(
                Framings.GIOVE_E1,
                Transmission.random(Framings.GIOVE_E1, 500, random).noisy(2, random));

        assertThat(decoded.invalid).hasSizeBetween(10, 80);
        assertThat(decoded.rescued).isEmpty();
    }
}
