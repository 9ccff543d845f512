package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.Test;

/** The inputs on which release 1.0.0 was wrong about what is in force. */
class CasesTest {
    @Test
    void theHeaderHasWhatHealthySatellitesSend() {
        assertThat(rinex("e07_e08_e32.ubx")).contains("GAL    1.4425E+02", "GAUT -9.3132257462E-10");
        assertThat(rinex("system_data_from_test_sat.txt"))
                .contains("GAL    1.9850E+02", "GAUT  9.3132257462E-10", "\n    18    18");
        assertThat(rinex("iono_stale.txt")).contains("GAL    1.9850E+02");
        assertThat(rinex("leap_BDT.rnx")).containsPattern("\n    18 +LEAP SECONDS");
    }

    @Test
    void aFixTakesNothingFromAnUnhealthySatelliteAndSaysWhyThereIsNone() {
        assertThat(Galnav.succeed("locate", file("e1.obs"), file("with_e32.rnx"))
                        .out())
                .contains("nequick")
                .isEqualTo(Galnav.succeed("locate", file("e1.obs"), file("good.rnx"))
                        .out());
        assertThat(Galnav.run("locate", file("e1.obs"), file("other_day.rnx")).err())
                .contains("without a valid ephemeris");
    }

    @Test
    void healthIsAHistory() {
        assertThat(Stream.of(579_780, 579_900, 580_020, 580_140)
                        .map(tow -> row("health_bad_ok_bad.txt", "2353:" + tow).get("healthy")))
                .containsExactly("N", "Y", "N", "N");
        assertThat(records(rinex("health_bad_ok_bad.txt"))).hasSize(3);
        assertThat(row("dummy_after_set.txt", "2353:580300"))
                .containsEntry("healthy", "N")
                .containsEntry("e1b_health", "dummy");
        assertThat(row("flag_after_gap.txt", "2353:587640")).containsEntry("healthy", "N");
        assertThat(row("older_toe_flagged.txt", "2353:580800")).containsEntry("healthy", "N");
        assertThat(row("fnav_newer_flagged.rnx", "2020-06-25T00:30:00"))
                .containsEntry("e1b_health", "ok")
                .containsEntry("e5a_health", "out_of_service");
    }

    @Test
    void aLeapSecondThatIsNotInTheTableCounts() {
        assertThat(row("leap19_past.txt", "2025-02-15T17:05:00Z")).containsEntry("time", "2025-02-15T17:05:19");
    }

    @Test
    void twoOrbitsOfOneIodNavGiveTheSameInEitherOrder() {
        Galnav.Result one = Galnav.succeed("positions", file("conflict_altered.txt"), file("conflict_genuine.txt"));
        Galnav.Result other = Galnav.succeed("positions", file("conflict_genuine.txt"), file("conflict_altered.txt"));

        assertThat(List.of(one.err(), other.err())).allMatch(err -> err.contains("conflict") && err.contains("363 km"));
        assertThat(other.out()).isEqualTo(one.out());
        assertThat(Galnav.rows(one.out()))
                .isNotEmpty()
                .allMatch(row -> row.get("healthy").equals("N"));
    }

    @Test
    void nothingIsMergedOrPassedOverInSilence() {
        assertThat(records(rinex("e34.rnx"))).hasSize(3).anyMatch(record -> record.contains(" 2.79396"));
        assertThat(Galnav.succeed("decode", file("rlm_word23.txt")).out()).contains("1 return link message");
    }

    @Test
    void theRealLogsAndRinexFilesRaiseNoConflictEvenTogether() {
        Stream<Path> inputs = Stream.of(
                        "ubx", "sbf", "pages", "rinex", "../samples/inputs/rtcm", "../samples/inputs/ntrip")
                .map(SharedData::path);
        Galnav.Result result =
                Galnav.run(Stream.concat(Stream.of("decode"), inputs).toArray());

        assertThat(result.out()).containsPattern("; [0-9]{4} ephemeris sets");
        assertThat(result.err().lines()).noneMatch(line -> line.contains("conflict"));
        assertThat(result.out()).doesNotContain("conflict");
    }

    private static Map<String, String> row(String name, String time) {
        return Galnav.rows(Galnav.succeed("positions", file(name), "--from", time, "--to", time)
                        .out())
                .get(0);
    }

    private static String rinex(String name) {
        return Galnav.succeed("decode", file(name), "--rinex", "-").out();
    }

    private static List<String> records(String rinex) {
        return Stream.of(rinex.split("END OF HEADER\\s+")[1].split("(?m)^(?=E\\d\\d )"))
                .toList();
    }

    private static Path file(String name) {
        return SharedData.path("../samples/cases/" + name);
    }
}
