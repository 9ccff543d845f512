package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galnav.testing.SharedData;
import org.galnav.testing.logs.Log;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransmitTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"i8,e1b,30000,59", "f32,e5b,120000,60", "txt,e5a,6012,12"})
    void eachKindOfBareFileIsRecognisedAndDecodesWhole(String ending, String signal, long bytes, int pages)
            throws IOException {
        Path file = folder.resolve("symbols." + ending);

        Galnav.succeed(
                "transmit",
                "--signal",
                signal,
                "--sat",
                "E07",
                "--from",
                "2353:604740",
                "--duration",
                120,
                "--ebn0",
                8,
                "-o",
                file);

        assertThat(file).hasSize(bytes);
        assertThat(Galnav.succeed("decode", file).out())
                .containsPattern("E07 +" + signal)
                .contains("2025-02-15T23:59:0", pages + " valid pages, 0 failed; 2 ephemeris sets");
    }

    @Test
    void theSeedDecidesTheNoise() throws IOException {
        assertThat(noisy(1)).isEqualTo(noisy(1)).isNotEqualTo(noisy(2));
    }

    @Test
    void recordsFromRinexComeBackToTheirPrintedPrecision() throws IOException {
        Path source = SharedData.path("rinex/ESBC00DNK_2020177_EN.rnx");
        Path recording = folder.resolve("sent.nav");
        Galnav.succeed(
                "transmit",
                source,
                "--signal",
                "e1b,e5a",
                "--sat",
                "E01,E14",
                "--from",
                "2020-06-25T12:00:00",
                "--duration",
                1300,
                "-o",
                recording);

        List<double[]> real = orbitLines(source);
        assertThat(orbitLines(recording))
                .hasSizeGreaterThanOrEqualTo(6)
                .allMatch(numbers -> numbers.length == 19
                        && real.stream()
                                .anyMatch(other -> IntStream.range(0, numbers.length)
                                        .allMatch(i -> Math.abs(numbers[i] - other[i]) <= 1e-11 * Math.abs(other[i]))));
        assertThat(Galnav.succeed("verify", recording).out()).contains("all channels: 1558 matched, 0 differing");
    }

    @Test
    void anEphemerisOfTheOtherMessageIsSentWithAWarning() {
        Galnav.Result result = Galnav.succeed(
                "transmit", Log.SHORT.path(), "--signal", "e5a", "--duration", 60, "-o", folder.resolve("a.i8"));

        assertThat(result.err()).hasLineCount(1).contains("has only INAV ephemerides");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.wav | --signal e1b --duration 9                     | must end in .i8
            a.i8  | --signal e6c --duration 9                     | the signals are [e1b, e5a, e5b, e6b]
            a.i8  | --signal e1b,e5b --duration 9                 | a GETR file (.nav) holds several
            a.nav | --signal e1b --sat E01,E30 --duration 9       | no orbit of E30
            a.i8  | --signal e1b --duration 0                     | --duration
            a.i8  | --signal e1b --duration NaN                   | --duration
            a.i8  | --signal e1b --duration 9 --ebn0 NaN          | Eb/N0
            a.i8  | --signal e1b --duration 9 --from 1990-01-01   | begins on 1999-08-22
            a.i8  | --signal e1b --duration 9 --flip 10           | outside the transmission
            a.i8  | --signal e1b --duration 9 --flip 3@E02        | E02 has a flip or a slip
            a.i8  | --signal e1b --duration 9 --slip 3            | a slip such as
            a.i8  | --signal e1b --duration 9 --slip 3:999999     | at most 100000 symbols
            """)
    void aBadRequestGetsOneLineAndLeavesTheOldFile(String name, String options, String message) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "old");

        Galnav.Result result =
                Galnav.run(Stream.concat(Stream.of("transmit", "-o", file), Stream.of(options.split(" ")))
                        .toArray());

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).hasLineCount(1).contains(message);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    private byte[] noisy(int seed) throws IOException {
        Path file = folder.resolve("noisy.i8");
        Galnav.succeed("transmit", "--signal", "e1b", "--duration", 4, "--ebn0", 3, "--seed", seed, "-o", file);
        return Files.readAllBytes(file);
    }

    /** The numbers of each record's first five lines: its clock and orbit. */
    private List<double[]> orbitLines(Path input) throws IOException {
        Path rinex = folder.resolve("out.rnx");
        Galnav.succeed("decode", input, "--rinex", rinex);
        return Pattern.compile("(?m)^E[0-9]{2} .*(\n    .*){4}")
                .matcher(Files.readString(rinex))
                .results()
                .map(record -> Pattern.compile("-?[0-9]?\\.[0-9]+[EeDd][-+][0-9]{2}")
                        .matcher(record.group())
                        .results()
                        .mapToDouble(number -> Double.parseDouble(number.group().replaceAll("[Dd]", "E")))
                        .toArray())
                .toList();
    }
}
