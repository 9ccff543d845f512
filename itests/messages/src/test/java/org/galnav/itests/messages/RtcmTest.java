package org.galnav.itests.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.NoResultException;
import org.galnav.api.format.PageCheck;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Session;
import org.galnav.api.record.ClockModel;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.record.Sisa;
import org.galnav.coding.Crc;
import org.galnav.rtcm.RtcmExporter;
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.Test;

class RtcmTest {
    private static final int WEEK = 1300;
    private static final int LATE = 604_200;
    private static final Map<String, Integer> SETS = Map.of(
            "rtcm/eph_2018-08-03.rtcm3", 34,
            "rtcm/str2_2018-07-14_weekend.rtcm3.gz", 26,
            "rtcm/oem729_2022-12-13.rtcm3", 18,
            "rtcm/has_2023-08-17.rtcm3.gz", 128,
            "ntrip/bkg_2019-02-06_v2.http", 48,
            "ntrip/body_2024-08-24.chunked", 9);

    @Test
    void everySetOfTheRealStreamsEqualsRtklibsInEveryField() throws IOException {
        for (Map.Entry<String, Integer> file : SETS.entrySet()) {
            Run run = Run.of("../samples/inputs/" + file.getKey());
            List<TruthRecord> truth = TruthRecord.read(sample(file.getKey().replaceFirst("\\..*", ".rtklibex.nav")));

            assertThat(run.problems).as(file.getKey()).isEmpty();
            assertThat(run.ephemerides().stream().map(Ephemeris::identity).distinct())
                    .hasSize(file.getValue());
            assertThat(run.ephemerides()).allMatch(set -> truth.stream().anyMatch(record -> record.isSameSetAs(set)));
            truth.forEach(record -> assertThat(run.ephemerides().stream().filter(record::isSameSetAs))
                    .anySatisfy(record::assertReproducedBy));
        }
    }

    @Test
    void realMessagesAreWrittenAgainAsTheyWereOutsideSpareBits() throws IOException {
        int rightWeeks = 0;
        for (String file :
                SETS.keySet().stream().filter(name -> name.startsWith("rtcm")).toList()) {
            Set<Bits> real = new HashSet<>(payloads(bytes(file)));
            Set<Bits> written = new HashSet<>(
                    payloads(written(Run.of("../samples/inputs/" + file).ephemerides())));

            for (Bits trapped : List.copyOf(real)) {
                if (file.contains("weekend")
                        && trapped.unsigned(18, 12) == 986
                        && trapped.unsigned(294, 14) == LATE / 60) {
                    real.remove(trapped);
                    real.add(trapped.toBuilder().put(18, 12, 985).build());
                    rightWeeks++;
                }
            }
            assertThat(written).as(file).isNotEmpty().isEqualTo(real);
        }
        assertThat(rightWeeks).isEqualTo(6);
    }

    @Test
    void theRealWeeksEndIsDatedAlikeWithoutItsObservations() throws IOException {
        String file = "rtcm/str2_2018-07-14_weekend.rtcm3.gz";

        Run run = read(payloads(bytes(file)).toArray(Bits[]::new));

        assertThat(run.ephemerides())
                .hasSameElementsAs(Run.of("../samples/inputs/" + file).ephemerides());
        assertThat(run.problems).singleElement().asString().contains("dated a week earlier");
    }

    @Test
    void observationsDateASetWhicheverComesFirst() {
        Bits trapped = set(7, WEEK + 1, LATE);
        List<Run> runs = List.of(
                read(msm(604_790), set(1, WEEK, 603_600), msm(100), trapped),
                read(trapped, msm(700), set(1, WEEK + 1, 0)),
                read(msm(700), trapped, set(1, WEEK + 1, 0)),
                read(msm(700), set(1, WEEK + 1, 0), set(7, WEEK, LATE)),
                read(msm(604_790), set(7, WEEK, LATE), msm(100), trapped));

        assertThat(runs).allSatisfy(run -> {
            assertThat(toes(run, 7)).containsExactly(GstTime.ofWeek(WEEK, LATE));
            assertThat(run.problems).isEmpty();
        });
    }

