package org.galnav.itests.symbols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForeignTest {
    @Test
    void realLogsOfOtherReceiversAreNamed() throws IOException {
        Map<String, String> names =
                Map.of("rtcm", "RTCM 3", "novatel", "NovAtel", "javad", "Javad", "sbp", "SBP", "android", "GnssLogger");
        for (Map.Entry<String, String> kind : names.entrySet()) {
            try (Stream<Path> files = Files.list(SharedData.path("../samples/inputs/" + kind.getKey()))) {
                assertThat(files.map(file -> file.getFileName().toString())
                                .filter(name -> name.matches(".*\\.(rtcm3|gz|nov|jps|sbp|txt)")))
                        .isNotEmpty()
                        .allSatisfy(name -> assertThatThrownBy(
                                        () -> new Run(Run.sample("inputs/" + kind.getKey() + "/" + name)))
                                .as(name)
                                .hasMessageStartingWith("test: this is")
                                .hasMessageContaining(kind.getValue())
                                .hasMessageNotContaining("software receiver"));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "d3000047ea4b, RTCM 3",
        "022857040a0b0c0db103, Trimble",
        "a0a10003dc0102df0d0a, SkyTraq",
        "4d41544c414220372e33204d41542d66696c65, MATLAB 7.3",
        "4d41544c414220352e30204d41542d66696c65, MATLAB"
    })
    void aFewMessagesNameTheirKind(String message, String name) {
        byte[] file = HexFormat.of().parseHex(message.repeat(4) + "00".repeat(40));

        assertThatThrownBy(() -> new Run(file))
                .hasMessageStartingWith("test: this is")
                .hasMessageContaining(name);
    }

    /** Sync bytes such as 2 and 0x55 are common among symbols of these amplitudes. */
    @Property(tries = 100, seed = "13")
    void symbolsAreNeverTakenForSomethingElse(@ForAll long seed) {
        Random random = new Random(seed);
        double amplitude = List.of(1, 2, 3, 10, 32, 45, 64, 85, 120).get(random.nextInt(9));
        double sigma = amplitude * random.nextInt(5) * random.nextDouble() / 4;
        byte[] symbols = new byte[1000 + random.nextInt(3) * 4000];
        for (int n = 0; n < symbols.length; n++) {
            double value = (random.nextBoolean() ? amplitude : -amplitude) + sigma * random.nextGaussian();
            symbols[n] = (byte) Math.max(-127, Math.min(127, Math.round(value)));
        }

        assertThat(new Run(symbols).summary.input()).isEqualTo("i8");
    }
}
