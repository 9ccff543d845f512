package org.galnav.itests.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.format.PageCheck;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Problem;
import org.galnav.api.pipeline.Session;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.SignalHealth;
import org.galnav.api.record.Sisa;
import org.galnav.api.record.TimeOffset;
import org.galnav.coding.Crc;
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.Test;

/** SBF's blocks of decoded data, against pysbf2, RTKLIB and the raw pages. */
class DecodedBlocksTest {
    private static final String ONLY_DECODED = "sbf/sbf_decoded_only_allblocks.sbf";
    private static final String MOSAIC = "../samples/inputs/sbf/mosaic_2020-11-02_fnav.sbf";
    private static final String TWELVE_SECONDS = "sbf/sbf_2025-04-01_12s_all.sbf";
    private static final DecodeOptions DECODED = DecodeOptions.DEFAULT.withInput("sbf-decoded");
    private static final String AGREES = "receiver's own record that agrees with the pages";
    private static final String LACKING =
            "receiver's own record that the pages do not give; the input sbf-decoded takes it";

    @Test
    void everySetOfRtklibsIsReproducedInEveryField() throws IOException {
        Map<String, Run> runs = Map.of(
                "../samples/inputs/sbf/sbf_decoded_only_allblocks", Run.of(ONLY_DECODED),
                "../samples/inputs/sbf/mosaic_2020-11-02_fnav", Run.of(MOSAIC),
                "sbf/sbf_2025-04-01_12s_all", Run.of(TWELVE_SECONDS, DECODED),
                "sbf/sbf_2022-06-13_inav_galnav", Run.of("sbf/sbf_2022-06-13_inav_galnav.sbf", DECODED));
        for (Map.Entry<String, Run> run : runs.entrySet()) {
            assertThat(run.getValue().problems).isEmpty();
            assertThat(TruthRecord.read(SharedData.path(run.getKey() + ".rtklibex.nav")))
                    .isNotEmpty()
                    .allSatisfy(record -> assertThat(
                                    run.getValue().ephemerides().stream().filter(record::isSameSetAs))
                            .as(run.getKey())
                            .singleElement()
                            .satisfies(record::assertReproducedBy));
        }
    }

    @Test
    void almanacsAndSystemDataEqualPysbf2s() throws IOException {
        Run run = Run.of(ONLY_DECODED);
        List<Almanac> almanacs = run.records(Almanac.class);
        List<List<Double>> expected = new ArrayList<>();
        Map<String, JsonNode> last = new HashMap<>();
        for (String line :
                Files.readAllLines(SharedData.path("../samples/inputs/sbf/sbf_decoded_only_allblocks.pysbf2.jsonl"))) {
            JsonNode block = new ObjectMapper().readTree(line);
            last.put(block.get("block").asText(), block);
            if (block.has("SVID_A")) {
                expected.add(numbers(
                        block, "SVID_A IODa t_oa SQRT_A e delta_i OMEGA_0 omega M_0 OMEGADOT a_f0 a_f1 health"));
            }
        }

        assertThat(almanacs)
                .hasSize(27)
                .allMatch(almanac -> almanac.orbit().toe().gpsWeek() == 2367);
        assertThat(almanacs)
                .zipSatisfy(
                        expected,
                        (almanac, numbers) -> assertThat(asLogged(almanac))
                                .zipSatisfy(
                                        numbers,
                                        (ours, theirs) ->
                                                assertThat(ours).isCloseTo(theirs, within(1e-9 * Math.abs(theirs)))));
        assertThat(run.records(Ionosphere.class))
                .map(data -> List.of(data.ai0(), data.ai1(), data.ai2(), (double) data.stormFlags()))
                .containsExactly(numbers(last.get("GALIon"), "a_i0 a_i1 a_i2 StormFlags"));
        assertThat(run.records(TimeOffset.class))
                .map(data -> List.of(data.a0(), data.a1(), data.reference().secondsOfWeek(), (double)
                        data.reference().gpsWeek()))
                .containsExactly(
                        numbers(last.get("GALUtc"), "A_0 A_1 t_ot WNc"),
                        numbers(last.get("GALGstGps"), "A_0G A_1G t_oG WNc"));
        assertThat(run.records(LeapSecondNotice.class))
                .map(notice -> List.of(notice.seconds(), notice.leap()))
                .containsExactly(List.of(18, new LeapSecondNotice.Leap(18, 905, 7)));
    }

    @Test
    void besideRawPagesTheyAgreeAndAddNothing() {
        Map.of(
                        MOSAIC,
                        List.of(23L, 3L),
                        TWELVE_SECONDS,
                        List.of(15L, 24L),
                        "sbf/sbf_2022-06-13_inav_galnav.sbf",
                        List.of(12L, 21L))
                .forEach((log, counts) -> {
                    Run run = Run.of(log);
                    assertThat(run.problems).as(log).isEmpty();
                    assertThat(run.summary().skipped())
                            .containsEntry(AGREES, counts.get(0))
                            .containsEntry(LACKING, counts.get(1));
                    assertThat(run.reported)
                            .noneMatch(record -> record.origin().format().equals("sbf"));
                });
    }

