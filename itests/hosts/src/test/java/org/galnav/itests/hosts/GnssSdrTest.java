package org.galnav.itests.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import org.galnav.api.pipeline.ChannelSummary;
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("exam")
class GnssSdrTest {
    private static final int SYMBOLS_A_DATAGRAM = 100;

    /** An entry's system E, signal 1B, PRN 12 and 4 Msps, and the tag of its prompt. */
    private static final byte[] E12 = HexFormat.of().parseHex("0a0145" + "12023142" + "180c" + "508092f401" + "59");

    @Test
    void trackedSymbolsThatComeTwiceOverUdpGiveEachPageOnce() throws Exception {
        ByteBuffer prompts = ByteBuffer.wrap(Files.readAllBytes(SharedData.path("../samples/sdr/edge_E12.f32")))
                .order(ByteOrder.LITTLE_ENDIAN);
        InetAddress loopback = InetAddress.getByName("127.0.0.1");
        try (Exam exam = new Exam();
                DatagramSocket sender = new DatagramSocket(0, loopback)) {
            exam.configure("org.galnav.source", "sdr", Map.of("udp", "0"));
            Await.until(() -> assertThat(exam.status().tasks())
                    .anyMatch(task -> task.state().startsWith("listening")));
            int port = Integer.parseInt(exam.status().tasks().get(0).state().replaceAll(".*:", ""));

            // The pages begin at symbols 374, 874 and 1374.
            for (int first = 0; first < 2000; first += SYMBOLS_A_DATAGRAM) {
                for (int from : new int[] {first, Math.max(0, first - 150)}) {
                    byte[] datagram = entries(prompts, from);
                    sender.send(new DatagramPacket(datagram, datagram.length, loopback, port));
                }
            }

            Await.until(() -> assertThat(exam.status().sources())
                    .singleElement()
                    .satisfies(source -> assertThat(source.skipped()).containsEntry("repeated symbol", 2000L)));
            Await.until(() ->
                    assertThat(exam.pages(ChannelSummary.PageCounts::valid)).isEqualTo(3));
        }
    }

    private static byte[] entries(ByteBuffer prompts, int from) {
        ByteBuffer all = ByteBuffer.allocate(40 * SYMBOLS_A_DATAGRAM).order(ByteOrder.LITTLE_ENDIAN);
        for (int n = from; n < from + SYMBOLS_A_DATAGRAM; n++) {
            int start = all.position();
            all.put(new byte[] {10, 0}).put(E12).putDouble(prompts.getFloat(Float.BYTES * n));
            all.put(new byte[] {(byte) 0x88, 1});
            for (long counter = 16_000L * (n + 1); counter > 0; counter >>= 7) {
                all.put((byte) ((counter & 0x7F) | (counter > 0x7F ? 0x80 : 0)));
            }
            all.put(new byte[] {(byte) 0x90, 1, 1}).put(start + 1, (byte) (all.position() - start - 2));
        }
        return Arrays.copyOf(all.array(), all.position());
    }
}
