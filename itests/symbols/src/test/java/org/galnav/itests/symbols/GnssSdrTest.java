package org.galnav.itests.symbols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.galnav.api.Bits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GnssSdrTest {
    private static final Sent INAV = new Sent(Run.INAV, 5, 4);
    private static final Sent FNAV = new Sent(Run.FNAV, 3, 5);
    private static final long STEP = 16_000;
    private static final String MISSING = "symbol missing by the sample counter";

    private final ByteArrayOutputStream file = new ByteArrayOutputStream();

    private void tracking(int bytes, int prn, double chipRate, long counter, double i, double q) {
        ByteBuffer record = ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
        record.putFloat(0, 1)
                .putFloat(4, 1)
                .putFloat(12, 1)
                .putFloat(20, (float) i)
                .putFloat(24, (float) q);
        record.putLong(28, counter)
                .putFloat(48, (float) chipRate)
                .putDouble(84, (double) counter)
                .putInt(92, prn);
        file.writeBytes(record.array());
    }

    private void e1(int bytes, int prn, long start, int from, int to) {
        for (int n = from; n < to; n++) {
            tracking(bytes, prn, 1.023e6, start + n * STEP + n / 40, INAV.i[n], INAV.q[n]);
        }
    }

    private void entry(char system, int prn, long counter, double prompt) {
        ByteBuffer entry = ByteBuffer.allocate(60).order(ByteOrder.LITTLE_ENDIAN);
        entry.put(new byte[] {10, 0, 10, 1, (byte) system, 0x12, 2, '1', 'B', 0x18, (byte) prn});
        entry.put(java.util.HexFormat.of().parseHex("508092f40159"))
                .putDouble(prompt)
                .put(new byte[] {(byte) 0x88, 1});
        for (long rest = counter; rest > 0; rest >>= 7) {
            entry.put((byte) (rest & 0x7F | (rest > 0x7F ? 0x80 : 0)));
        }
        entry.put(new byte[] {(byte) 0x90, 1, 1}).put(1, (byte) (entry.position() - 2));
        file.write(entry.array(), 0, entry.position());
    }

    private Run run() {
        return new Run(file.toByteArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {96, 108})
    void aGapAndDamageCostOnlyTheirOwnSymbols(int bytes) {
        e1(bytes, 19, 5000, 0, 600);
        file.writeBytes(new byte[250]);
        e1(bytes, 19, 5000, 603, 1100);
        e1(bytes, 19, 5000, 1477, 2500);
        file.writeBytes(new byte[50]);

        Run run = run();

        assertThat(run.channels()).containsExactly("E19-e1b");
        assertThat(run.places()).containsExactly(0L, 500L, 1500L, 2000L);
        assertThat(run.summary.skipped()).containsEntry(MISSING, 380L);
        assertThat(run.problems)
                .containsExactly(
                        "byte " + (599 * bytes + 96) + ": " + (154 + bytes) + " bytes are damaged, and passed over");
    }

    @Test
    void aChannelMayGoOnToAnotherSatellite() {
        e1(108, 19, 5000, 0, 1000);
        e1(108, 7, 90_000_000, 1000, 2500);

        assertThat(run().valid).map(page -> page.channel().satellite().svid()).containsExactly(19, 19, 7, 7, 7);
    }

    @ParameterizedTest
    @CsvSource({"20, true, E11-e5a", "20, false, E11-e5a", "4, true, E11-e5b"})
    void e5IsToldByItsRateAndReadFromThePartWithTheData(int milliseconds, boolean inQ, String channel) {
        Sent sent = milliseconds == 20 ? FNAV : INAV;
        for (int n = -300; n < sent.i.length * milliseconds; n++) {
            // Lock is lost in the second page, and found again after some milliseconds.
            int symbol = Math.max(0, n / milliseconds);
            boolean searching = n < 0 || (n >= 610 * milliseconds + 2 && symbol < 615);
            if (searching || (n % milliseconds == 0 && (symbol < 600 || symbol >= 615))) {
                double data = sent.i[symbol];
                tracking(
                        96, 11, 10.23e6, 12_000L * (n + 301), inQ ? sent.q[symbol] : data, inQ ? data : sent.q[symbol]);
            }
        }

        Run run = run();

        assertThat(run.channels()).containsExactly(channel);
        assertThat(run.pages().subList(run.pages().size() - 2, run.pages().size()))
                .isEqualTo(sent.pages.subList(sent.pages.size() - 2, sent.pages.size()));
        assertThat(run.pages()).startsWith(sent.pages.get(0));
        assertThat(run.symbols.size()).isEqualTo(300 / milliseconds + sent.i.length);
    }

    @Test
    void anotherSystemsDumpMakesNoGalileoSatellite() {
        IntStream.range(1, 100).forEach(n -> tracking(96, 5, 2.046e6, 4000L * n, 1, 0));

        assertThat(run().channels()).isEmpty();
        assertThat(run().summary.skipped()).containsEntry("record of another system", 99L);
    }

    @Test
    void monitorEntriesAreTakenOnceEachInTheOrderOfTheirCounters() {
        Random random = new Random(1);
        List<Integer> order = new ArrayList<>();
        for (int first = 0; first < 2500; first += 50) {
            List<Integer> burst = new ArrayList<>(IntStream.range(Math.max(0, first - 100), first + 50)
                    .boxed()
                    .toList());
            Collections.shuffle(burst, random);
            order.addAll(burst);
        }
        for (int n : order) {
            if (n != 1234) {
                entry('E', 19, (n + 1) * STEP, INAV.i[n]);
                entry('G', 19, (n + 1) * STEP, 1);
                file.writeBytes(new byte[] {10, 7, 10, 1, 0, 0x12, 2, 0, 0, 10, 0});
            }
        }

        Run run = run();

        assertThat(run.problems).isEmpty();
        assertThat(run.channels()).containsExactly("E19-e1b");
        assertThat(run.pages()).isEqualTo(INAV.pages);
        assertThat(run.summary.skipped())
                .containsEntry(MISSING, 1L)
                .containsEntry("repeated symbol", order.size() - 3L - 2499);
    }

    @Test
    void aReceiverThatIsStartedAgainIsNotTakenForRepeats() {
        for (long start : new long[] {100_000, 1}) {
            IntStream.range(0, 2500).forEach(n -> entry('E', 19, (start + n) * STEP, INAV.i[n]));
            file.writeBytes("cut".getBytes(StandardCharsets.UTF_8));
        }

        assertThat(run().pages()).hasSize(10);
        assertThat(run().problems).singleElement().asString().endsWith("3 bytes are damaged, and passed over");
    }

    @Test
    void theMonitorOfDecodedBitsIsRefusedWithTheSettingsToUse() {
        String message = "\n\1E\22\0021B\30\23 \177*x" + "01".repeat(60);

        assertThatThrownBy(() -> new Run(message.repeat(9))).hasMessageContaining("TrackingMonitor.enable_monitor");
    }

    @Test
    void realDumpsGiveThePagesThatWereSentAtTheirTimes() {
        assertPagesSent("healthy_E19.trk", "E19-e1b", 59);
        assertPagesSent("weak_E33.trk", "E33-e1b", 37);
        assertPagesSent("outage_E33.trk", "E33-e1b", 24);
        assertPagesSent("e5a_E19.trk", "E19-e5a", 6);
        assertPagesSent("healthy_E19.tlm", "E19", 54);
    }

    private static void assertPagesSent(String name, String channel, int atLeast) {
        boolean fnav = name.startsWith("e5a");
        Map<String, Bits> sent = new HashMap<>();
        new String(Run.sample(fnav ? "sdr/sent_fnav.txt" : "sdr/sent_inav.txt"), StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.split("\t", -1))
                .forEach(row ->
                        sent.put(row[2] + "@" + (Integer.parseInt(row[1]) - (fnav ? 10 : 2)), Bits.ofHex(row[5])));

        Run run = new Run(Run.sample("sdr/" + name + ".dat.gz"));

        assertThat(run.channels()).containsExactly(channel);
        assertThat(run.problems).isEmpty();
        assertThat(run.valid).hasSizeGreaterThanOrEqualTo(atLeast).allSatisfy(page -> {
            Bits truth = sent.get(page.channel().satellite().svid() + "@"
                    + (int) page.time().orElseThrow().secondsOfWeek());
            assertThat(page.bits().slice(0, 114)).isEqualTo(truth.slice(0, 114));
            assertThat(page.bits().slice(120, 106)).isEqualTo(truth.slice(120, 106));
        });
    }

    @Test
    void theRealDatagramsHoldTheSymbolsOfTheDump() {
        Run monitor = new Run(Run.sample("sdr/healthy_E19_first8000.trackingmonitor.udp.gz"));
        byte[] dump = new Run(Run.sample("sdr/healthy_E19.trk.dat.gz")).symbols.toByteArray();
        byte[] symbols = monitor.symbols.toByteArray();

        assertThat(monitor.problems).isEmpty();
        assertThat(monitor.summary.skipped()).isEqualTo(Map.of("repeated symbol", 8000L - 187));
        assertThat(IntStream.range(0, 187)).allMatch(n -> symbols[n] * dump[779 + n] > 0);
    }
}
