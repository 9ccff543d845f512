package org.galnav.itests.symbols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArrayTest {
    private static final Sent SENT = new Sent(Run.INAV, 6, 3);

    private static byte[] binary(String type, double scale, double[] values) {
        ByteBuffer file = ByteBuffer.allocate(8 * values.length)
                .order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        for (double value : values) {
            switch (type.substring(1)) {
                case "i1" -> file.put((byte) Math.round(value * scale));
                case "i2" -> file.putShort((short) Math.round(value * scale));
                case "i8" -> file.putLong(Math.round(value * scale));
                case "f4", "c8" -> file.putFloat((float) (value * scale));
                case "whole" -> file.putDouble((double) Math.round(value * scale));
                case "widened" -> file.putDouble((float) (value * scale));
                default -> file.putDouble(value * scale);
            }
        }
        return Arrays.copyOf(file.array(), file.position());
    }

    private static byte[] numpy(String type, String shape, boolean fortran, double[] values) {
        String header = "{'descr': '%s', 'fortran_order': %s, 'shape': %s, }"
                .formatted(type, fortran ? "True" : "False", shape);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes("\u0093NUMPY\1\0v\0%-117s\n".formatted(header).getBytes(StandardCharsets.ISO_8859_1));
        file.writeBytes(binary(type, 30, values));
        return file.toByteArray();
    }

    private static void assertRead(byte[] file, String input) {
        Run run = new Run(file);

        assertThat(run.summary.input()).isEqualTo(input);
        assertThat(run.problems).isEmpty();
        assertThat(run.pages()).isEqualTo(SENT.pages);
        assertThat(run.symbols.size()).isEqualTo(SENT.i.length);
        assertThat(SENT.likeness(run.symbols.toByteArray())).isGreaterThan(0.9);
    }

    @ParameterizedTest
    @CsvSource({
        "<i2, 20, i16",
        "<i2, 300, i16",
        "<i2, 9000, i16",
        "<f8, 1e-6, f64",
        "<f8, 1, f64",
        "<whole, 2000, f64",
        "<widened, 2000, f64",
        "<f4, 1, f32",
        "<i1, 32, i8"
    })
    void theKindOfNumberIsFoundAtAnyScale(String type, double scale, String input) {
        assertRead(binary(type, scale, SENT.i), input);
        assertRead(binary(type, scale, SENT.clean), input);
    }

    @ParameterizedTest
    @CsvSource({"<i2, 40, i16", "<i2, 5000, i16", "<f4, 1, c64", "<f4, 1e4, c64", "<f8, 1, f64"})
    void pairsLoseNothingAtAnyAngleNorAsItDrifts(String type, double scale, String input) {
        for (double degrees : new double[] {0, 20, 45, 90, 135, 250}) {
            assertRead(binary(type, scale, SENT.pairs(degrees, 0)), input);
        }
        assertRead(binary(type, scale, SENT.pairs(0, 0.02)), input);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void onePartOfAComplexNumberMayBeZero(int part) {
        double[] pairs = new double[2 * SENT.i.length];
        IntStream.range(0, SENT.i.length).forEach(n -> pairs[2 * n + part] = SENT.i[n]);

        assertRead(binary("<f4", 1, pairs), "c64");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 16_384, 32_767})
    void hardSymbolsOfSixteenBitsDoNotPassForFloats(int amplitude) {
        assertRead(binary("<i2", amplitude, SENT.clean), "i16");
    }

    /** A lone weak page is found or not by luck, so I or Q alone may be the first to give one. */
    @Test
    void thePairIsTakenEvenWhereOnePartGivesTheFirstPage() {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            double[] pairs = IntStream.range(0, 2 * 2500)
                    .mapToDouble(n -> SENT.clean[n / 2 + 100] + 0.85 * random.nextGaussian())
                    .toArray();

            assertThat(new Run(binary("<f4", 1, pairs)).channels()).containsExactly("columns-1-2");
        }
    }

    @Test
    void numpyArraysAreReadInEveryTypeAndOrder() {
        double[] pairs = SENT.pairs(50, 0);
        double[] series = IntStream.range(0, 6000)
                .mapToDouble(n -> pairs[n % 3000 * 2 + n / 3000])
                .toArray();

        for (String type : List.of("|i1", "<i2", ">i2", "<i8", "<f4", ">f8")) {
            assertRead(numpy(type, "(3000,)", false, SENT.i), "npy");
        }
        assertRead(numpy("<f4", "(1, 3000)", false, SENT.i), "npy");
        assertRead(numpy("<f4", "(6, 500)", false, SENT.i), "npy");
        assertRead(numpy("<c8", "(3000,)", false, pairs), "npy");
        assertRead(numpy("<c16", "(3000, 1)", true, pairs), "npy");
        assertRead(numpy("<f8", "(3000, 2)", false, pairs), "npy");
        assertRead(numpy("<f8", "(3000, 2)", true, series), "npy");
        assertRead(numpy("<f8", "(2, 3000)", false, series), "npy");
    }

    @Test
    void aNumpyFileThatIsCutGivesWhatItHolds() {
        Run run = new Run(Arrays.copyOf(numpy("<f4", "(3000,)", false, SENT.i), 128 + 4 * 1600 + 1));

        assertThat(run.pages()).isEqualTo(SENT.pages.subList(0, 3));
        assertThat(run.problems).containsExactly("byte 6528: the file ends after 1600 of the array's 3000 values");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"|O;(3000,);astype", "<f2;(3000,);astype", "<f4;(10, 10, 30);shape", "<f4;();shape"})
    void otherNumpyArraysAreRefusedWithTheCause(String type, String shape, String cause) {
        assertThatThrownBy(() -> new Run(numpy(type, shape, false, SENT.i))).hasMessageContaining(cause);
    }

    @Test
    void realPromptsGiveTheSamePagesInEveryForm() {
        for (String name : List.of("edge_E12", "edge_E19", "edge_E33", "outage_E12", "outage_E19", "outage_E33")) {
            ByteBuffer floats =
                    ByteBuffer.wrap(Run.sample("sdr/" + name + ".f32")).order(ByteOrder.LITTLE_ENDIAN);
            double[] values = IntStream.range(0, floats.limit() / 4)
                    .mapToDouble(n -> floats.getFloat(4 * n))
                    .toArray();
            Run plain = new Run(floats.array());

            assertThat(plain.summary.input()).isEqualTo("f32");
            assertThat(new Run(binary("<f8", 1, values)).pages())
                    .hasSizeGreaterThanOrEqualTo(14)
                    .isEqualTo(plain.pages());
        }
    }
}
