package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DecoderTest {
    private static final int PAGES = 3000;

    @TempDir
    Path folder;

    @Test
    void listDecodingLosesUnderOneAndAHalfPercentAtTwoDecibels() throws IOException {
        Path symbols = folder.resolve("weak.i8");
        Galnav.succeed("transmit", "--signal", "e1b", "--duration", 2 * PAGES, "--ebn0", 2, "-o", symbols);

        List<Map<String, String>> plain = validPages(symbols, "--no-rescue");
        List<Map<String, String>> listed = validPages(symbols);

        assertThat(plain.size() / (double) PAGES).isBetween(0.85, 0.90);
        assertThat(listed.size() / (double) PAGES).isGreaterThan(0.985);
        assertThat(listed).filteredOn(page -> page.get("rescued").equals("N")).hasSameSizeAs(plain);
    }

    @Test
    void theLauncherGivesTheSimdKernelItsModuleWithoutAWarning() throws IOException {
        Process process = new ProcessBuilder(Galnav.HOME.resolve("bin/galnav").toString(), "formats").start();

        assertThat(process.getInputStream()).asString(StandardCharsets.UTF_8).containsPattern("vector +SIMD");
        assertThat(process.getErrorStream()).isEmpty();
    }

    /** The JVM of the tests has no Vector API. The job is large enough for the SIMD kernel to want it. */
    @Test
    void withoutTheModuleThePortableKernelTakesOver() {
        assertThat(Galnav.succeed("formats").out()).containsPattern("vector +not in use");

        String csv = folder.resolve("rates.csv").toString();
        Galnav.succeed("simulate", "--pages", 90_000, "--ebn0", 9, "--decoders", "hard", "--csv", csv);

        assertThat(Path.of(csv)).content().containsPattern("hard,90000,\\d+,0,");
    }

    private List<Map<String, String>> validPages(Path symbols, String... options) throws IOException {
        Path csv = folder.resolve("pages.csv");
        Galnav.succeed(Stream.concat(Stream.of("decode", symbols, "--pages", csv), Stream.of(options))
                .toArray());
        return Galnav.rows(Files.readString(csv)).stream()
                .filter(page -> page.get("crc").equals("Y"))
                .toList();
    }
}
