package org.galnav.itests.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galnav.api.page.Channel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SymbolFileTest {
    private static final byte[] NOISY = gaussian(20_000, 32, 25);

    @ParameterizedTest
    @CsvSource({"1, 0", "32, 0", "64, 0", "127, 0", "64, 1", "4, 3", "32, 25", "100, 80", "0, 30", "0, 0"})
    void bytesAndFloatsAreToldApartAtAnyLevelOfSignalAndNoise(int amplitude, int sigma) {
        byte[] symbols = gaussian(20_000, amplitude, sigma);

        assertThat(Inputs.verdict(symbols)).isEqualTo("i8");
        if (amplitude + sigma > 0) {
            assertThat(Stream.of(1e-30, 1 / 32.0, 0.1, 1.0, 3e30))
                    .allSatisfy(scale ->
                            assertThat(Inputs.verdict(floats(symbols, scale))).isEqualTo("f32"));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-42, 1e-6, 1, 1e30})
    void floatsOfAnyScaleKeepTheirSoftValuesDespiteOutliers(double scale) {
        ByteBuffer file = ByteBuffer.wrap(floats(NOISY, scale)).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < NOISY.length; i += 50) {
            file.putFloat(4 * i, i % 100 == 0 ? Float.MAX_VALUE : Float.NaN);
        }

        byte[] symbols = Reading.of(Inputs.F32, file.array()).allSymbols();

        assertThat(symbols)
                .hasSameSizeAs(NOISY)
                .isEqualTo(new Reading().read(Inputs.F32, file.array(), 7).allSymbols());
        assertThat(symbols[50]).isZero();
        assertThat(IntStream.range(200, NOISY.length).filter(i -> i % 50 != 0))
                .allMatch(i -> Math.abs(symbols[i] - NOISY[i]) <= 1 + 0.4 * Math.abs(NOISY[i]));
    }

    @ParameterizedTest
    @ValueSource(bytes = {0, 1, 32, -1, 127})
    void aConstantBeforeTheSymbolsDoesNotHideThem(byte constant) {
        byte[] lead = new byte[10_001];
        Arrays.fill(lead, constant);

        assertThat(Inputs.verdict(lead)).isEqualTo("i8");
        assertThat(Inputs.verdict(Messages.join(lead, NOISY))).isEqualTo("i8");
        assertThat(Inputs.verdict(floats(Messages.join(lead, NOISY), 0.37))).isEqualTo("f32");
    }

    @Test
    void bytesOfZeroAndOneAreRefusedWithAdvice() {
        assertThat(Inputs.verdict(new byte[] {0, 1, 0, 1, 1, 0, 0, 0, 0, 0})).contains("+1 and -1");
    }

    @Test
    void theScaleFollowsAJumpInLevelAndNoSignIsLostMeanwhile() {
        byte[] file = ByteBuffer.allocate(8 * NOISY.length)
                .put(floats(NOISY, 1e6))
                .put(floats(NOISY, 1e-6))
                .array();

        byte[] symbols = Reading.of(Inputs.F32, file).allSymbols();

        assertThat(IntStream.range(0, symbols.length))
                .allMatch(i -> Integer.signum(symbols[i]) == Integer.signum(NOISY[i % NOISY.length]));
        assertThat(IntStream.range(24_000, 25_000)
                        .map(i -> Math.abs(symbols[i]))
                        .average()
                        .orElseThrow())
                .isBetween(26.0, 42.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0110", "E11 on 2010-01-01\r\n01\r\n10\r\n", "0, 1;\t1 0", "01\n# 1 January\n10"})
    void textGivesASymbolForEachDigit(String text) {
        Reading reading = new Reading().read(Inputs.BITS, text.getBytes(StandardCharsets.UTF_8), 1);

        assertThat(reading.allSymbols()).containsExactly(32, -32, -32, 32);
        assertThat(reading.problems).isEmpty();
    }

    @Test
    void aWrongCharacterIsAnUnknownSymbolSoThatTheCountHolds() {
        Reading reading = Reading.of(Inputs.BITS, "01\r\n1O?0");

        assertThat(reading.allSymbols()).containsExactly(32, -32, -32, 0, 0, 32);
        assertThat(reading.problems).containsExactly("line 2: 'O' is not 0 or 1; taken as an unknown symbol");
    }

    @Test
    void aLineOfSymbolsHasNoLimit() {
        assertThat(Reading.of(Inputs.BITS, "01".repeat(9 << 20)).allSymbols().length)
                .isEqualTo(18 << 20);
    }

    @Test
    void theChannelIsNamedAfterTheFileAndIs0InAStream() {
        Reading stream = new Reading();
        stream.fileName = null;

        assertThat(Reading.of(Inputs.I8, NOISY).symbols).containsOnlyKeys(Channel.unidentified("source", "test.nav"));
        assertThat(stream.read(Inputs.I8, NOISY, 99).symbols).containsOnlyKeys(Channel.unidentified("source", "0"));
    }

    @Test
    void pairsAndWiderNumbersAreNotTakenForSingleBytesOrFloats() {
        byte[] noise = gaussian(NOISY.length, 0, 5);
        ByteBuffer pairs = ByteBuffer.allocate(2 * NOISY.length);
        ByteBuffer shorts = ByteBuffer.allocate(2 * NOISY.length).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer doubles = ByteBuffer.allocate(8 * NOISY.length).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < NOISY.length; i++) {
            pairs.put(NOISY[i]).put(noise[i]);
            shorts.putShort((short) (NOISY[i] * 17));
            doubles.putDouble(NOISY[i] / 31.3);
        }

        assertThat(Inputs.verdict(pairs.array()))
                .startsWith("refused: its kind was not recognised")
                .contains("I/Q", "--input");
        assertThat(Stream.of(floats(pairs.array(), 0.01), shorts.array(), doubles.array()))
                .map(Inputs::verdict)
                .containsExactly("c64", "i16", "f64");
    }

    private static byte[] gaussian(int count, int amplitude, int sigma) {
        Random random = new Random(amplitude + sigma);
        byte[] symbols = new byte[count];
        for (int i = 0; i < count; i++) {
            double value = (random.nextBoolean() ? amplitude : -amplitude) + sigma * random.nextGaussian();
            symbols[i] = (byte) Math.max(-127, Math.min(127, Math.round(value)));
        }
        return symbols;
    }

    private static byte[] floats(byte[] symbols, double scale) {
        ByteBuffer file = ByteBuffer.allocate(4 * symbols.length).order(ByteOrder.LITTLE_ENDIAN);
        for (byte symbol : symbols) {
            file.putFloat((float) (symbol * scale));
        }
        return file.array();
    }
}