    @Test
    void aSetThatIsDaysOldStaysInThePast() {
        Run run = read(msm(430_000), set(1, WEEK, 429_000), set(7, WEEK, 600), set(8, WEEK, 518_400));

        assertThat(toes(run, 7)).containsExactly(GstTime.ofWeek(WEEK, 600));
        assertThat(toes(run, 8)).containsExactly(GstTime.ofWeek(WEEK - 1, 518_400));
    }

    @Test
    void aSetOfTheNextWeekThatIsSentEarlyKeepsItsDateWhenRepeated() {
        Run run = read(msm(604_700), set(1, WEEK, 603_600), set(7, WEEK, 0), msm(50), set(7, WEEK, 0));

        assertThat(toes(run, 7)).containsExactly(GstTime.ofWeek(WEEK + 1, 0));
    }

    @Test
    void withoutObservationsTheOtherSetsDecideAndThatIsSaid() {
        for (Run run : List.of(
                read(set(7, WEEK + 1, LATE), set(1, WEEK, 603_600)),
                read(set(1, WEEK + 1, 0), set(7, WEEK + 1, LATE)))) {
            assertThat(toes(run, 7)).containsExactly(GstTime.ofWeek(WEEK, LATE));
            assertThat(run.problems).hasSize(1);
        }
        assertThat(toes(read(set(1, WEEK, 200_000), set(7, WEEK, LATE)), 7))
                .containsExactly(GstTime.ofWeek(WEEK, LATE));
    }

    @Test
    void twoSaturdayNightsAreToldFromTheTrapByTheirNodes() {
        Bits nextWeek =
                set(7, WEEK + 1, LATE).toBuilder().put(324, 32, -84_600_000).build();

        assertThat(toes(read(set(7, WEEK, LATE), nextWeek), 7))
                .containsExactly(GstTime.ofWeek(WEEK, LATE), GstTime.ofWeek(WEEK + 1, LATE));
    }

    @Test
    void aLiveSetOfSaturdayNightWaitsOnlyUntilItIsRepeated() {
        byte[] frame = frames(set(7, WEEK, LATE));
        List<Long> given = new ArrayList<>();
        Session session = Run.PIPELINE.openLive(new DecodeListener() {});
        try (Feed feed = session.feed("caster", DecodeOptions.DEFAULT)) {
            for (int repeat = 0; repeat < 2; repeat++) {
                feed.bytes(frame, 0, frame.length);
                given.add(session.summaries().get(0).records());
            }
        }

        assertThat(given).containsExactly(0L, 2L);
    }

    @Test
    void damageIsReportedWithItsPlaceAndTheRestIsRead() {
        Bits good = set(1, WEEK, 600);
        byte[] file = frames(
                good,
                set(2, WEEK, 600),
                set(37, WEEK, 600),
                good.slice(0, 400),
                Bits.ofHex(""),
                set(3, WEEK, 604_800),
                set(4, WEEK, 600));
        file[100] ^= 1;

        Run run = Run.ofBytes(file, DecodeOptions.DEFAULT);

        assertThat(run.ephemerides()).map(set -> set.satellite().svid()).containsExactly(1, 4);
        assertThat(run.problems)
                .map(problem -> problem.place() + ": " + problem.cause())
                .containsExactly(
                        "byte 69: a message fails its checksum",
                        "byte 138: message 1046 is for satellite 37, and Galileo has 1 to 36",
                        "byte 207: message 1046 is too short",
                        "byte 269: message 1046 has a toe or toc beyond the end of the week");
    }

