package org.galnav.api.record;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SisaTest {
    @ParameterizedTest
    @CsvSource({"0, 0", "49, 0.49", "50, 0.5", "74, 0.98", "75, 1", "99, 1.96", "100, 2", "107, 3.12", "125, 6"})
    void followsGalileosScale(int index, double metres) {
        assertThat(new Sisa(index).metres()).hasValue(metres);
        assertThat(Sisa.ofMetres(metres).index()).isEqualTo(index);
    }

    @Test
    void spareIndicesAndNoPredictionHaveNoAccuracy() {
        assertThat(new Sisa(126).metres()).isEmpty();
        assertThat(new Sisa(255).metres()).isEmpty();
        assertThat(Sisa.ofMetres(-1)).isEqualTo(Sisa.NO_PREDICTION);
    }
}
