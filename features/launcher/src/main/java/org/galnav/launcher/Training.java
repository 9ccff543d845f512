package org.galnav.launcher;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.osgi.framework.BundleException;

/** What {@code galnav-prepare} runs, in a folder of its own, so that the JVM can list the classes that commands load. */
public final class Training {
    private static final List<String> COMMANDS = List.of(
            "demo -o .",
            "transmit --signal e1b --duration 60 --ebn0 3 -o symbols.i8",
            "decode symbols.i8 --pages pages.csv.gz --json",
            "sky demo.rnx demo.alm --site 47,15,400 --step 3600",
            "simulate --ebn0 3 --pages 10",
            "--help");

    private Training() {}

    /** A command that fails, as without its bundles, only leaves its classes out. */
    public static void main(String[] args) throws URISyntaxException, IOException, BundleException {
        Path bundles = Main.home().resolve("bundles");
        PrintWriter log = new StandardOutput().writer();
        try (Distribution distribution = Main.start(bundles, new Storage(), false)) {
            COMMANDS.forEach(command -> distribution.run(log, log, command.split(" ")));
        }
        for (Path jar : Distribution.jars(bundles)) {
            if (jar.getFileName().toString().startsWith("org.galnav.")) {
                loadAll(jar, log);
            }
        }
        log.flush();
    }

    /** These are few, and no recording that we can simulate reaches those that read a receiver's log. */
    private static void loadAll(Path file, PrintWriter log) throws IOException {
        try (JarFile jar = new JarFile(file.toFile())) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName().replace('/', '.');
                try {
                    if (name.endsWith(".class")) {
                        Class.forName(name.substring(0, name.lastIndexOf('.')), false, Training.class.getClassLoader());
                    }
                } catch (ClassNotFoundException | LinkageError e) {
                    log.println("left out: " + name);
                }
            }
        }
    }
}
