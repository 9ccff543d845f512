package org.galnav.itests.osnma;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.authentication.AuthenticationStatus;
import org.galnav.api.authentication.AuthenticationSummary;
import org.galnav.api.page.Page;
import org.galnav.osnma.check.Findings;
import org.galnav.osnma.trust.Anchors;
import org.galnav.osnma.trust.KeyFiles;
import org.galnav.osnma.trust.StateFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against the official vectors and real logs, with OSNMAlib as the independent truth. */
class SamplesTest {
    private static final Map<String, String> NAMES = Map.of(
            "DONT_USE", "DO_NOT_USE",
            "EOC", "END_OF_CHAIN",
            "CREV", "CHAIN_REVOKED",
            "NPK", "NEW_PUBLIC_KEY",
            "PKREV", "PUBLIC_KEY_REVOKED",
            "NMT", "NEW_MERKLE_TREE",
            "AM", "ALERT");

    /** OSNMAlib passes through these by changing one field at a time; no satellite sent them. */
    private static final Set<String> NEVER_SENT = Set.of(
            "eoc_step2 OPERATIONAL 0 END_OF_CHAIN",
            "pkrev_step1 DO_NOT_USE 1 NOMINAL",
            "oam_step1 DO_NOT_USE 2 NOMINAL");

    private final SoftAssertions softly = new SoftAssertions();

    @TempDir
    Path folder = Path.of("");

    @Test
    void everyVectorAndLogGivesAtLeastWhatOsnmalibFindsAndNoFailure() throws IOException {
        Map<String, List<Map<String, String>>> sets = byName("authenticated");
        Map<String, List<Map<String, String>>> statuses = byName("status");
        for (Map<String, String> truth : Samples.truth("summary")) {
            String name = cell(truth, "name");
            List<Page> pages = Samples.pages(name);
            // Real logs need no keys but the built-in ones.
            String keys = cell(truth, "keys");
            TestRun run = new TestRun(
                            keys.startsWith("keys")
                                    ? Map.of()
                                    : Map.of("keys", Samples.path(keys).toString()))
                    .add(pages);

            softly.assertThat(run.failures()).as(name).isEmpty();
            assertFix(name, run.finish(), cell(truth, "ttfaf_warm"));
            assertSets(name, run, sets.getOrDefault(name, List.of()));
            assertStatuses(name, run, statuses.getOrDefault(name, List.of()));
            if (cell(truth, "ttfaf_cold").matches("[0-9]+")) {
                Path tree = Files.writeString(
                        folder.resolve("tree.xml"),
                        Files.readString(Samples.path(keys + "/OSNMA_MerkleTree.xml"))
                                .replaceAll("<PublicKey>.*</PublicKey>", ""));
                assertFix(
                        name + ", cold",
                        untilFix(new TestRun(Map.of("keys", tree.toString())), pages),
                        cell(truth, "ttfaf_cold"));
            }
        }
        softly.assertAll();
    }

    /** The benchmark takes every start second; these are the 75 that OSNMAlib was run at, with its 17 s from a page's start. */
    @Test
    void hotStartsAreOnAverageNoSlowerThanOsnmalibs() throws IOException {
        Map<String, List<Map<String, String>>> roots = byName("root_keys");
        for (Map.Entry<String, List<Map<String, String>>> sweep :
                byName("ttfaf_sweep").entrySet()) {
            String name = sweep.getKey();
            Map<String, String> root = Objects.requireNonNull(roots.get(name)).get(0);
            Path state = folder.resolve("state");
            String keys = Samples.path(name.startsWith("sbf") ? "keys/2023-08" : "vectors/" + name)
                    .toString();
            List<Page> pages = Samples.pages(name);
            double gain = 0;
            for (Map<String, String> row : sweep.getValue()) {
                GstTime start = Sky.start(pages.get(0)).nearest(Integer.parseInt(cell(row, "start_tow")));
                List<Page> rest = pages.stream()
                        .dropWhile(page -> Sky.start(page).isBefore(start))
                        .toList();
                StateFile.write(state, List.of(Bits.ofHex(cell(root, "nma_header_hex") + cell(root, "dsm_kroot_hex"))));
                TestRun run = new TestRun(Map.of("keys", keys, "state", state.toString(), "clock.error", "16"));

                double seconds = untilFix(run, rest).firstFixSeconds().orElseThrow()
                        + Sky.start(rest.get(0)).secondsSince(start);

                softly.assertThat(run.failures()).isEmpty();
                gain += Integer.parseInt(cell(row, "ttfaf_hot_best")) - seconds;
            }
            softly.assertThat(gain).as(name).isNotNegative();
        }
        softly.assertAll();
    }

