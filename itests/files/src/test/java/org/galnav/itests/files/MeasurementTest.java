package org.galnav.itests.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.zip.GZIPInputStream;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.input.Input;
import org.galnav.api.page.MeasurementEpoch;
import org.galnav.api.page.MeasurementEpoch.Measurement;
import org.galnav.testing.logs.ReceiverMessages;
import org.junit.jupiter.api.Test;

class MeasurementTest {
    private static final GstTime TIME = GstTime.ofGpsWeek(2363, 455_887.996);
    private static final double NONE = Double.NaN;

    /** RTKLIB adds the finer digits of C/N0 that Septentrio's MeasExtra holds. */
    @Test
    void aRealLogGivesEveryRangeAndCn0ThatRtklibFinds() throws IOException {
        assertAsRtklib("ubx", "ubx_2025-04-25_coldstart_rawx", 562, 0);
        assertAsRtklib("sbf", "sbf_2025-04-01_12s_all", 12, 0.25);
    }

    private static void assertAsRtklib(String input, String name, int epochs, double cn0Step) throws IOException {
        Reading log = read(Inputs.named(input), Reading.shared(input + "/" + name + "." + input));
        Map<String, Measurement> ours = new HashMap<>();
        log.measurements.forEach(epoch -> epoch.measurements().stream()
                .filter(one -> one.pseudorange().isPresent())
                .forEach(one -> ours.put(epoch.time() + " " + one.satellite() + one.signal(), one)));
        Map<String, double[]> truth = rtklib("../samples/inputs/fix/" + name + ".rtklibex.obs.gz");

        assertThat(log.problems).isEmpty();
        assertThat(log.measurements).hasSize(epochs);
        assertThat(ours.keySet()).isEqualTo(truth.keySet());
        truth.forEach((key, values) -> {
            assertThat(ours.get(key).pseudorange().orElseThrow()).isCloseTo(values[0], within(0.000_51));
            assertThat(ours.get(key).cn0().orElseThrow()).isCloseTo(values[1], within(cn0Step));
        });
    }

    @Test
    void rawxKeepsItsFractionalEpochAndOneValidRangeOfEachGalileoSignal() {
        assertThat(read(Inputs.UBX, ReceiverMessages.ubx(0x0215, rawx())).measurements)
                .containsExactly(epoch(
                        of(7, Signal.E1B, 23e6 + 2, 42), of(7, Signal.E5A, 23e6 + 4, 44), of(8, Signal.E5B, NONE, 45)));
    }

    @Test
    void measEpochAddsSignedOffsetsToAMainSignalOfAnyKindAndLeavesOutOtherAntennas() {
        assertThat(read(Inputs.SBF, ReceiverMessages.sealedSbf(measEpoch())).measurements)
                .containsExactly(epoch(
                        of(7, Signal.E1B, 23_999_995.133, 44.75),
                        of(7, Signal.E5B, 24_000_070, NONE),
                        of(7, Signal.E5A, NONE, 10),
                        of(8, Signal.E5B, NONE, 50),
                        of(8, Signal.E1B, NONE, 20)));
    }

    @Test
    void nothingIsReadUnlessItIsWanted() {
        assertThat(Reading.of(Inputs.UBX, ReceiverMessages.ubx(0x0215, rawx())).measurements)
                .isEmpty();
        assertThat(Reading.of(Inputs.SBF, ReceiverMessages.sealedSbf(measEpoch())).measurements)
                .isEmpty();
    }

    @Test
    void shortOrScrambledMessagesAreReportedAndTheNextIsRead() {
        byte[] scrambled = measEpoch();
        scrambled[17] = (byte) 0x80;
        Reading sbf = read(
                Inputs.SBF,
                Messages.join(
                        ReceiverMessages.sealedSbf(Arrays.copyOf(measEpoch(), 60)),
                        ReceiverMessages.sealedSbf(scrambled),
                        ReceiverMessages.sealedSbf(measEpoch())));
        Reading ubx = read(
                Inputs.UBX,
                Messages.join(
                        ReceiverMessages.ubx(0x0215, Arrays.copyOf(rawx(), 60)), ReceiverMessages.ubx(0x0215, rawx())));

        assertThat(sbf.problems)
                .containsExactly(
                        "byte 0: a MeasEpoch is too short for its sub-blocks",
                        "byte 60: the receiver has scrambled this MeasEpoch, so its ranges cannot be used");
        assertThat(ubx.problems).containsExactly("byte 0: an RXM-RAWX is too short for its 7 measurements");
        assertThat(List.of(sbf.measurements.size(), ubx.measurements.size())).containsOnly(1);
    }

    /** Mutations seldom get past a checksum, so these are made before it is set. */
    @Test
    void fuzzedMessagesGiveFiniteValuesOrAProblem() {
        SplittableRandom random = new SplittableRandom(13);
        int read = 0;
        for (int round = 0; round < 2000 * Integer.getInteger("galnav.fuzz.rounds", 1); round++) {
            for (Reading log : List.of(
                    read(Inputs.UBX, ReceiverMessages.ubx(0x0215, mutated(rawx(), random))),
                    read(Inputs.SBF, ReceiverMessages.sealedSbf(mutated(measEpoch(), random))))) {
                read += log.measurements.size();
                assertThat(log.measurements.stream().flatMap(epoch -> epoch.measurements().stream()))
                        .allMatch(one -> Double.isFinite(one.pseudorange().orElse(0)));
            }
        }
        assertThat(read).isGreaterThan(1000);
    }

