package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.galnav.itests.Galnav.rows;
import static org.galnav.itests.Galnav.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The SP3 files that real excerpts and other analysis centres give. */
class Sp3ComparisonTest {
    private static final String CASES = "../samples/cases/";

    @Test
    void glonassTimeIsUtcAndAnEpochWithoutGalileoCostsNoOther() {
        Map<String, String> glonass = all(compare("rinex/ESBC00DNK_2020177_EN.rnx", "time_GLO.sp3"));
        Map<String, String> gap = all(compare("rinex/ESBC00DNK_2020177_EN.rnx", "galileo_absent_one_epoch.sp3"));

        assertThat(glonass).containsEntry("median_m", "0.865");
        assertThat(Double.parseDouble(gap.get("epochs")) / Double.parseDouble(glonass.get("epochs")))
                .isCloseTo(7 / 8.0, within(0.03));
    }

    @Test
    void aStaleCountOfEpochsIsAWarning() {
        Galnav.Result result = compare(CASES + "e01.rnx", "trimmed.sp3");

        assertThat(all(result)).containsEntry("epochs", "2");
        assertThat(result.err()).contains("trimmed.sp3: line 1: announces 3 epochs, but the file has 2");
    }

    @Test
    void utcFollowsALeapSecondThatOnlyTheNavigationDataKnows(@TempDir Path folder) throws IOException {
        Path pages = SharedData.path(CASES + "leap19_past.txt");
        Path precise = folder.resolve("utc.sp3");
        succeed("positions", pages, "--from=2025-02-15T17:05:19", "--to=2025-02-15T17:05:19", "-o", precise);
        Files.writeString(
                precise, Files.readString(precise).replace(" GAL ", " UTC ").replace("5 19.0", "5  0.0"));

        assertThat(Double.parseDouble(
                        all(succeed("positions", pages, "--compare", precise)).get("max_m")))
                .isLessThan(0.002);
    }

    private static Galnav.Result compare(String navigation, String precise) {
        return succeed("positions", SharedData.path(navigation), "--compare", SharedData.path(CASES + precise));
    }

    private static Map<String, String> all(Galnav.Result result) {
        return rows(result.out()).stream()
                .filter(row -> row.get("satellite").equals("all"))
                .findAny()
                .orElseThrow();
    }
}