    @Test
    void whatCannotBeAuthenticatedSaysWhy() throws IOException {
        Map<String, String> reasons = Map.of(
                "sbf_2022-06-13_inav_galnav", "the format of its test phase",
                "ubx_2026-04-13_e1b_e5b_rawx", "too short",
                "npk_step3", "no root key is signed with a trusted public key (they name key 8)");
        for (Map.Entry<String, String> reason : reasons.entrySet()) {
            assertThat(new TestRun(Map.of())
                            .add(Samples.pages(reason.getKey()))
                            .finish()
                            .obstacle())
                    .contains(reason.getValue());
        }
    }

    @Test
    void theBuiltInKeysAreThoseOfTheServiceCentresFiles() {
        Anchors files = KeyFiles.read(Stream.of("2023-08", "2024-01", "2025-12")
                .map(name -> Samples.path("keys/" + name))
                .toList());

        assertThat(Anchors.builtIn().merkleRoots()).isEqualTo(files.merkleRoots());
        assertThat(Anchors.builtIn().keys()).isEqualTo(files.keys());
    }

    private static AuthenticationSummary untilFix(TestRun run, List<Page> pages) {
        Findings findings = new Findings(run);
        pages.stream()
                .takeWhile(page -> findings.time(Findings.Moment.FIRST_FIX) == null)
                .forEachOrdered(page -> run.add(page, null));
        return run.finish();
    }

    private void assertFix(String name, AuthenticationSummary summary, String theirs) {
        if (!theirs.equals("none")) {
            softly.assertThat(summary.firstFixSeconds().orElse(Double.POSITIVE_INFINITY))
                    .as(name)
                    .isLessThanOrEqualTo(Double.parseDouble(theirs));
        }
    }

    private void assertSets(String name, TestRun run, List<Map<String, String>> theirs) {
        Set<String> ours = run.sets().stream()
                .map(set -> set.satellite() + " " + set.adkd() + " "
                        + (set.adkd() == 4 ? "" : set.iodNav().orElseThrow()))
                .collect(Collectors.toSet());
        softly.assertThat(theirs.stream()
                        .map(row -> cell(row, "sat") + " " + cell(row, "adkd") + " " + cell(row, "iodnav"))
                        .filter(set -> !ours.contains(set)))
                .as(name)
                .isEmpty();
    }

    /** Each of OSNMAlib's statuses is found, and no later; and none that it does not have. */
    private void assertStatuses(String name, TestRun run, List<Map<String, String>> rows) {
        Map<String, Double> ours = new HashMap<>();
        for (AuthenticationStatus status : run.list(AuthenticationStatus.class)) {
            if (status.transition() != AuthenticationStatus.Transition.UNKNOWN) {
                String text =
                        name + " " + status.service() + " " + status.chain().orElse(-1) + " " + status.transition();
                double time = Objects.requireNonNull(status.origin().time()).secondsOfWeek();
                ours.putIfAbsent(text, time);
                ours.putIfAbsent(text + " " + status.publicKey().orElse(-1), time);
            }
        }
        Set<String> theirs = new HashSet<>();
        for (Map<String, String> row : rows) {
            String text = name + " " + ourName(row, "nmas") + " " + cell(row, "cid") + " " + ourName(row, "cpks");
            theirs.add(text);
            if (!cell(row, "nmas").isEmpty() && !NEVER_SENT.contains(text)) {
                softly.assertThat(ours.getOrDefault(
                                (text + " " + cell(row, "pkid_in_force")).strip(), Double.POSITIVE_INFINITY))
                        .as(text)
                        .isLessThanOrEqualTo(Double.parseDouble(cell(row, "tow")));
            }
        }
        softly.assertThat(ours.keySet()).allMatch(text -> theirs.stream().anyMatch(text::startsWith));
    }

    private static String ourName(Map<String, String> row, String column) {
        return NAMES.getOrDefault(cell(row, column), cell(row, column));
    }

    private static Map<String, List<Map<String, String>>> byName(String table) throws IOException {
        return Samples.truth(table).stream().collect(Collectors.groupingBy(row -> cell(row, "name")));
    }

    private static String cell(Map<String, String> row, String column) {
        return Objects.requireNonNull(row.get(column));
    }
}
