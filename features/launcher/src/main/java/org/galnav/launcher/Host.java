package org.galnav.launcher;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** What {@code galnav serve} adds to the distribution: the bundles that no other command waits for, and the shell. */
final class Host {
    private static final int PASSWORD_BYTES = 12;

    private final Distribution distribution;
    private final ServiceRegistration<?> offer;
    private @Nullable Map<String, String> order;
    private volatile int status;
    private volatile boolean lostData;

    /** Offers the service to which the command gives its order: {@code folders}, and {@code host} and {@code port}. */
    Host(Distribution distribution) {
        this.distribution = distribution;
        Consumer<Map<String, String>> taker = given -> order = given;
        offer = distribution
                .context()
                .registerService(Consumer.class, taker, FrameworkUtil.asDictionary(Map.of("name", "galnav-host")));
    }

    /** Serves if the command asked for it, until the framework stops or the shell ends. Returns the exit status. */
    int serveIfOrdered(Path home, PrintWriter out, PrintWriter err) throws IOException, BundleException {
        if (order == null) {
            return 0;
        }
        offer.unregister();
        // Bundles tell of what they could not write as they stop. They have logged it already.
        Consumer<String> losses = loss -> lostData = true;
        distribution
                .context()
                .registerService(Consumer.class, losses, FrameworkUtil.asDictionary(Map.of("name", "galnav-losses")));
        System.getProperties()
                .putIfAbsent("java.util.logging.SimpleFormatter.format", "%1$tF %1$tT galnav: %5$s%6$s%n");
        System.setProperty("gosh.args", "--nointeractive");
        System.setProperty("org.apache.felix.eventadmin.LogLevel", "1");
        distribution.start(home.resolve("host"));
        if (order.containsKey("port")) {
            configureConsole(Objects.requireNonNull(order.get("host")), Objects.requireNonNull(order.get("port")), err);
            distribution.start(home.resolve("console"));
        }
        String folders = order.getOrDefault("folders", "");
        if (!folders.isEmpty()) {
            configureFileInstall(folders);
            distribution.start(home.resolve("watch"));
        }
        Thread shell = new Thread(() -> runShell(out, err), "galnav shell");
        shell.setDaemon(true);
        shell.start();
        distribution.awaitStop();
        return exitStatus();
    }

    private int exitStatus() {
        return lostData ? Main.UNUSABLE : status;
    }

    private void runShell(PrintWriter out, PrintWriter err) {
        int last = distribution.tool("galnav-shell").run(out, err);
        // Below 0 there was no input at all, as for a daemon, which stays up.
        if (last >= 0) {
            status = last;
            try {
                distribution.close();
            } catch (IOException | BundleException e) {
                err.println("galnav: cannot stop cleanly: " + e.getMessage());
            }
            System.exit(exitStatus());
        }
    }

    private void configureFileInstall(String folders) {
        Map.of(
                        "dir", folders,
                        "filter", "[^.].*\\.(jar|cfg|config)",
                        "poll", "250",
                        "noInitialDelay", "true",
                        "enableConfigSave", "false",
                        "configEncoding", "UTF-8",
                        "log.level", "2",
                        "tmpdir", distribution.context().getDataFile("watch").toString())
                .forEach((key, value) -> System.getProperties().putIfAbsent("felix.fileinstall." + key, value));
    }

    private static void configureConsole(String host, String port, PrintWriter err) {
        String address = "galnav: http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
        String admin = login(address + "/system/console/galnav with user admin", "GALNAV_PASSWORD", err);
        String viewer = login(address + "/ to read only, with user viewer", "GALNAV_VIEWER_PASSWORD", err);
        System.setProperty("org.apache.felix.http.host", host);
        System.setProperty("org.osgi.service.http.port", port);
        System.setProperty("felix.webconsole.username", "admin");
        System.setProperty("felix.webconsole.password", admin);
        System.setProperty("org.galnav.console.logins", "admin:" + admin + ",viewer:" + viewer);
        System.setProperty("org.ops4j.pax.logging.skipJUL", "true");
        System.getProperties().putIfAbsent("org.ops4j.pax.logging.DefaultServiceLog.level", "ERROR");
    }

    /** Takes a password from the environment or makes one, says which, and returns its hash. */
    private static String login(String where, String variable, PrintWriter err) {
        String password = System.getenv().getOrDefault(variable, "");
        String shown = "the password in " + variable;
        if (password.isEmpty()) {
            byte[] random = new byte[PASSWORD_BYTES];
            new SecureRandom().nextBytes(random);
            password = HexFormat.of().formatHex(random);
            shown = "password " + password;
        }
        err.println(where + " and " + shown);
        return hash(password);
    }

    /** The console shows system properties, so it gets the password in its own hashed form. */
    private static String hash(String password) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(password.getBytes(StandardCharsets.UTF_8));
            return "{sha-256}" + Base64.getEncoder().encodeToString(digest);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
