package org.galnav.itests.messages;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.page.PageHeader;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.SignalHealth;
import org.galnav.api.record.TimeOffset;
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.Test;

class RealLogsTest {
    @Test
    void everyPageAndEverySetIsFound() {
        assertFound("ubx/ubx_2024-02-02_e1b.ubx", 10284, 29);
        assertFound("ubx/ubx_2025-04-25_coldstart_rawx.ubx", 2994, 19);
        assertFound("ubx/ubx_2026-04-13_e1b_e5b_rawx.ubx", 530, 5);
        assertFound("ubx/ubx_2026-04-18_e1b_e5a_e6.ubx", 13473, 92);
        assertFound("ubx/x20p_2026-03-07_gpsd.ubx", 73, 3);
        assertFound("sbf/sbf_2022-06-13_inav_galnav.sbf", 26691, 41);
        assertFound("sbf/sbf_2023-11-27_dummy_e5.sbf", 19230, 27);
        assertFound("sbf/sbf_2023-12-03_urban.sbf", 8015, 22);
        assertFound("sbf/sbf_2025-04-01_12s_all.sbf", 114, 9);
        assertFound("sbf/sbf_decoded_only_allblocks.sbf", 0, 12);
        assertFound("sbf/sbf_2023-08-19_cnav.sbf", 0, 0);
        assertFound("pages/cssrlib_2025-02-15_inav.txt", 33658, 44);
        assertFound("pages/cssrlib_2025-02-15_fnav.txt", 3384, 44);
        assertFound("pages/cssrlib_2024-10-31_fnav.txt", 6622, 48);
        assertFound("pages/osnma_tv_2023-08-16.csv", 15600, 63);
    }

    private static void assertFound(String log, int pages, int sets) {
        Run plain = Run.of(log, DecodeOptions.DEFAULT.withRecovery(false));

        assertThat(plain.validPages().size()).isEqualTo(pages);
        assertThat(plain.ephemerides())
                .hasSize(sets)
                .allMatch(set -> set.health().known());
        assertThat(Run.of(log).sets().containsAll(plain.sets())).isTrue();
    }

    /** A receiver's own records include some that it decoded before the log began. */
    @Test
    void everyTruthRecordWhosePagesAreInTheLogIsReproduced() throws IOException {
        assertReproduced("ubx/ubx_2024-02-02_e1b.ubx", "ubx/ubx_2024-02-02_e1b.rtklibex.nav");
        assertReproduced("ubx/ubx_2025-04-25_coldstart_rawx.ubx", "ubx/ubx_2025-04-25_coldstart_rawx.rtklibex.nav");
        assertReproduced("ubx/ubx_2026-04-13_e1b_e5b_rawx.ubx", "ubx/ubx_2026-04-13_e1b_e5b_rawx.rtklibex.nav");
        assertReproduced("ubx/ubx_2026-04-18_e1b_e5a_e6.ubx", "ubx/ubx_2026-04-18_e1b_e5a_e6.rtklibex.nav");
        assertReproduced("sbf/sbf_2022-06-13_inav_galnav.sbf", "sbf/sbf_2022-06-13_inav_galnav.rtklibex.nav");
        assertReproduced("sbf/sbf_2023-11-27_dummy_e5.sbf", "sbf/sbf_2023-11-27_dummy_e5.rtklibex.nav");
        assertReproduced("sbf/sbf_2023-12-03_urban.sbf", "sbf/sbf_2023-12-03_urban.rtklibex.nav");
        assertReproduced("sbf/sbf_2025-04-01_12s_all.sbf", "sbf/sbf_2025-04-01_12s_all.rtklibex.nav");
        assertReproduced("pages/cssrlib_2025-02-15_inav.txt", "pages/cssrlib_2025-02-15.sbf2rin.nav");
        assertReproduced("pages/cssrlib_2025-02-15_fnav.txt", "pages/cssrlib_2025-02-15.sbf2rin.nav");
        assertReproduced("pages/cssrlib_2024-10-31_fnav.txt", "pages/cssrlib_2024-10-31_fnav.rtklibex.nav");
        assertReproduced("pages/osnma_tv_2023-08-16.csv", "pages/osnma_tv_2023-08-16.rtklibex.nav");
    }

    private static void assertReproduced(String log, String truth) throws IOException {
        Run run = Run.of(log);
        Map<List<Object>, Set<Integer>> parts = partsBySet(run);
        List<TruthRecord> expected = TruthRecord.read(SharedData.path(truth)).stream()
                .filter(record ->
                        parts.getOrDefault(List.of(record.satellite(), record.message(), record.iodNav()), Set.of())
                                        .size()
                                == 4)
                .toList();

        assertThat(expected).isNotEmpty();
        for (TruthRecord record : expected) {
            assertThat(run.ephemerides().stream().filter(record::isSameSetAs))
                    .singleElement()
                    .satisfies(record::assertReproducedBy);
        }
    }

