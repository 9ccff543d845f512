package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationOptionsFuzzTest {
    private static final List<String> PIECES =
            List.of("0", "1", "2.5", "7", "-", "+", ".", ":", ":", "@", "E01", "e", "9999999999", "NaN", " ", "٣");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"--ebn0", "--flip", "--slip"})
    void anyValueWorksOrGetsOneLine(String option) {
        Random random = new Random(1);
        Set<Integer> statuses = new HashSet<>();
        for (int round = 0; round < Integer.getInteger("galnav.fuzz.rounds", 100); round++) {
            String value = random.ints(1 + random.nextInt(4), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining(option.equals("--slip") && random.nextBoolean() ? ":" : ""));
            Galnav.Result result = option.equals("--ebn0")
                    ? Galnav.run("simulate", "--pages", 1, "--decoders", "hard", option + "=" + value)
                    : Galnav.run(
                            "transmit",
                            "--signal",
                            "e1b",
                            "--duration",
                            9,
                            "-o",
                            folder.resolve("a.i8"),
                            option + "=" + value);

            statuses.add(result.status());
            assertThat(result.err()).as(value).hasLineCount(result.status() / 2).doesNotContain("Exception");
        }
        assertThat(statuses).containsExactlyInAnyOrder(0, 2);
    }
}
