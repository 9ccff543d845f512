package org.galnav.launcher;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.BundleException;

/** The entry point of the {@code galnav} script. */
public final class Main {
    static final int UNUSABLE = 2;

    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] args) throws URISyntaxException {
        Path home = home();
        StandardOutput stdout = new StandardOutput();
        PrintWriter out = stdout.writer();
        Ending ending = Ending.atExit();
        PrintWriter err = ending.standardError();
        int status;
        try {
            Storage storage = ending.makeStorage();
            Distribution distribution = start(home.resolve("bundles"), storage, serves(args));
            Host host = new Host(distribution);
            status = distribution.run(out, err, args);
            ending.stopAtExit(distribution);
            status = Math.max(status, host.serveIfOrdered(home, out, err));
            out.flush();
            stdout.rethrowFailure();
        } catch (IOException | BundleException e) {
            err.println("galnav: " + e.getMessage());
            status = UNUSABLE;
        } catch (OutOfMemoryError e) {
            err.println("galnav: out of memory; allow more, as in GALNAV_OPTS=-Xmx2g");
            status = UNUSABLE;
        }
        System.exit(status);
    }

    static Path home() throws URISyntaxException {
        return Path.of(Main.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .resolveSibling("..")
                .normalize();
    }

    /** A host swaps bundles, so each must be one of its own. */
    static Distribution start(Path bundles, Storage storage, boolean host) throws IOException, BundleException {
        ClassPathBundles connected = host ? null : ClassPathBundles.of(bundles).orElse(null);
        return new Distribution(connected == null ? List.of(bundles) : List.of(), connected, storage);
    }

    private static boolean serves(String[] args) {
        int command = 0;
        while (command < args.length && args[command].equals("-C")) {
            command += 2;
        }
        if (command < args.length && args[command].equals("demo")) {
            return List.of(args).contains("--live") || List.of(args).contains("--live=true");
        }
        return command < args.length && args[command].equals("serve");
    }
}
