package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that release 1.0.0 stored read as they did there. */
class ReleasedFilesTest {
    private final Path samples = SharedData.path("../samples/released-1.0.0");

    @Test
    void everyDigitOfThePositionsIsTheSame() throws IOException {
        assertPositions("galnav-2026-01-01.rnx", "2026-01-01T12:30:00", 300, "positions.csv");
        assertPositions("version4.rnx", "2026-01-01T12:30:00", 300, "positions.csv");
        assertPositions("galnav.alm", "2026-01-02T12:00:00", 43200, "almanac_positions.csv");
    }

    private void assertPositions(String file, String to, int step, String positions) throws IOException {
        List<Map<String, String>> then = Galnav.rows(Files.readString(samples.resolve(positions)));

        List<Map<String, String>> now = Galnav.rows(Galnav.succeed(
                        "positions", samples.resolve(file), "--from=2026-01-01T12:00:00", "--to", to, "--step", step)
                .out());

        // Columns may have been added.
        assertThat(now).zipSatisfy(then, (row, old) -> assertThat(row).containsAllEntriesOf(old));
    }

    @Test
    void writingThemAgainChangesNoByte(@TempDir Path folder) throws IOException {
        Map<String, List<String>> options = Map.of(
                "galnav-2026-01-01.rnx", List.of("--rinex"),
                "version4.rnx", List.of("--rinex-version=4.02", "--rinex"),
                "galnav.alm", List.of("--yuma"));
        for (String file : options.keySet()) {
            Galnav.succeed(Stream.of(
                            List.of("decode", samples.resolve(file)), options.get(file), List.of(folder.resolve(file)))
                    .flatMap(List::stream)
                    .toArray());

            assertThat(folder.resolve(file)).hasSameTextualContentAs(samples.resolve(file));
        }
    }
}
