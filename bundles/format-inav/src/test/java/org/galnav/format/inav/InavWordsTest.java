package org.galnav.format.inav;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InavWordsTest {
    @Test
    void everyLayoutFillsAWord() {
        assertThat(IntStream.range(0, 64).mapToObj(InavWords::layout).filter(Objects::nonNull))
                .hasSize(17)
                .allMatch(layout -> layout.length() == 128);
    }
}
