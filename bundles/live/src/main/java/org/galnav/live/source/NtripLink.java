package org.galnav.live.source;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLSocketFactory;
import org.galnav.live.ntrip.Caster;
import org.galnav.live.ntrip.Tls;
import org.galnav.live.task.Settings;

/** A mount of an NTRIP caster. */
final class NtripLink implements Link {
    private static final Pattern ADDRESS = Pattern.compile("(?:(?<scheme>ntrips?|https?)://)?(?:(?<login>.*)@)?"
            + "(?<host>[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(?<port>[0-9]{1,5}))?(?:/(?<mount>[!-?A-~]*))?");
    private static final int PLAIN_PORT = 2101;
    private static final int TLS_PORT = 443;

    private final TcpLink server;
    private final String mount;
    private final Caster caster;

    NtripLink(Settings settings, Supplier<SSLSocketFactory> tlsSockets) {
        Matcher parts = ADDRESS.matcher(settings.text("ntrip"));
        if (!parts.matches()) {
            throw settings.wrongAddress("ntrip", "HOST:PORT/MOUNT");
        }
        boolean tls = settings.flag("tls")
                || Objects.toString(parts.group("scheme"), "").endsWith("s");
        String host = parts.group("host");
        int port = parts.group("port") == null ? tls ? TLS_PORT : PLAIN_PORT : Integer.parseInt(parts.group("port"));
        server = new TcpLink(
                host + ":" + port, InetSocketAddress.createUnresolved(host, port), settings.seconds("timeout"));
        mount = Objects.toString(parts.group("mount"), "");
        caster = new Caster(
                server.address(),
                login(settings, Objects.toString(parts.group("login"), "")),
                () -> tls ? Tls.over(server.connect(), host, tlsSockets.get()) : server.connect());
    }

    @Override
    public String address() {
        return server.address() + "/" + mount;
    }

    @Override
    public InputStream open() throws IOException {
        try {
            return caster.open(mount);
        } catch (Caster.Refusal e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
    }

    /** The keys overrule {@code USER:PASSWORD@} in the address. */
    private static Optional<String> login(Settings settings, String inAddress) {
        String[] given = inAddress.split(":", 2);
        String user = settings.given("user").orElse(given[0]);
        String password = settings.given("password").orElse(given.length > 1 ? given[1] : "");
        return Optional.of(user + ":" + password).filter(login -> login.length() > 1);
    }
}
