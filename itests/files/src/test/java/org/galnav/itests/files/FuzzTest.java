package org.galnav.itests.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.input.Input;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.testing.logs.ReceiverMessages;
import org.junit.jupiter.api.Test;

/**
 * Mutates real files for every input. {@code -Dgalnav.fuzz.rounds=N} makes each test N times as long, with new
 * mutations.
 */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("galnav.fuzz.rounds", 1);
    private static final int SAMPLE_BYTES = 3000;

    private static final Map<String, List<String>> SAMPLES = Map.of(
            "ubx", List.of("ubx/x20p_2026-03-07_gpsd.ubx", "ubx/ubx_2026-04-18_e1b_e5a_e6.ubx"),
            "sbf", List.of("sbf/sbf_2023-12-03_urban.sbf"),
            "cssrlib", List.of("pages/cssrlib_2025-02-15_fnav.txt"),
            "osnma", List.of("pages/osnma_tv_2023-08-16.csv"),
            "i8", List.of("symbols/synth_e5a_E19.i8"),
            "f32", List.of("symbols/synth_e5a_E19.i8"),
            "bits", List.of("symbols/sim_e1b_prn21_hard.txt"),
            "getr", List.of("giove/generx_091015_165117.nav", "giove/generx_091015_165117.meas"),
            "yuma", List.of("almanac/gps_orekit_yuma.txt"),
            "rinex", List.of("rinex/ceda2100.18e", "rinex/CEDA00USA_2018210_MN.rnx"));

    private static final List<String> TOKENS = List.of(
            "\n",
            "\r",
            ",",
            ";",
            "\t",
            " ",
            "\"",
            "#",
            ">",
            "E",
            "$@",
            "-",
            ".",
            "0",
            "9",
            "99999999999",
            "E+99",
            "E-99",
            "e999",
            "NaN",
            "\uFEFF",
            "٣",
            "İ",
            "\0",
            "FNAV",
            "  ",
            ":",
            "*",
            "4095");

    private static final Map<String, List<byte[]>> LOADED = new HashMap<>();

    /** Not a jqwik property, which would fail as exhausted where the real data is absent instead of being skipped. */
    @Test
    void noMutationOfAFileBreaksItsReader() {
        SplittableRandom random = new SplittableRandom(8);
        for (int round = 0; round < 80 * ROUNDS; round++) {
            for (Input input : Inputs.ALL) {
                List<byte[]> samples = LOADED.computeIfAbsent(input.name(), FuzzTest::samples);
                byte[] file = mutated(samples.get(random.nextInt(samples.size())), random);
                check(input, file, mutated(samples.get(samples.size() - 1), random), random);
            }
        }
    }

    /** Mutations seldom get past a checksum, so these are made before it is set. */
    @Property(tries = 150, seed = "8")
    void noContentOfAnIntactMessageBreaksItsReader(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int round = 0; round < 20 * ROUNDS; round++) {
            byte[] content = new byte[8 + 4 * random.nextInt(14)];
            for (int i = 0; i < content.length; i++) {
                content[i] = (byte) (random.nextBoolean() ? random.nextInt() : random.nextInt(-1, 9));
            }
            int type = List.of(0x0213, 0x0215, 0x0107, 0x0120, 0x0125).get(random.nextInt(5));
            check(
                    Inputs.UBX,
                    ReceiverMessages.ubx(type, Arrays.copyOf(content, content.length - random.nextInt(9))),
                    content,
                    random);
            ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN).putShort(4, (short) random.nextInt(4022, 4025));
            check(Inputs.SBF, ReceiverMessages.sealedSbf(content), content, random);
        }
    }

    @Property(tries = 100, seed = "8")
    void noDecodedDataInAnIntactMessageBreaksItsReader(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int round = 0; round < 3 * ROUNDS; round++) {
            byte[] stream = new byte[0];
            for (int message = 0; message < 6; message++) {
                byte[] payload = new byte[random.nextInt(8) == 0 ? random.nextInt(2, 64) : 63];
                random.nextBytes(payload);
                int number = List.of(1045, 1046, 1097).get(random.nextInt(3));
                ByteBuffer.wrap(payload).putShort((short) (number << 4 | random.nextInt(10)));
                stream = Messages.join(stream, Messages.rtcm(payload));
            }
            check(Inputs.RTCM, stream, stream, random);

            // Zero is a value that nearly every field can hold.
            ByteBuffer block = ByteBuffer.allocate(152).order(ByteOrder.LITTLE_ENDIAN);
            int number = List.of(4002, 4003, 4030, 4031, 4032).get(random.nextInt(5));
            block.putShort(4, (short) number)
                    .putShort(12, (short) 2300)
                    .put(14, (byte) 81)
                    .put(15, (byte) 2);
            block.putDouble(16, number == 4002 ? 5440 : 0)
                    .put(57, (byte) 75)
                    .putShort(124, (short) 2300)
                    .put(130, (byte) 0x11);
            random.ints(4, 8, 152).forEach(at -> block.put(at, (byte) random.nextInt()));
            int length = random.nextInt(4) == 0 ? 4 * random.nextInt(2, 38) : 152;
            check(Inputs.SBF, ReceiverMessages.sealedSbf(Arrays.copyOf(block.array(), length)), stream, random);
        }
    }

    private static void check(Input input, byte[] file, byte[] companion, SplittableRandom random) {
        input.recognise(file);
        Reading whole = read(input, file, companion, Integer.MAX_VALUE);
        Reading inBlocks = read(input, file, companion, random.nextInt(1, 300));

        assertThat(inBlocks.outcome()).as("%s in blocks", input.name()).isEqualTo(whole.outcome());
        assertThat(whole.problems).allMatch(problem -> problem.length() < 250);
        List<Ephemeris> writable = whole.distinct(Ephemeris.class).stream()
                .filter(set -> set.health().known())
                .toList();
        if (!writable.isEmpty()) {
            Reading back = Reading.of(Inputs.RINEX, Written.rinex(random.nextInt(3, 5), whole.records));
            assertThat(back.problems).isEmpty();
            assertThat(back.distinct(Ephemeris.class)).hasSameSizeAs(writable);
        }
        if (!whole.distinct(Almanac.class).isEmpty()) {
            assertThat(read(Inputs.YUMA, Written.yuma(whole.records).getBytes(StandardCharsets.UTF_8), companion, 999)
                            .problems)
                    .isEmpty();
        }
    }

    private static Reading read(Input input, byte[] file, byte[] companion, int block) {
        Reading reading = new Reading();
        reading.referenceTime = GstTime.ofGpsWeek(2353, 0);
        reading.companions.put("test.meas", companion);
        try {
            reading.read(input, file, block);
        } catch (GalnavException refusal) {
            reading.problem("refused", refusal.getMessage());
        }
        return reading;
    }

    private static List<byte[]> samples(String input) {
        if (input.equals("gsc")) {
            return List.of(GscAlmanacTest.FILE.getBytes(StandardCharsets.UTF_8));
        }
        if (input.equals("rtcm")) {
            return Stream.of(
                            "rtcm/eph_2018-08-03.rtcm3",
                            "ntrip/bkg_2019-02-06_v2.http",
                            "ntrip/body_2024-08-24.chunked")
                    .map(name -> Arrays.copyOf(Reading.shared("../samples/inputs/" + name), SAMPLE_BYTES))
                    .toList();
        }
        if (!SAMPLES.containsKey(input)) {
            return ReceiverSamples.of(input);
        }
        Stream<byte[]> files = SAMPLES.get(input).stream().map(Reading::shared);
        if (input.equals("yuma")) {
            files = files.map(gps -> new String(gps, StandardCharsets.UTF_8)
                    .replace("5153.", "5440.")
                    .getBytes(StandardCharsets.UTF_8));
        } else if (input.equals("rinex")) {
            List<NavRecord> records =
                    Reading.of(Inputs.RINEX, Reading.shared("rinex/BRD400DLR_2023071_v4.rnx")).records;
            files = Stream.concat(
                    files, Stream.of(3, 4).map(v -> Written.rinex(v, records).getBytes(StandardCharsets.UTF_8)));
        }
        return files.map(file -> Arrays.copyOf(file, Math.min(file.length, SAMPLE_BYTES)))
                .toList();
    }

    private static byte[] mutated(byte[] sample, SplittableRandom random) {
        byte[] file = sample;
        for (int edits = random.nextInt(1, 12); edits > 0 && file.length > 0; edits--) {
            int at = random.nextInt(file.length);
            int from = random.nextInt(sample.length);
            byte[] insert = switch (random.nextInt(4)) {
                case 0 -> new byte[] {(byte) random.nextInt()};
                case 1 -> new byte[] {(byte) random.nextInt('0', '9' + 1)};
                case 2 -> Arrays.copyOfRange(sample, from, from + random.nextInt(Math.min(200, sample.length - from)));
                default -> TOKENS.get(random.nextInt(TOKENS.size())).getBytes(StandardCharsets.UTF_8);
            };
            int end = Math.min(file.length, at + (random.nextInt(4) > 0 ? insert.length : random.nextInt(100)));
            file = Messages.join(Arrays.copyOf(file, at), insert, Arrays.copyOfRange(file, end, file.length));
        }
        return file;
    }
}
