package org.galnav.itests.decoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.galnav.api.Bits;
import org.galnav.api.format.ConvolutionalCode;
import org.galnav.api.format.Framing;
import org.galnav.api.symbol.ViterbiKernel;
import org.galnav.coding.PageEncoder;
import org.galnav.coding.PortableKernel;
import org.junit.jupiter.api.Test;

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

    @Test
    void reproducesTheInavExampleOfTheIcdsAnnexD() {
        assertExample(
                30,
                Bits.ofHex("FFF0CCAA000F3355E3ECDF8A1C1340"),
                Bits.ofHex("8C1AAA73315A6F597895558CCEA590A68402021B99EB5C18BBFDFDE45322"),
                Bits.ofHex("A05F8CF05EA019E3A8504F577886FAE7981FE209F609C7609748C6D9073A"));
    }

    @Test
    void reproducesTheFnavExampleOfTheIcdsAnnexD() {
        assertExample(
                61,
                Bits.ofHex("FFF0CCAA000F3355E3ECDF8A1C13207555616263AA9E9D9C1C230D39DCEC0"),
                Bits.ofHex("8C1AAA73315A6F597895558CCEA590A68402021B99EB5C18BBFDFDE46614A3"
                        + "E7A6666B101C1D51AE39E994EFE3E2AE51FD3DF0A9D8323F84929624AB4E"),
                Bits.ofHex("A05F8CF3817EB9D0BD4033CB12ED404EA1413EF877BD8CBBC437C83D43DD8E"
                        + "7981FE02DD2DA1C13EC13EE69961B5D825D22F84781B636C839C64DB3A42"));
    }

    private static void assertExample(int columns, Bits input, Bits encoded, Bits interleaved) {
        Framing framing = Framings.plain(ConvolutionalCode.GALILEO, columns, 8);

        assertThat(coded(Framings.plain(ConvolutionalCode.GALILEO, 8 * columns, 1), input))
                .isEqualTo(encoded.toBinary());
        assertThat(coded(framing, input)).isEqualTo(interleaved.toBinary());
        assertThat(decoded(framing, interleaved.toBinary())).isEqualTo(input.toBinary());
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
