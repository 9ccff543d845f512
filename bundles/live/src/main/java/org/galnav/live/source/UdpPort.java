package org.galnav.live.source;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.DatagramChannel;
import java.time.Duration;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galnav.api.GalnavException;
import org.galnav.live.task.Settings;
import org.galnav.live.task.TaskState;

/** Listens for datagrams, and passes each on whole and in one piece. */
final class UdpPort implements Transport {
    private static final Pattern ADDRESS = Pattern.compile("(?:udp://)?(?:([^\\s/@]+):)?([0-9]{1,5})");
    private static final int LONGEST_DATAGRAM = 1 << 16;

    /** Nothing slows a sender down, so what comes while another source is decoded must wait in the system. */
    private static final int WAITING_BYTES = 4 << 20;

    private final InetSocketAddress address;
    private final Inlet inlet;
    private final TaskState state;

    UdpPort(Settings settings, Inlet inlet, TaskState state) {
        Matcher parts = ADDRESS.matcher(settings.text("udp"));
        if (!parts.matches()) {
            throw settings.wrongAddress("udp", "PORT or HOST:PORT");
        }
        this.address = InetSocketAddress.createUnresolved(
                Objects.requireNonNullElse(parts.group(1), "127.0.0.1"), Integer.parseInt(parts.group(2)));
        this.inlet = inlet;
        this.state = state;
    }

    @Override
    public Duration run() {
        String host = address.getHostString();
        try (DatagramChannel channel = DatagramChannel.open()) {
            InetSocketAddress local = new InetSocketAddress(host, address.getPort());
            if (local.isUnresolved()) {
                throw new UnknownHostException("unknown host");
            }
            channel.setOption(StandardSocketOptions.SO_RCVBUF, WAITING_BYTES).bind(local);
            state.fine("listening on UDP " + host + ":" + channel.socket().getLocalPort());
            ByteBuffer datagram = ByteBuffer.allocate(LONGEST_DATAGRAM);
            while (true) {
                channel.receive(datagram.clear());
                if (datagram.position() > 0) {
                    inlet.bytes(datagram.array(), datagram.position());
                }
            }
        } catch (ClosedByInterruptException stopping) {
            return Duration.ZERO;
        } catch (IOException e) {
            throw GalnavException.ofFile("UDP " + host + ":" + address.getPort(), "listen", e);
        }
    }

    @Override
    public void close() {
        inlet.close();
    }
}
