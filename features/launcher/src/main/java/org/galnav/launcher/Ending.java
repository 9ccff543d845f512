package org.galnav.launcher;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleException;

/**
 * What happens as the JVM exits. After Ctrl-C or SIGTERM the command is still at work: stopping the framework would pull
 * its services from under it, so it is left to run until the JVM halts, and what goes wrong in that moment is not shown.
 */
final class Ending implements Runnable {
    private volatile boolean interrupted;
    private @Nullable Storage storage;
    private @Nullable Distribution idle;

    private Ending() {}

    static Ending atExit() {
        Ending ending = new Ending();
        Runtime.getRuntime().addShutdownHook(new Thread(ending, "galnav-ending"));
        return ending;
    }

    /** Standard error, which falls silent when the command is interrupted. */
    PrintWriter standardError() {
        return new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true) {
            @Override
            public void write(String text, int offset, int count) {
                if (!interrupted) {
                    super.write(text, offset, count);
                }
            }

            @Override
            public void println() {
                print(System.lineSeparator());
                flush();
            }
        };
    }

    /** The framework's folder, which is removed at the exit. */
    synchronized Storage makeStorage() throws IOException {
        if (interrupted) {
            throw new IOException("interrupted");
        }
        storage = new Storage();
        return storage;
    }

    /** The command is done, so the bundles are stopped in order, as those of a host must be. */
    synchronized void stopAtExit(Distribution distribution) {
        idle = distribution;
    }

    @Override
    public synchronized void run() {
        try {
            if (idle != null) {
                idle.close();
                return;
            }
            interrupted = true;
            if (Boolean.getBoolean("galnav.progress")) {
                // Wipes a progress bar, at whose start the cursor stands.
                System.err.print("\033[K");
                System.err.flush();
            }
            System.setErr(new PrintStream(OutputStream.nullOutputStream()));
            if (storage != null) {
                storage.close();
            }
        } catch (IOException | BundleException e) {
            System.err.println("galnav: cannot stop cleanly: " + e.getMessage());
        }
    }
}
