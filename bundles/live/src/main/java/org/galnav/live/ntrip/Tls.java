package org.galnav.live.ntrip;

import java.io.IOException;
import java.net.Socket;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;

/** Secures a connection before anything is sent on it. */
public final class Tls {
    private Tls() {}

    /** The server's certificate must be trusted and must name the host. Closing the result closes the plain socket. */
    public static Socket over(Socket plain, String host, SSLSocketFactory sockets) throws IOException {
        try {
            SSLSocket socket = (SSLSocket) sockets.createSocket(plain, host, plain.getPort(), true);
            SSLParameters parameters = socket.getSSLParameters();
            parameters.setEndpointIdentificationAlgorithm("HTTPS");
            socket.setSSLParameters(parameters);
            socket.startHandshake();
            return socket;
        } catch (IOException e) {
            plain.close();
            throw e instanceof SSLException ? new IOException("TLS failed: " + reason(e), e) : e;
        }
    }

    private static String reason(IOException failure) {
        String message = String.valueOf(failure.getMessage());
        return message.contains("PKIX path building failed")
                ? "Java does not trust the caster's certificate; -Djavax.net.ssl.trustStore names a store that does"
                : message;
    }
}
