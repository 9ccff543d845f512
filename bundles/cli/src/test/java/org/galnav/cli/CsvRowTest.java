package org.galnav.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvRowTest {
    @ParameterizedTest
    @CsvSource({
        "0, 3, 0.000",
        "-0.0004, 3, 0.000",
        "-0.0006, 3, -0.001",
        "9.9996, 3, 10.000",
        "-23345127.72664, 4, -23345127.7266",
        "-8.84707530776e-4, 15, -0.000884707530776",
        "2.5, 15, 2.500000000000000",
        "1e20, 1, 100000000000000000000.0"
    })
    void numbersHaveFixedDecimalsAndNoExponentOrNegativeZero(double value, int decimals, String cell)
            throws IOException {
        assertThat(written(value, decimals)).isEqualTo(cell);
    }

    @Property(seed = "1", tries = 500)
    void aNumberIsWithinHalfItsLastDigit(@ForAll long seed, @ForAll @IntRange(min = 1, max = 15) int decimals)
            throws IOException {
        double value = new SplittableRandom(seed).nextDouble(-1, 1) * Math.pow(10, 12 - decimals);

        BigDecimal cell = new BigDecimal(written(value, decimals));

        assertThat(cell.scale()).isEqualTo(decimals);
        assertThat(cell.subtract(new BigDecimal(value)).abs().movePointRight(decimals))
                .isLessThan(new BigDecimal("0.501"));
    }

    private static String written(double value, int decimals) throws IOException {
        StringWriter out = new StringWriter();
        new CsvRow(out).number(value, decimals).end();
        return out.toString().strip();
    }
}
