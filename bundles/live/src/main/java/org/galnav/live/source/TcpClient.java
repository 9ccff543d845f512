package org.galnav.live.source;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galnav.live.task.TaskState;

/** Reads from a TCP server. After a failure it waits, twice as long each time that no data came, and connects again. */
final class TcpClient implements Transport {
    private static final Pattern ADDRESS = Pattern.compile("(?:tcp://)?([^\\s/]+):([0-9]{1,5})");
    private static final Duration FIRST_WAIT = Duration.ofMillis(100);

    private final InetSocketAddress server;
    private final String address;
    private final int timeoutMillis;
    private final Duration longestWait;
    private final Inlet inlet;
    private final TaskState state;
    private Duration wait = FIRST_WAIT;

    TcpClient(String address, Duration timeout, Duration longestWait, Inlet inlet, TaskState state) {
        Matcher parts = ADDRESS.matcher(address);
        if (!parts.matches()) {
            throw new IllegalArgumentException("tcp must be HOST:PORT, not '" + address + "'");
        }
        this.server = InetSocketAddress.createUnresolved(parts.group(1), Integer.parseInt(parts.group(2)));
        this.address = address;
        this.timeoutMillis = (int) timeout.toMillis();
        this.longestWait = longestWait;
        this.inlet = inlet;
        this.state = state;
    }

    @Override
    public Duration run() {
        String reason = "the server closed the connection";
        // A channel's socket, since an interrupt ends its connect and its read.
        try (Socket socket = SocketChannel.open().socket()) {
            socket.connect(new InetSocketAddress(server.getHostString(), server.getPort()), timeoutMillis);
            socket.setSoTimeout(timeoutMillis);
            state.fine("connected to " + address);
            receive(socket.getInputStream());
        } catch (ClosedByInterruptException stopping) {
            return Duration.ZERO;
        } catch (UnknownHostException e) {
            reason = "unknown host";
        } catch (SocketTimeoutException e) {
            reason = "nothing came within the timeout";
        } catch (IOException e) {
            reason = String.valueOf(e.getMessage());
        }
        inlet.interrupt();
        state.trouble(address + ": " + reason + "; trying again");
        Duration pause = Collections.min(List.of(wait, longestWait));
        wait = pause.multipliedBy(2);
        return pause;
    }

    @Override
    public void close() {
        inlet.close();
    }

    private void receive(InputStream stream) throws IOException {
        byte[] block = new byte[BLOCK_BYTES];
        for (int count = stream.read(block); count >= 0; count = stream.read(block)) {
            wait = FIRST_WAIT;
            inlet.bytes(block, count);
        }
    }
}