    /** One unit is added to a float of each block of one kind: Crs, an almanac's e, ai0, A1 and A0G. */
    @Test
    void theSmallestDifferenceFromThePagesIsReported() throws IOException {
        assertThat(problems(TWELVE_SECONDS, 4002, 88, 0x1p-5f))
                .isNotEmpty()
                .allMatch(text -> text.contains("own Ephemeris of E"));
        assertThat(problems(MOSAIC, 4003, 16, 0x1p-16f))
                .isNotEmpty()
                .allMatch(text -> text.contains("own Almanac of E"));
        assertThat(problems(MOSAIC, 4030, 16, 0x1p-2f)).hasSize(6).allMatch(text -> text.contains("own Ionosphere at"));
        assertThat(problems(MOSAIC, 4031, 16, 0x1p-50f))
                .hasSize(6)
                .allMatch(text -> text.contains("own TimeOffset at"));
        assertThat(problems(MOSAIC, 4032, 20, 0x1p-35f)).hasSize(3);
    }

    @Test
    void flagsUnknownsAndImpossibleValuesAreReadAsTheGuideSays() {
        ByteBuffer block = ByteBuffer.allocate(152).order(ByteOrder.LITTLE_ENDIAN);
        block.putShort(4, (short) 4002)
                .putInt(8, 700_000)
                .putShort(12, (short) 2300)
                .put(14, (byte) 81)
                .put(15, (byte) 2);
        block.putDouble(16, 5440.6)
                .putShort(124, (short) 2300)
                .put(133, (byte) 9)
                .put(134, (byte) 107);
        block.putShort(130, (short) 0b0111_1101_0011).putFloat(136, 0x1p-32f).putFloat(140, -2e10f);

        Ephemeris inav = read(block).ephemerides().get(0);
        Ephemeris fnav = read(block.put(15, (byte) 16)).ephemerides().get(0);

        assertThat(inav.status())
                .isEqualTo(new Ephemeris.Status(
                        new Sisa(107),
                        new Health(SignalHealth.of(0, 1), SignalHealth.UNKNOWN, SignalHealth.of(3, 0)),
                        OptionalDouble.of(0x1p-32),
                        OptionalDouble.empty()));
        assertThat(inav.origin().time()).isEqualTo(GstTime.ofGpsWeek(2300, 698));
        assertThat(fnav.status().sisa().index()).isEqualTo(9);
        assertThat(fnav.health())
                .isEqualTo(new Health(SignalHealth.UNKNOWN, SignalHealth.of(1, 1), SignalHealth.UNKNOWN));
        assertThat(read(block.putFloat(84, Float.NaN)).problems)
                .singleElement()
                .asString()
                .endsWith("byte 0: GALNav has an impossible Crc");
    }

    @Test
    void aLiveSourceWithoutPagesDoesNotWaitForItsEnd() throws Exception {
        ByteBuffer ionosphere = ByteBuffer.allocate(32).order(ByteOrder.LITTLE_ENDIAN);
        seal(
                ionosphere
                        .putShort(4, (short) 4030)
                        .put(14, (byte) 81)
                        .put(15, (byte) 2)
                        .putFloat(16, 60),
                0,
                32);
        try (Session session = Run.PIPELINE.openLive(new DecodeListener() {})) {
            session.feed("receiver", DecodeOptions.DEFAULT.withInput("sbf")).bytes(ionosphere.array(), 0, 32);
            for (int look = 0; look < 300 && session.records().isEmpty(); look++) {
                Thread.sleep(100);
                session.catchUp();
            }

            assertThat(session.records()).singleElement().hasFieldOrPropertyWithValue("ai0", 60.0);
        }
    }

    private static Run read(ByteBuffer block) {
        seal(block, 0, block.capacity());
        return Run.ofBytes(block.array(), DecodeOptions.DEFAULT);
    }

    private static List<String> problems(String log, int number, int offset, float unit) throws IOException {
        ByteBuffer file =
                ByteBuffer.wrap(Files.readAllBytes(SharedData.path(log))).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at + 8 < file.limit(); at++) {
            if (file.getChar(at) == 0x4024 && (file.getChar(at + 4) & 0x1FFF) == number) {
                file.putFloat(at + offset, file.getFloat(at + offset) + unit);
                seal(file, at, file.getChar(at + 6));
            }
        }
        return Run.ofBytes(file.array(), DecodeOptions.DEFAULT).problems.stream()
                .map(Problem::cause)
                .toList();
    }

    private static void seal(ByteBuffer file, int at, int length) {
        file.putChar(at, (char) 0x4024).putChar(at + 6, (char) length);
        Bits covered = Bits.ofHex(HexFormat.of().formatHex(file.array(), at + 4, at + length));
        file.putChar(at + 2, (char) new Crc(PageCheck.after(covered.length(), 0x11021)).compute(covered));
    }

    private static List<Double> asLogged(Almanac almanac) {
        Orbit.Elements e = almanac.orbit().elements();
        return List.of(
                almanac.satellite().svid() + 70.0,
                (double) almanac.iodA().orElseThrow(),
                almanac.orbit().toe().secondsOfWeek(),
                e.sqrtA() - Math.sqrt(29_600_000),
                e.eccentricity(),
                e.i0() / Math.PI - 56.0 / 180,
                e.omega0() / Math.PI,
                e.omega() / Math.PI,
                e.m0() / Math.PI,
                almanac.orbit().rates().omegaDot() / Math.PI,
                almanac.clock().af0(),
                almanac.clock().af1(),
                9.0
                        + 2 * almanac.health().e1b().hs()
                        + 16 * almanac.health().e5b().hs());
    }

    private static List<Double> numbers(JsonNode block, String names) {
        return Stream.of(names.split(" "))
                .map(name -> block.get(name).asDouble())
                .toList();
    }
}
