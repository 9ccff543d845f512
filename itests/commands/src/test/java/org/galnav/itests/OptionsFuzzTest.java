package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mutates a good value of each option with a syntax of its own. {@code -Dgalnav.fuzz.rounds=N} runs N times as long. */
class OptionsFuzzTest {
    private static final int UNUSABLE = 2;
    private static final List<String> PIECES = List.of(
            "",
            "0",
            "1",
            "2.5",
            "7",
            "-",
            "+",
            ".",
            ":",
            ",",
            "@",
            "E01",
            "e",
            "T",
            "Z",
            "9999999999",
            "NaN",
            " ",
            "٣");

    @TempDir
    static Path folder;

    @BeforeAll
    static void makeNavigationData() {
        Path symbols = folder.resolve("sent.i8");
        Galnav.succeed(
                "transmit", "--signal=e1b", "--sat=E01", "--from=2025-02-15T17:00:00", "--duration=90", "-o", symbols);
        Galnav.succeed("decode", symbols, "--rinex", folder.resolve("sent.rnx"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            simulate --pages=1 --decoders=hard          | --ebn0           | 1:7:2.5
            transmit --signal=e1b --duration=9 -o a.i8  | --flip           | 2.5@E01
            transmit --signal=e1b --duration=9 -o a.i8  | --slip           | 2.5:-1@E01
            transmit --signal=e1b --duration=9 -o a.i8  | --from           | 2025-02-15T17:00:00Z
            """)
    void aSimulationWorksSilentlyOrGetsOneLine(String command, String option, String good) {
        Set<Integer> statuses = new HashSet<>();
        fuzz(command, option, good, (argument, result) -> {
            statuses.add(result.status());
            assertThat(result.err()).as(argument).hasLineCount(result.status() / UNUSABLE);
        });
        assertThat(statuses).containsExactlyInAnyOrder(0, UNUSABLE);
    }

    /** A good value may also miss the data, which gives status 1 or a warning. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            positions sent.rnx                          | --from           | 2353:579600.5
            positions sent.rnx                          | --to             | 2025-02-15T17:30:00Z
            positions sent.rnx                          | --reference-date | 2025-02-15
            positions sent.rnx                          | --sat            | E01,2
            positions sent.rnx                          | --step           | 900.5
            sky sent.rnx                                | --site           | 52.2,-4.4,10
            sky sent.rnx --site=52,4,0                  | --mask           | 7.5
            """)
    void aQueryIsAnsweredOrGetsOneLine(String command, String option, String good) {
        Set<Integer> statuses = new HashSet<>();
        fuzz(command, option, good, (argument, result) -> {
            statuses.add(result.status());
            if (result.status() == UNUSABLE) {
                assertThat(result.err()).as(argument).hasLineCount(1);
            }
        });
        assertThat(statuses).contains(0, UNUSABLE).isSubsetOf(0, 1, UNUSABLE);
    }

    private static void fuzz(String command, String option, String good, BiConsumer<String, Galnav.Result> check) {
        Random random = new Random(1);
        for (int round = 0; round < 100 * Integer.getInteger("galnav.fuzz.rounds", 1); round++) {
            String argument = option + "=" + mutated(good, random);
            Stream<Object> words = Stream.of(command.split(" "))
                    .map(word -> word.matches(".*\\.(i8|rnx)") ? folder.resolve(word) : word);

            Galnav.Result result =
                    Galnav.run(Stream.concat(words, Stream.of(argument)).toArray());

            assertThat(result.err()).as(argument).doesNotContain("Exception");
            check.accept(argument, result);
        }
    }

    private static String mutated(String good, Random random) {
        StringBuilder value = new StringBuilder(good);
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            int at = random.nextInt(value.length() + 1);
            value.replace(at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())));
        }
        return value.toString();
    }
}
