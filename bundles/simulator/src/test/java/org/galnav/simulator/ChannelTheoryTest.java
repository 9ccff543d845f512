package org.galnav.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.galnav.api.format.ConvolutionalCode;
import org.junit.jupiter.api.Test;

class ChannelTheoryTest {
    @Test
    void galileosCodeHasThePublishedDistanceSpectrum() {
        assertThat(ChannelTheory.spectrum(ConvolutionalCode.GALILEO))
                .startsWith(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 36, 0, 211, 0, 1404, 0, 11633);
    }

    @Test
    void theTextbookCodeHasTheSpectrumOfItsTransferFunction() {
        assertThat(ChannelTheory.spectrum(new ConvolutionalCode(3, 0b111, 0b101, false)))
                .startsWith(0, 0, 0, 0, 0, 1, 4, 12, 32, 80);
    }

    @Test
    void uncodedBpskNeedsNinePointSixDecibelsForOneErrorInAHundredThousand() {
        ChannelTheory theory = new ChannelTheory(ConvolutionalCode.GALILEO);

        assertThat(theory.at(9.588).uncodedBitErrorRate()).isCloseTo(1e-5, within(1e-8));
        assertThat(theory.at(9.588 + 3.0103).symbolErrorRate()).isCloseTo(1e-5, within(1e-8));
        assertThat(ChannelTheory.codingGainDb(4.2, 1e-5).orElseThrow()).isCloseTo(5.388, within(1e-3));
    }

    @Test
    void theUnionBoundsReachOneErrorInAHundredThousandWhereTheCodeIsKnownTo() {
        ChannelTheory theory = new ChannelTheory(ConvolutionalCode.GALILEO);

        assertThat(theory.at(4.1).softBound()).isGreaterThan(1e-5);
        assertThat(theory.at(4.3).softBound()).isLessThan(1e-5);
        assertThat(theory.at(6.4).hardBound()).isGreaterThan(1e-5);
        assertThat(theory.at(6.6).hardBound()).isLessThan(1e-5);
    }

    @Test
    void noErrorsAndGuessingHaveNoCodingGain() {
        assertThat(ChannelTheory.codingGainDb(5, 0)).isEmpty();
        assertThat(ChannelTheory.codingGainDb(5, 0.5)).isEmpty();
    }
}
