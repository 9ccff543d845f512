package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What every output of every command does with the names {@code -} and {@code .gz}. */
class OutputsTest {
    @TempDir
    static Path recordings;

    @TempDir
    Path folder;

    @BeforeAll
    static void transmit() {
        Galnav.succeed(words("transmit --signal e1b --sat E01,E02 --duration 125 -o IN"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            decode IN --rinex OUT                                       | a.rnx
            decode IN --yuma OUT                                        | a.alm
            decode IN --pages OUT                                       | a.csv
            decode IN --export rinex-4.02=OUT                           | a.rnx
            decode IN --report OUT                                      | a.html
            positions IN -o OUT                                         | a.csv
            sky IN --site 47,15,400 --mask -90 -o OUT                   | a.csv
            sky IN --site 47,15,400 --mask -90 --passes OUT             | a.csv
            simulate --ebn0 5 --pages 20 --csv OUT                      | a.csv
            transmit --signal e1b --duration 9 --kind txt -o OUT        | a.txt
            """)
    void standardOutputAndACompressedFileHoldWhatAPlainFileDoes(String command, String name) throws IOException {
        Path plain = folder.resolve(name);
        Path packed = folder.resolve(name + ".gz");

        Galnav.Result toFile = Galnav.succeed(words(command.replace("OUT", plain.toString())));
        Galnav.succeed(words(command.replace("OUT", packed.toString())));
        Galnav.Result toStandard = Galnav.succeed(words("-C " + folder + " " + command.replace("OUT", "-")));

        String content = Files.readString(plain);
        assertThat(content).hasSizeGreaterThan(100);
        assertThat(unpack(packed)).isEqualTo(content);
        assertThat(toStandard.out()).isEqualTo(content);
        assertThat(toStandard.err().replace("standard output", plain.toString()))
                .isEqualTo(toFile.err() + toFile.out());
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(name, name + ".gz");
    }

    @Test
    void theEndingBeforeGzTellsTheKind() throws IOException {
        Galnav.succeed(words("positions IN -o " + folder.resolve("a.SP3.GZ")));
        Galnav.succeed(words("transmit --signal e5b --sat E07 --duration 65 -o " + folder.resolve("b.nav.gz")));

        assertThat(unpack(folder.resolve("a.SP3.GZ"))).startsWith("#d");
        assertThat(unpack(folder.resolve("b.meas.gz"))).contains("E5b");
        assertThat(Galnav.succeed("verify", folder.resolve("b.nav.gz")).out()).contains("E07 e5b");
    }

    @Test
    void aGetrRecordingWithoutItsCompanionCarriesTheMeasurementsItself() throws IOException {
        String lines = Galnav.succeed(words("transmit --signal e5b --sat E07 --duration 65 --kind nav -o -"))
                .out();

        assertThat(lines).startsWith("$@Meas, 0, 7,   E5b,D,");
        assertThat(Galnav.succeed("verify", Files.writeString(folder.resolve("a.nav"), lines))
                        .out())
                .contains("E07 e5b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            decode IN --rinex - --pages -               | standard output is named for two outputs
            decode IN --frames -                        | several files cannot go to standard output
            demo -o -                                   | several files cannot go to standard output
            transmit --signal e1b --duration 9 -o -     | standard output takes only text in this host
            """)
    void whatStandardOutputCannotTakeIsRefused(String command, String message) {
        Galnav.Result result = Galnav.run(words("-C " + folder + " " + command));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).hasLineCount(1).contains(message);
        assertThat(result.out()).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aClosedPipeIsNoFailureAndCostsNoOtherOutput() throws IOException {
        Writer pipe = Writer.nullWriter();
        pipe.close();
        StringWriter err = new StringWriter();
        Path rinex = folder.resolve("a.rnx");
        // Its rows overfill the buffer, so that the pipe is found closed in mid-run.
        Path symbols = folder.resolve("long.i8");
        Galnav.succeed(words("transmit --signal e1b --sat E02 --duration 5000 -o " + symbols));

        assertThat(Galnav.DISTRIBUTION.run(
                        new PrintWriter(pipe), new PrintWriter(err), strings("decode " + symbols + " --pages -")))
                .isZero();
        assertThat(err.toString()).isEmpty();
        assertThat(Galnav.DISTRIBUTION.run(
                        new PrintWriter(pipe),
                        new PrintWriter(err),
                        strings("decode " + symbols + " --pages - --rinex " + rinex)))
                .isZero();
        assertThat(rinex).content().contains("E02 ");
    }

    private static Object[] words(String command) {
        return strings(command);
    }

    private static String[] strings(String command) {
        return command.replace(" IN", " " + recordings.resolve("in.nav")).split(" ");
    }

    private static String unpack(Path file) throws IOException {
        try (InputStream text = new GZIPInputStream(Files.newInputStream(file))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