    private static byte[] mutated(byte[] message, SplittableRandom random) {
        for (int edits = random.nextInt(1, 8); edits > 0; edits--) {
            message[random.nextInt(message.length)] = (byte) (random.nextBoolean() ? random.nextInt() : -1);
        }
        return random.nextInt(4) > 0 ? message : Arrays.copyOf(message, 4 * random.nextInt(2, message.length / 4));
    }

    private static byte[] rawx() {
        // gnssId, svId, sigId and trkStat
        int[][] records = {
            {0, 7, 0, 1}, {2, 7, 0, 0}, {2, 7, 1, 1}, {2, 7, 8, 1}, {2, 7, 4, 7}, {2, 8, 6, 6}, {2, 40, 0, 1}
        };
        ByteBuffer payload = ByteBuffer.allocate(16 + 32 * records.length).order(ByteOrder.LITTLE_ENDIAN);
        payload.putDouble(TIME.secondsOfWeek()).putShort((short) TIME.gpsWeek()).put(11, (byte) records.length);
        for (int index = 0; index < records.length; index++) {
            int at = 16 + 32 * index;
            int[] record = records[index];
            payload.putDouble(at, 23e6 + index)
                    .put(at + 20, new byte[] {(byte) record[0], (byte) record[1], (byte) record[2]})
                    .put(at + 26, (byte) (40 + index))
                    .put(at + 30, (byte) record[3]);
        }
        return payload.array();
    }

    /** With sub-blocks that are longer than today's, as a later firmware may write them. */
    private static byte[] measEpoch() {
        ByteBuffer block = ByteBuffer.allocate(20 + 4 * 24 + 5 * 16).order(ByteOrder.LITTLE_ENDIAN);
        block.putShort(4, (short) (4027 | 1 << 13))
                .position(8)
                .putInt(455_887_996)
                .putShort((short) TIME.gpsWeek());
        block.put(new byte[] {4, 24, 16, 0, 0, 0});
        main(block, 0, 7, 21_000_000_000L, 150, 1);
        follower(block, 17, 5, 150);
        main(block, 19, 77, 24_000_000_000L, 150, 3);
        follower(block, 17, -4867, 139);
        follower(block, 21, 70_000, 255);
        follower(block, 20, -4 << 16, 0);
        main(block, 21, 78, 0, 160, 1);
        follower(block, 17, 1000, 40);
        main(block, 17 | 1 << 5, 79, 25_000_000_000L, 150, 0);
        return block.array();
    }

    private static void main(ByteBuffer block, int type, int svid, long millimetres, int cn0, int followers) {
        int at = block.position();
        block.put(new byte[] {0, (byte) type, (byte) svid, (byte) (0x50 | millimetres >> 32)})
                .putInt((int) millimetres);
        block.put(at + 15, (byte) cn0).put(at + 19, (byte) followers).position(at + 24);
    }

    private static void follower(ByteBuffer block, int type, int millimetres, int cn0) {
        block.put(new byte[] {(byte) type, 0, (byte) cn0, (byte) (0xA8 | (millimetres >> 16 & 7)), 0, 0});
        block.putShort((short) millimetres).putLong(0);
    }

    /** Range and C/N0 by time, satellite and signal. */
    private static Map<String, double[]> rtklib(String file) throws IOException {
        String text = new String(
                new GZIPInputStream(new ByteArrayInputStream(Reading.shared(file))).readAllBytes(),
                StandardCharsets.UTF_8);
        Map<String, double[]> values = new HashMap<>();
        GstTime time = null;
        for (String line : text.lines().toList()) {
            if (line.startsWith(">")) {
                time = GstTime.ofCalendar(LocalDateTime.parse("%s-%s-%sT%s:%s:%s"
                        .formatted((Object[]) line.substring(2).split(" "))));
            } else if (time != null) {
                for (int at = 3; at < line.length() - 60; at += 64) {
                    if (!line.substring(at, at + 14).isBlank()) {
                        values.put(
                                time + " " + line.substring(0, 3) + (at == 3 ? Signal.E1B : Signal.E5B), new double[] {
                                    Double.parseDouble(line.substring(at, at + 14)),
                                    Double.parseDouble(line.substring(at + 48, at + 62))
                                });
                    }
                }
            }
        }
        return values;
    }

    private static Reading read(Input input, byte[] bytes) {
        Reading reading = new Reading();
        reading.wantsMeasurements = true;
        return reading.read(input, bytes, 1 << 16);
    }

    private static MeasurementEpoch epoch(Measurement... measurements) {
        return new MeasurementEpoch("source", TIME, List.of(measurements));
    }

    private static Measurement of(int svid, Signal signal, double range, double cn0) {
        return new Measurement(new Satellite(svid), signal, known(range), known(cn0));
    }

    private static OptionalDouble known(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
