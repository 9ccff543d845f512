package org.galnav.launcher;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.BundleException;

/** The entry point of the {@code galnav} script. */
public final class Main {
    private static final int UNUSABLE = 2;

    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] args) throws URISyntaxException {
        Path home = Path.of(Main.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .resolveSibling("..")
                .normalize();
        StandardOutput stdout = new StandardOutput();
        PrintWriter out = new PrintWriter(new OutputStreamWriter(stdout, StandardCharsets.UTF_8));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
        int status;
        try {
            Distribution distribution = new Distribution(List.of(home.resolve("bundles")));
            distribution.closeAtExit();
            Host host = new Host(distribution);
            status = distribution.run(out, err, args);
            host.serveIfOrdered(home, out, err);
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
}
