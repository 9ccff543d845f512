package org.galnav.live.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.galnav.live.task.Settings;
import org.galnav.live.task.Worker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TcpLinkTest {
    private final Received received = new Received();

    @Test
    void theWaitDoublesUpToItsLimitAndStartsOverAfterData() throws Exception {
        try (ServerSocket server = listen()) {
            Reconnecting client = client(server, Duration.ofSeconds(30));
            List<Long> waits = new ArrayList<>();
            for (String reply : List.of("", "", "", "", "data", "")) {
                CompletableFuture<Duration> attempt = CompletableFuture.supplyAsync(client::run);
                try (Socket socket = server.accept()) {
                    socket.getOutputStream().write(reply.getBytes(StandardCharsets.UTF_8));
                }
                waits.add(attempt.get().toMillis());
            }

            assertThat(waits).containsExactly(100L, 200L, 400L, 500L, 100L, 200L);
            assertThat(received.text()).startsWith("data|");
        }
    }

    @Test
    void aSilentServerIsGivenUp() throws IOException {
        try (ServerSocket server = listen()) {
            client(server, Duration.ofMillis(100)).run();

            assertThat(received.task().state()).endsWith("nothing came within the timeout; trying again");
        }
    }

    @Test
    void closingTheWorkerClosesTheConnection() throws IOException {
        try (ServerSocket server = listen()) {
            Worker worker = new Worker("test", client(server, Duration.ofHours(1)), received.state::trouble);
            try (Socket socket = server.accept()) {
                worker.close();

                socket.setSoTimeout(10_000);
                assertThat(socket.getInputStream().read()).isEqualTo(-1);
                assertThat(received.task().troubled()).isFalse();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"localhost", "5000", "localhost:port", "localhost:70000"})
    void anAddressThatIsNoneIsRefused(String address) {
        assertThatThrownBy(() -> TcpLink.of(new Settings(Map.of("tcp", address, "timeout", 1))))
                .isInstanceOf(IllegalArgumentException.class);
    }

    private Reconnecting client(ServerSocket server, Duration timeout) {
        Settings settings =
                new Settings(Map.of("tcp", "127.0.0.1:" + server.getLocalPort(), "timeout", timeout.toMillis() / 1e3));
        return new Reconnecting(TcpLink.of(settings), Duration.ofMillis(500), received.inlet, received.state);
    }

    private static ServerSocket listen() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
    }
}
