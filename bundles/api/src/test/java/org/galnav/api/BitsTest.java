package org.galnav.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class BitsTest {
    @Property(seed = "1")
    void fieldsSlicesAndJoinsAgreeWithPlainText(
            @ForAll @Chars({'0', '1'}) @StringLength(min = 1, max = 300) String text, @ForAll Random random) {
        Bits bits = Bits.ofBinary(text);
        int from = random.nextInt(text.length());
        int width = 1 + random.nextInt(Math.min(64, text.length() - from));
        BigInteger field = new BigInteger(text.substring(from, from + width), 2);
        BigInteger sign = field.testBit(width - 1) ? BigInteger.ONE.shiftLeft(width) : BigInteger.ZERO;

        assertThat(bits.unsigned(from, width)).isEqualTo(field.longValue());
        assertThat(bits.signed(from, width)).isEqualTo(field.subtract(sign).longValue());
        assertThat(bits.slice(from, text.length() - from).toBinary()).isEqualTo(text.substring(from));
        assertThat(bits.slice(0, from).concat(bits.slice(from, text.length() - from)))
                .isEqualTo(bits);
        assertThat(bits.toBuilder().put(from, width, ~field.longValue()).build().distance(bits))
                .isEqualTo(width);
    }

    @Test
    void hexIsPaddedWithZerosAndBitsBeyondTheLengthDoNotCount() {
        assertThat(Bits.ofWords(6, -1L).toHex()).isEqualTo("FC");
        assertThat(Bits.ofWords(6, -1L)).isEqualTo(Bits.ofBinary("111111"));
        assertThat(Bits.ofHex("aB0").toHex()).isEqualTo("AB0");
    }

    @Test
    void refusesOtherDigitsAndFieldsBeyondTheEnd() {
        assertThatThrownBy(() -> Bits.ofBinary("012")).hasMessageContaining("'2'");
        assertThatThrownBy(() -> Bits.ofHex("٣")).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> Bits.ofHex("FF").unsigned(1, 8)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void onlyTheMarkedPlacesNeedAgree() {
        Bits zeros = Bits.builder(130).build();
        Bits places = Bits.builder(70).put(60, 10, -1).build();

        for (int bit = 0; bit < zeros.length(); bit++) {
            assertThat(zeros.toBuilder().put(bit, 1, 1).build().agreeAt(places, zeros))
                    .isEqualTo(bit < 60 || bit >= 70);
        }
        assertThatThrownBy(() -> zeros.agreeAt(places, zeros.slice(0, 69)))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }
}
