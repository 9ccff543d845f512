package org.galnav.live.source;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galnav.live.task.Settings;

/** A TCP server that sends as soon as it is connected. */
record TcpLink(String address, InetSocketAddress server, Duration timeout) implements Link {
    private static final Pattern ADDRESS = Pattern.compile("(?:tcp://)?([^\\s/@]+):([0-9]{1,5})");

    static TcpLink of(Settings settings) {
        Matcher parts = ADDRESS.matcher(settings.text("tcp"));
        if (!parts.matches()) {
            throw settings.wrongAddress("tcp", "HOST:PORT");
        }
        return new TcpLink(
                parts.group(),
                InetSocketAddress.createUnresolved(parts.group(1), Integer.parseInt(parts.group(2))),
                settings.seconds("timeout"));
    }

    @Override
    public InputStream open() throws IOException {
        return connect().getInputStream();
    }

    /** A channel's socket, since an interrupt ends its connect and its read. */
    Socket connect() throws IOException {
        Socket socket = SocketChannel.open().socket();
        try {
            socket.connect(new InetSocketAddress(server.getHostString(), server.getPort()), (int) timeout.toMillis());
            socket.setSoTimeout((int) timeout.toMillis());
            return socket;
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }
}
