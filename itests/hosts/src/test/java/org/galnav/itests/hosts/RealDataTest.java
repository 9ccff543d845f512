package org.galnav.itests.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.record.Ephemeris;
import org.galnav.testing.SharedData;
import org.galnav.testing.logs.Nominal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only real logs and the files of a release can show. The framework makes no difference to it. */
class RealDataTest {
    private static final String RINEX_RECORD = "(?m)^E\\d\\d .*\\R(    .*\\R){7}";
    private static final String YUMA_ALMANAC = "(?s)ID:.*?week: +\\d+";

    private Exam exam;

    @BeforeEach
    void start() throws IOException {
        exam = new Exam();
    }

    @AfterEach
    void stop() {
        exam.close();
    }

    /** What a simulated log lacks: other systems' messages, dummy pages, gaps and a set that needs its outer code. */
    @Test
    void realLogsGiveLiveTheSetsThatTheyGiveAsFiles() throws Exception {
        Map<String, Integer> sets = Map.of(
                "ubx/ubx_2026-04-13_e1b_e5b_rawx.ubx", 6,
                "ubx/ubx_2025-04-25_coldstart_rawx.ubx", 19,
                "sbf/sbf_2022-06-13_inav_galnav.sbf", 41);
        for (String log : new TreeSet<>(sets.keySet())) {
            int before = exam.stored(Ephemeris.class).size();

            exam.push(SharedData.path(log)).close();

            assertThat(exam.stored(Ephemeris.class)).as(log).hasSize(before + sets.get(log));
        }
    }

    @ParameterizedTest
    @CsvSource({"3.05, galnav-2026-01-01.rnx", "4.02, version4.rnx"})
    void theFilesOfRelease100AreAddedToAndLoseNoLine(String version, String released, @TempDir Path folder)
            throws Exception {
        Path samples = SharedData.path("../samples/released-1.0.0");
        Path rinex =
                Files.write(folder.resolve("galnav-2026-01-01.rnx"), Files.readAllBytes(samples.resolve(released)));
        Path yuma = Files.write(folder.resolve("galnav.alm"), Files.readAllBytes(samples.resolve("galnav.alm")));
        List<String> oldSets = parts(rinex, RINEX_RECORD);
        List<String> oldAlmanacs = parts(yuma, YUMA_ALMANAC);
        exam.configure("org.galnav.export", "nav", Map.of("folder", folder.toString(), "rinex", version));
        Await.until(() -> assertThat(exam.configured()).hasSize(1));

        // A minute brings one set, and the almanacs of three satellites.
        exam.push("later", new Nominal(new Satellite(5), Signal.E1B, "2026-01-01T14:00", 62).symbols())
                .close();
        exam.bundle("org.galnav.live").stop();

        assertThat(oldSets).hasSize(16);
        assertThat(parts(rinex, RINEX_RECORD))
                .hasSize(17)
                .containsAll(oldSets)
                .anyMatch(set -> set.startsWith("E05 2026 01 01 14 00 00"));
        assertThat(parts(yuma, YUMA_ALMANAC))
                .hasSize(24)
                .filteredOn(almanac -> !oldAlmanacs.contains(almanac))
                .hasSize(3)
                .allMatch(almanac -> almanac.contains(" 396000.0000"));
    }

    private static List<String> parts(Path file, String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(file))
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
