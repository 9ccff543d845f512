package org.galnav.itests.hosts;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;

/** A receiver's TCP port, on loopback. */
final class Receiver implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 180_000;

    private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
    private Socket client;

    Receiver() throws IOException {
        server.setSoTimeout(PATIENCE_MILLIS);
    }

    String address() {
        return "127.0.0.1:" + server.getLocalPort();
    }

    /** Sends to the client, waiting for one first if there is none. */
    void send(byte[] bytes, int from, int to) throws IOException {
        if (client == null) {
            client = server.accept();
        }
        client.getOutputStream().write(bytes, from, to - from);
    }

    void sendPart(byte[] bytes, int part, int parts) throws IOException {
        send(bytes, (int) ((long) bytes.length * part / parts), (int) (bytes.length * (part + 1L) / parts));
    }

    void cut() throws IOException {
        client.close();
        client = null;
    }

    boolean clientHasLeft() throws IOException {
        client.setSoTimeout(PATIENCE_MILLIS);
        return client.getInputStream().read() < 0;
    }

    @Override
    public void close() throws IOException {
        if (client != null) {
            cut();
        }
        server.close();
    }
}