    @Test
    void aSetWithoutHealthIsNotWrittenAndNoTimeIsRounded() {
        Ephemeris set = read(set(1, WEEK, 600)).ephemerides().get(0);
        Ephemeris.Status unknown =
                new Ephemeris.Status(new Sisa(107), Health.UNKNOWN, OptionalDouble.empty(), OptionalDouble.empty());
        ClockModel odd = new ClockModel(set.clock().toc().plusSeconds(16), 0, 0, 0);

        assertThatThrownBy(() -> written(List.of(new Ephemeris(
                        set.satellite(), set.message(), 0, set.orbit(), set.clock(), unknown, set.origin()))))
                .isInstanceOf(NoResultException.class);
        assertThatThrownBy(() -> written(List.of(new Ephemeris(
                        set.satellite(), set.message(), 0, set.orbit(), odd, set.status(), set.origin()))))
                .hasMessageContainingAll("E01", "toc is not a whole minute");
    }

    /** A receiver keeps the last message of a satellite, and RTCM has no times to put them in order. */
    @Test
    void aWarningThatFollowedItsSetIsStillLastWhenWrittenAgain() throws IOException {
        Bits healthy = set(1, WEEK, 600);
        Bits warned = healthy.toBuilder().put(499, 2, 1).build();

        assertThat(payloads(written(read(healthy, warned, warned).ephemerides())))
                .containsExactly(healthy, warned);
    }

    /** A 1046 by the bit offsets of the standard, without the product's table. */
    private static Bits set(int svid, int week, int toe) {
        return Bits.builder(504)
                .put(0, 12, 1046)
                .put(12, 6, svid)
                .put(18, 12, week)
                .put(62, 14, toe / 60)
                .put(262, 32, 5440L << 19)
                .put(294, 14, toe / 60)
                .build();
    }

    private static Bits msm(int secondsOfWeek) {
        return Bits.builder(176)
                .put(0, 12, 1094)
                .put(24, 30, secondsOfWeek * 1000L)
                .build();
    }

    private static Run read(Bits... payloads) {
        return Run.ofBytes(frames(payloads), DecodeOptions.DEFAULT);
    }

    private static byte[] frames(Bits... payloads) {
        StringBuilder hex = new StringBuilder();
        for (Bits payload : payloads) {
            Bits frame = Bits.ofHex("D3%04X%s000000".formatted(payload.length() / 8, payload.toHex()));
            hex.append(new Crc(PageCheck.after(frame.length() - 24, Crc.CRC_24Q))
                    .sealed(frame)
                    .toHex());
        }
        return HexFormat.of().parseHex(hex);
    }

    /** Those of 1045 and 1046, with their spare bits cleared. */
    private static List<Bits> payloads(byte[] file) {
        List<Bits> payloads = new ArrayList<>();
        for (int at = 0; at + 68 <= file.length; at++) {
            int length = file[at + 2];
            if (file[at] == (byte) 0xD3
                    && file[at + 1] == 0
                    && (length == 62 || length == 63)
                    && file[at + 3] == 0x41) {
                Bits payload = Bits.ofHex(HexFormat.of().formatHex(file, at + 3, at + 3 + length));
                int spare = length == 62 ? 7 : 2;
                if (payload.unsigned(0, 12) == 1045 + length - 62) {
                    payloads.add(payload.toBuilder()
                            .put(8 * length - spare, spare, 0)
                            .build());
                }
            }
        }
        return payloads;
    }

    private static List<GstTime> toes(Run run, int svid) {
        return run.ephemerides().stream()
                .filter(set -> set.satellite().svid() == svid)
                .map(set -> set.orbit().toe())
                .toList();
    }

    private static byte[] written(List<Ephemeris> sets) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new RtcmExporter().writeBytes(sets, out);
        return out.toByteArray();
    }

    private static byte[] bytes(String file) throws IOException {
        try (InputStream raw = Files.newInputStream(sample(file))) {
            return (file.endsWith(".gz") ? new GZIPInputStream(raw) : raw).readAllBytes();
        }
    }

    private static Path sample(String file) {
        return SharedData.path("../samples/inputs/" + file);
    }
}
