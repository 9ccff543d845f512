package org.galnav.has;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.galnav.api.Bits;
import org.galnav.api.correction.CorrectedSatellite;
import org.galnav.api.correction.CorrectedSatellite.Gnss;
import org.galnav.api.correction.Correction;
import org.junit.jupiter.api.Test;

class MessageParserTest {
    private static final Bits MASK = Sent.mask(0, "100000", 3).padded(1);
    private static final OptionalDouble NONE = OptionalDouble.empty();

    @Test
    void aSubsetHasItsOwnSatellitesMultipliersAndOrderOfSystems() throws MalformedException {
        Bits message = new Sent(7, "000100", 3)
                .put(4, 2, 2)
                .put(4, 2)
                .put(2, 3)
                .put(3, 0b101)
                .put(13, -4095, 4095)
                .put(4, 0)
                .put(2, 1)
                .put(2, 0b11)
                .put(13, 40, -4096)
                .padded(1);
        assertThat(MessageParser.parse(message, MASK))
                .containsExactly(
                        new Correction.Clock(galileo(2), 15, OptionalDouble.of(-40.95), false),
                        new Correction.Clock(galileo(36), 15, NONE, true),
                        new Correction.Clock(gps(1), 15, OptionalDouble.of(0.2), false),
                        new Correction.Clock(gps(3), 15, NONE, false));
    }

    @Test
    void allBlocksFollowOneAnother() throws MalformedException {
        List<Correction> corrections = MessageParser.parse(everything().padded(2), MASK);
        assertThat(corrections)
                .hasSize(5 + 5 + 1 + 9 + 9)
                .contains(
                        new Correction.Position(gps(3), 300, 0, 255, NONE, OptionalDouble.of(16.376), NONE),
                        new Correction.Position(
                                galileo(36),
                                300,
                                0,
                                1023,
                                OptionalDouble.of(0.0025),
                                OptionalDouble.of(-0.016),
                                OptionalDouble.of(0.024)),
                        new Correction.Clock(gps(1), 60, OptionalDouble.of(0.0075), false),
                        new Correction.Clock(galileo(4), 0, OptionalDouble.of(0.0175), false),
                        new Correction.CodeBias(gps(3), 3600, 0, OptionalDouble.of(0.06)),
                        new Correction.CodeBias(galileo(2), 3600, 1, NONE))
                .endsWith(new Correction.PhaseBias(galileo(36), 5, 4, OptionalDouble.of(-0.08), 3));
    }

    @Test
    void everyTruncationIsRefused() throws MalformedException {
        Bits whole = everything().bare();
        assertThat(MessageParser.parse(whole, whole)).isNotEmpty();
        for (int length = 0; length < whole.length(); length++) {
            Bits cut = whole.slice(0, length);
            assertThatThrownBy(() -> MessageParser.parse(cut, cut))
                    .hasMessage("its blocks need more than its %d bits", length);
        }
    }

    @Test
    void whatCannotHaveBeenSentIsRefused() {
        Map.of(
                        "its time of hour is 3600 s", new Sent(3600, "000000", 3),
                        "its mask has no system", new Sent(0, "100000", 3).put(4, 0),
                        "it names the unknown system 7", new Sent(0, "100000", 3).put(4, 1, 7),
                        "its mask has GPS twice",
                                new Sent(0, "100000", 3).put(4, 2).put(64, 0, 0),
                        "what follows its last block is not padding",
                                new Sent(0, "001000", 3).put(4, 5).put(2, 0, 0).put(13, 1, 2, 3, 4))
                .forEach((cause, message) -> assertThatThrownBy(() -> MessageParser.parse(message.padded(1), MASK))
                        .hasMessage(cause));
    }

    private static Sent everything() {
        Sent sent = Sent.mask(0, "111111", 3)
                .put(4, 10)
                .put(8, 1)
                .put(37, 0)
                .put(8, 255)
                .put(13, -4096)
                .put(12, 2047, -2048)
                .put(47, 0, 0)
                .put(10, 1023)
                .put(13, 1)
                .put(12, -2, 3)
                .put(4, 5)
                .put(2, 2, 0)
                .put(13, 1, 2, 3, 4, 5)
                .put(4, 15, 1, 2)
                .put(2, 0)
                .put(3, 0b010)
                .put(13, 7)
                .put(4, 14)
                .put(11, 1, 2, 3, -1024, 5, 6, 7, 8, 9)
                .put(4, 0);
        IntStream.range(0, 9).forEach(cell -> sent.put(11, -cell).put(2, 3));
        return sent;
    }

    private static CorrectedSatellite galileo(int prn) {
        return new CorrectedSatellite(Gnss.GALILEO, prn);
    }

    private static CorrectedSatellite gps(int prn) {
        return new CorrectedSatellite(Gnss.GPS, prn);
    }
}
