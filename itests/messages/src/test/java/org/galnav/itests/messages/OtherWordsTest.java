package org.galnav.itests.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.galnav.itests.messages.Pages.E11;

import java.util.ArrayList;
import java.util.List;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.format.PageCheck;
import org.galnav.api.page.Page;
import org.galnav.api.record.IntegritySupport;
import org.galnav.api.record.Origin;
import org.galnav.api.record.ReducedEphemeris;
import org.galnav.api.record.ReturnLinkMessage;
import org.galnav.api.record.SecondarySync;
import org.galnav.coding.Crc;
import org.junit.jupiter.api.Test;

/** Word 22, the return link and the secondary synchronisation patterns. */
class OtherWordsTest {
    private static final GstTime NOW = GstTime.ofWeek(1300, 36_000);

    private final List<Page> pages = new ArrayList<>(Pages.sent(Pages.ephemeris(E11, 1, NOW, 1), Signal.E1B, NOW, 30));

    @Test
    void theIntegrityMessageOfTheIcdPassesItsCrcAndFailsWithOneBitChanged() {
        String example = "010110" + "000" + "01".repeat(43) + "0" + "1011001011110100110101101010111";

        assertThat(integrity(Bits.ofBinary(example + "1")))
                .singleElement()
                .matches(message -> message.constellation() == 0 && message.parameters() == null);
        assertThat(integrity(Bits.ofBinary(example + "0"))).isEmpty();
    }

    @Test
    void serviceLevel3HasItsParameters() {
        Bits word = Bits.builder(128)
                .put(0, 6, 22)
                .put(6, 3, 1)
                .put(9, 3, 2)
                .put(12, 12, 1299)
                .put(24, 9, 335)
                .put(34, 32, 0xC000_0001L)
                .put(66, 24, 0xBCF368)
                .build();
        GstTime from = GstTime.ofWeek(1299, 603_000);

        assertThat(integrity(new Crc(PageCheck.after(96, 0x1814141ABL)).sealed(word)))
                .map(IntegritySupport::parameters)
                .containsExactly(new IntegritySupport.Parameters(
                        new TimeSpan(from, from.plusSeconds(86_400)), List.of(1, 2, 32), 1e-4, 2e-5, 6, 1, 0.6));
    }

    @Test
    void aReturnLinkMessageNeedsAllItsPartsInARow() {
        long[] parts = {0x2_9C123, 0x456AB, 0xCDEF0, 0x18000};
        for (int i = 0; i < parts.length; i++) {
            long part = parts[i];
            pages.set(4 + i, Pages.changed(pages.get(4 + i), bits -> bits.put(178, 22, part)));
        }

        assertThat(Run.stamped(pages).records(ReturnLinkMessage.class))
                .containsExactly(new ReturnLinkMessage(
                        Bits.ofHex("9C123456ABCDEF0"), 1, Bits.ofHex("8000"), Origin.of(pages.get(4))));
        pages.remove(6);
        assertThat(Run.stamped(pages).records(ReturnLinkMessage.class)).isEmpty();
    }

    @Test
    void realReturnLinkMessagesAreShortAndLongAndAllHaveEvenParity() {
        List<Run> runs =
                List.of(Run.of("sbf/sbf_2023-11-27_dummy_e5.sbf"), Run.of("ubx/ubx_2026-04-18_e1b_e5a_e6.ubx"));

        assertThat(runs.stream()
                        .flatMap(run -> run.records(ReturnLinkMessage.class).stream())
                        .map(message -> message.parameters().length()))
                .hasSizeGreaterThan(300)
                .containsOnly(16, 96);
        assertThat(runs).noneMatch(run -> run.summary().skipped().containsKey("return-link message with odd parity"));
    }

    @Test
    void syncPatternsAreReportedOnlyOfSatellitesThatSendThem() {
        assertThat(Run.of("sbf/sbf_2022-06-13_inav_galnav.sbf").records(SecondarySync.class))
                .isEmpty();
        assertThat(Run.of("pages/cssrlib_2025-02-15_inav.txt").records(SecondarySync.class))
                .isNotEmpty()
                .allMatch(seen -> seen.origin().time().secondsOfWeek() % 6 == 2 * seen.pattern() - 1);
    }

    @Test
    void word16AloneGivesAReducedRecordOfUnknownHealthAndNoEphemeris() {
        Run run = Run.stamped(Pages.only(pages, 16));

        assertThat(run.ephemerides()).isEmpty();
        assertThat(run.records(ReducedEphemeris.class))
                .singleElement()
                .matches(set -> set.orbit().toe().equals(NOW.plusSeconds(1))
                        && !set.health().healthy());
    }

    private List<IntegritySupport> integrity(Bits word) {
        return Run.stamped(List.of(Pages.withWord(pages.get(9), word))).records(IntegritySupport.class);
    }
}
