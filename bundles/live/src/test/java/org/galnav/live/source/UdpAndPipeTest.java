package org.galnav.live.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.galnav.live.task.Settings;
import org.galnav.live.task.Worker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class UdpAndPipeTest {
    private final Received received = new Received();

    @Test
    void eachDatagramArrivesWholeAndThePortIsFreeAfterwards() throws Exception {
        InetAddress loopback = InetAddress.getByName("127.0.0.1");
        int port;
        try (Worker worker = start(udp("0"));
                DatagramSocket sender = new DatagramSocket(0, loopback)) {
            Received.await(() -> received.task().state().startsWith("listening on UDP 127.0.0.1:"));
            port = Integer.parseInt(received.task().state().replaceAll(".*:", ""));
            for (int length : new int[] {3, 0, 60_000, 1}) {
                sender.send(new DatagramPacket(new byte[length], length, loopback, port));
            }
            Received.await(() -> received.pieces.size() == 3);
        }

        assertThat(received.pieces).containsExactly(3, 60_000, 1);
        assertThat(received.text()).doesNotContain("|");
        try (DatagramSocket other = new DatagramSocket(port, loopback)) {
            assertThatThrownBy(udp("" + port)::run).hasMessageStartingWith("UDP 127.0.0.1:" + port + ": cannot listen");
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aPipeIsReadFromOneWriterAfterAnotherEvenIfItIsMadeAnew(@TempDir Path folder) throws Exception {
        Path pipe = makePipe(folder.resolve("pipe"));
        Worker worker = start(new FileOrPipe(pipe, received.inlet, received.state));
        Received.await(() -> received.task().state().startsWith("reading the pipe"));
        Files.writeString(pipe, "one");
        Received.await(() -> received.text().equals("one|"));
        Files.move(makePipe(folder.resolve("next")), pipe, StandardCopyOption.ATOMIC_MOVE);

        try (OutputStream writer = Files.newOutputStream(pipe)) {
            writer.write('2');
            Received.await(() -> received.text().equals("one|2"));
            worker.close();

            assertThatThrownBy(() -> writer.write('3'))
                    .as("nobody reads any more")
                    .isInstanceOf(IOException.class);
        }
        assertThat(received.task().troubled()).isFalse();
    }

    @Test
    void aMisspeltPathGetsTheNearestName(@TempDir Path folder) throws IOException {
        Files.createFile(Files.createDirectory(folder.resolve("logs")).resolve("current.ubx"));

        assertThatThrownBy(new FileOrPipe(folder.resolve("logs/curent.ubx"), received.inlet, received.state)::run)
                .hasMessageEndingWith("no such file or folder (did you mean current.ubx?)");
        assertThatThrownBy(new FileOrPipe(folder.resolve("log/current.ubx"), received.inlet, received.state)::run)
                .hasMessageEndingWith("(did you mean logs?)");
    }

    private UdpPort udp(String address) {
        return new UdpPort(new Settings(Map.of("udp", address)), received.inlet, received.state);
    }

    private Worker start(Transport transport) {
        return new Worker("test", transport, received.state::trouble);
    }

    private static Path makePipe(Path path) throws Exception {
        assertThat(new ProcessBuilder("mkfifo", path.toString()).start().waitFor())
                .isZero();
        return path;
    }
}
