package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.galnav.testing.SharedData;
import org.galnav.testing.logs.Log;
import org.junit.jupiter.api.Test;

class MonitorTest {
    @Test
    void aSoundLogHasNoEventAndAWrongSettingIsNamed() throws IOException {
        assertThat(Galnav.succeed("monitor", Log.SHORT.path()).out()).isEqualTo("events: 0; alarms still open: 0\n");
        assertThat(Galnav.run("monitor", Log.SHORT.path(), "--site", "north").err())
                .contains("'north' is not LAT,LON,HEIGHT");
        assertThat(Galnav.run("monitor", Log.SHORT.path(), "--threshold", "orbit=1")
                        .err())
                .contains("no setting 'orbit'", "orbit.jump");
    }

    @Test
    void realWarningsAndDummyPagesAreReported() throws IOException {
        JsonNode open = new ObjectMapper()
                .readTree(Galnav.succeed("monitor", SharedData.path("../samples/cases/e07_e08_e32.ubx"), "--json")
                        .out())
                .get("open_alarms");

        assertThat(open)
                .isNotEmpty()
                .allMatch(alarm -> alarm.get("satellite").asText().equals("E32"))
                .map(alarm -> alarm.get("kind").asText())
                .containsExactly("health", "health", "old_ephemeris");
        assertThat(events(SharedData.path("sbf/sbf_2023-11-27_dummy_e5.sbf")))
                .anyMatch(event -> event.get("topic").equals("dummy"));
    }

    @Test
    void realDataYearsApartRaisesNoJumpOrStep() throws IOException {
        Path day = SharedData.path("rinex/ESBC00DNK_2020177_EN.rnx");
        List<Object> logs = new ArrayList<>(List.of(day));
        Stream.of(
                        "ubx/ubx_2024-02-02_e1b.ubx",
                        "ubx/ubx_2026-04-18_e1b_e5a_e6.ubx",
                        "sbf/sbf_2022-06-13_inav_galnav.sbf",
                        "sbf/sbf_2023-12-03_urban.sbf",
                        "pages/cssrlib_2025-02-15_inav.txt",
                        "pages/cssrlib_2024-10-31_fnav.txt")
                .map(SharedData::path)
                .forEach(logs::add);

        assertThat(events(logs.toArray()))
                .noneMatch(event -> event.get("kind").matches(".*_jump|time_offset|conflict"));
        assertThat(events(day, "--threshold", "orbit.jump=0.3"))
                .anyMatch(event -> event.get("kind").equals("orbit_jump"));
    }

    private static List<Map<String, String>> events(Object... arguments) {
        return Galnav.rows(Galnav.succeed(Stream.concat(Stream.of("monitor", "-o", "-"), Stream.of(arguments))
                        .toArray())
                .out());
    }
}