    @Test
    void ionosphereAndTimeDataEqualTheReceiversOwn() throws IOException {
        Run run = Run.of("sbf/sbf_2025-04-01_12s_all.sbf");
        Map<String, JsonNode> blocks = new HashMap<>();
        for (String line : Files.readAllLines(SharedData.path("sbf/sbf_2025-04-01_12s_all.receiver.jsonl"))) {
            JsonNode block = new ObjectMapper().readTree(line);
            blocks.put(block.get("block").asText(), block);
        }
        JsonNode ion = blocks.get("GALIon");
        JsonNode utc = blocks.get("GALUtc");

        assertThat(run.records(Ionosphere.class))
                .map(data -> List.of(data.ai0(), data.ai1(), data.ai2()))
                .containsExactly(numbers(ion, "a_i0", "a_i1", "a_i2"));
        assertThat(run.records(TimeOffset.class))
                .map(data -> List.of(data.a0(), data.a1(), data.reference().secondsOfWeek()))
                .contains(numbers(utc, "A_0", "A_1", "t_ot"));
        assertThat(run.records(TimeOffset.class))
                .allMatch(data -> data.reference().gpsWeek() == 2360);
        assertThat(run.records(LeapSecondNotice.class))
                .map(LeapSecondNotice::leap)
                .containsExactly(new LeapSecondNotice.Leap(18, 905, 7));
    }

    @Test
    void bothMessagesGiveTheSameTimeOffsetsFromTheirDifferentLayouts() {
        assertThat(Run.of("pages/cssrlib_2025-02-15_fnav.txt").records(TimeOffset.class))
                .map(TimeOffset::key)
                .hasSize(2)
                .hasSameElementsAs(Run.of("pages/cssrlib_2025-02-15_inav.txt").records(TimeOffset.class).stream()
                        .map(TimeOffset::key)
                        .toList());
    }

    @Test
    void bothMessagesGiveTheSameAlmanacOrbits() {
        List<Almanac> inav = Run.of("pages/cssrlib_2025-02-15_inav.txt").records(Almanac.class);
        int compared = 0;
        for (Almanac fnav : Run.of("pages/cssrlib_2025-02-15_fnav.txt").records(Almanac.class)) {
            for (Almanac other : inav) {
                if (other.satellite().equals(fnav.satellite())
                        && other.orbit().toe().equals(fnav.orbit().toe())) {
                    assertThat(fnav.orbit()).isEqualTo(other.orbit());
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(100);
    }

    @Test
    void anUnhealthySatelliteWithoutOsnmaThatDepartsFromTheScheduleStillGivesItsSets() {
        assertThat(Run.of("ubx/ubx_2024-02-02_e1b.ubx").ephemerides())
                .filteredOn(set -> set.satellite().svid() == 14)
                .hasSize(2)
                .allMatch(
                        set -> set.health().bits() == 130 && set.health().e5a().equals(SignalHealth.UNKNOWN));
    }

    @Test
    void anyBitOfARealPageThatTheCrcCoversIsNoticedWhenFlipped() {
        Bits page = Run.of("ubx/ubx_2024-02-02_e1b.ubx").pages.get(0).bits();
        for (int bit = 0; bit < page.length(); bit++) {
            Bits flipped = page.toBuilder().put(bit, 1, page.get(bit) ? 0 : 1).build();
            boolean covered = bit < 114 || (bit >= 120 && bit < 226);
            assertThat(Run.INAV.inspect(flipped).kind() == PageHeader.Kind.FAILED)
                    .as("bit %d", bit)
                    .isEqualTo(covered);
        }
    }

    @Test
    void logsJoinedInAnyOrderGiveTheSetsOfEach() throws IOException {
        List<String> logs = List.of(
                "ubx/ubx_2026-04-18_e1b_e5a_e6.ubx",
                "ubx/ubx_2024-02-02_e1b.ubx",
                "ubx/ubx_2026-04-13_e1b_e5b_rawx.ubx",
                "ubx/x20p_2026-03-07_gpsd.ubx",
                "ubx/ubx_2025-04-25_coldstart_rawx.ubx");
        for (int seed = 0; seed < 6; seed++) {
            List<String> order = new ArrayList<>(logs);
            Collections.shuffle(order, new Random(seed));
            ByteArrayOutputStream joined = new ByteArrayOutputStream();
            Set<List<Object>> expected = new HashSet<>();
            for (String log : order) {
                joined.write(Files.readAllBytes(SharedData.path(log)));
                expected.addAll(Run.of(log).sets());
            }

            Set<List<Object>> found =
                    Run.ofBytes(joined.toByteArray(), DecodeOptions.DEFAULT).sets();

            assertThat(expected.stream().filter(set -> !found.contains(set)).map(set -> set.subList(0, 3)))
                    .as("lost in %s", order)
                    .isEmpty();
            assertThat(found).hasSameSizeAs(expected);
        }
    }

    private static List<Double> numbers(JsonNode block, String... names) {
        return Stream.of(names).map(name -> block.get(name).asDouble()).toList();
    }

    private static Map<List<Object>, Set<Integer>> partsBySet(Run run) {
        return Pages.only(run.pages, 1, 2, 3, 4).stream()
                .collect(Collectors.groupingBy(
                        page -> List.of(
                                page.channel().satellite(),
                                page.format().equals("inav") ? Ephemeris.Message.INAV : Ephemeris.Message.FNAV,
                                Pages.iodNav(page)),
                        Collectors.mapping(Pages::type, Collectors.toSet())));
    }
}
