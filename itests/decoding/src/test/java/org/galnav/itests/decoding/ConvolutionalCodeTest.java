package org.galnav.itests.decoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.Properties;
import org.galnav.api.Bits;
import org.galnav.api.format.ConvolutionalCode;
import org.galnav.api.format.Framing;
import org.galnav.api.symbol.ViterbiKernel;
import org.galnav.coding.PageEncoder;
import org.galnav.coding.PortableKernel;
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvolutionalCodeTest {
    private static final Framing K3 = Framings.plain(new ConvolutionalCode(3, 0b111, 0b101, false), 28, 1);

    @Test
    void encodesTheTextbookExample() {
        assertThat(coded(K3, Bits.ofBinary("01011100101000"))).isEqualTo("0011100001100111111000101100");
    }

    @Test
    void correctsTheTwoErrorsOfTheTextbookExample() {
        assertThat(decoded(K3, "0011110001100111111000001100")).isEqualTo("01011100101000");
    }

    @ParameterizedTest
    @CsvSource({"inav, 30", "fnav, 61"})
    void reproducesTheExamplesOfTheIcd(String message, int columns) throws IOException {
        Properties example = new Properties();
        example.load(new StringReader(Files.readString(SharedData.path("vectors/icd_annexD_" + message + ".txt"))));
        Bits input = Bits.ofBinary(example.getProperty("input"));
        Framing interleaved = Framings.plain(ConvolutionalCode.GALILEO, columns, 8);

        assertThat(coded(Framings.plain(ConvolutionalCode.GALILEO, 8 * columns, 1), input))
                .isEqualTo(example.getProperty("encoded"));
        assertThat(coded(interleaved, input)).isEqualTo(example.getProperty("interleaved"));
        assertThat(decoded(interleaved, example.getProperty("interleaved"))).isEqualTo(input.toBinary());
    }

    @Test
    void refusesAPageOfAnotherLength() {
        assertThatThrownBy(() -> new PageEncoder(K3).encode(Bits.ofHex("00"))).hasMessage("a page has 14 bits, not 8");
    }

    private static String coded(Framing framing, Bits page) {
        return new PageEncoder(framing)
                .encode(page)
                .toBinary()
                .substring(framing.sync().length());
    }

    private static String decoded(Framing framing, String coded) {
        byte[] symbols = Framings.symbols(framing.sync().concat(Bits.ofBinary(coded)), 1);
        long[] bits = new long[ViterbiKernel.wordsPerUnit(framing)];
        new PortableKernel().decode(framing, symbols, 0, 1, false, bits);
        return Bits.ofWords(framing.unitBits(), bits).toBinary();
    }
}
