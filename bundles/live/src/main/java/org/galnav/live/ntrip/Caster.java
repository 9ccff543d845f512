package org.galnav.live.ntrip;

import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;

/** Asks a caster for a mount in version 2, which casters of version 1 understand too, and lets the reply decide. */
public final class Caster {
    private final String host;
    private final Optional<String> login;
    private final Dialler dialler;

    /** {@code host} is with its port, and {@code login} is {@code USER:PASSWORD}. */
    public Caster(String host, Optional<String> login, Dialler dialler) {
        this.host = host;
        this.login = login;
        this.dialler = dialler;
    }

    /**
     * The bytes of a mount. No message quotes the caster's words, which could repeat the request and so the login.
     *
     * @throws Refusal if the caster answers with anything else
     */
    public InputStream open(String mount) throws IOException {
        Reply reply = ask(mount);
        if (reply.kind() == Reply.Kind.DATA) {
            return reply.body();
        }
        try (InputStream body = reply.body()) {
            throw new Refusal(
                    switch (reply.kind()) {
                        case TABLE -> SourceTable.read(body).instead(mount);
                        case NOT_FOUND -> table().instead(mount);
                        case LOGIN ->
                            login.isPresent()
                                    ? "the caster refuses this user and password (401)"
                                    : "the caster wants a login (401): set user and password";
                        case FORBIDDEN -> "the caster does not let this user have the mount (403)";
                        case OTHER_STATUS -> "the caster answers with status " + reply.status();
                        default -> "the reply is not an NTRIP caster's; check the port, and the key tls";
                    });
        }
    }

    private SourceTable table() {
        try {
            Reply reply = ask("");
            try (InputStream body = reply.body()) {
                return reply.kind() == Reply.Kind.TABLE ? SourceTable.read(body) : SourceTable.EMPTY;
            }
        } catch (IOException noTable) {
            return SourceTable.EMPTY;
        }
    }

    private Reply ask(String mount) throws IOException {
        String request = "GET /" + mount + " HTTP/1.1\r\n"
                + "Host: " + host + "\r\n"
                + "Ntrip-Version: Ntrip/2.0\r\n"
                + "User-Agent: NTRIP galnav\r\n"
                + login.map(secret -> Base64.getEncoder().encodeToString(secret.getBytes(StandardCharsets.UTF_8)))
                        .map(encoded -> "Authorization: Basic " + encoded + "\r\n")
                        .orElse("")
                + "Connection: close\r\n\r\n";
        Socket socket = dialler.dial();
        try {
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            return Reply.read(socket.getInputStream());
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    /** Makes a connection to the caster. */
    public interface Dialler {
        Socket dial() throws IOException;
    }

    /** The caster's no, in our words. */
    public static final class Refusal extends IOException {
        private static final long serialVersionUID = 1;

        private Refusal(String reason) {
            super(reason);
        }
    }
}
