package org.galnav.coding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.galnav.api.Bits;
import org.junit.jupiter.api.Test;

class LayoutTest {
    private final Field count = Field.unsigned("count", 3);
    private final Field angle = Field.signed("angle", 4, 0.5);
    private final Layout layout = Layout.of(count).spare(2).then(angle);

    @Test
    void oneTableParsesAndEncodes() {
        assertThat(layout.read(angle, Bits.ofBinary("101111000"))).isEqualTo(-4);
        assertThat(layout.encode(Map.of(count, 5.0, angle, -0.6)::get).toBinary())
                .isEqualTo("101001111");
    }

    @Test
    void aValueThatDoesNotFitIsRefusedByName() {
        assertThatThrownBy(() -> layout.encode(field -> 4)).hasMessage("angle = 4.0 does not fit its 4 bits");
        assertThat(count.fits(-1)).isFalse();
        assertThat(angle.fits(Double.NaN)).isFalse();
    }

    @Test
    void aMaskComparesItsFieldsOnly() {
        Layout.Mask mask = layout.mask(List.of(angle));

        assertThat(mask.agree(Bits.ofBinary("000001010"), Bits.ofBinary("111111010")))
                .isTrue();
        assertThat(mask.agree(Bits.ofBinary("000001010"), Bits.ofBinary("000001011")))
                .isFalse();
    }
}
