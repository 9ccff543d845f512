package org.galnav.launcher;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/** A running Felix with the bundles of an unpacked distribution. It writes nothing into the distribution. */
public final class Distribution implements AutoCloseable {
    private static final long STOP_MILLIS = 10_000;

    /** Named, so that it is not searched for in every jar. */
    private static final String JDK_PARSER = "com.sun.org.apache.xerces.internal.jaxp.SAXParserFactoryImpl";

    private static final Map<String, String> SETTINGS = Map.of(
            "felix.cache.locking",
            "false",
            // Starting threads costs more than they save on so few bundles.
            "felix.resolver.parallelism",
            "1",
            "felix.service.urlhandlers",
            "false",
            // Orekit imports these for a compiler plug-in of its own build, and a JRE lacks them.
            Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
            "com.sun.source.tree,com.sun.source.util," + VectorModule.PACKAGE,
            "ds.log.extension",
            "false");

    private final Storage storage;
    private final Framework framework;

    /** Starts a framework with every bundle in the folders. */
    public Distribution(List<Path> bundleFolders) throws IOException, BundleException {
        this(bundleFolders, null, new Storage());
    }

    /** Starts one with bundles of the class path too. */
    Distribution(List<Path> bundleFolders, @Nullable ClassPathBundles connected, Storage storage)
            throws IOException, BundleException {
        VectorModule vectors = VectorModule.startLoading();
        this.storage = storage;
        Map<String, String> settings = new HashMap<>(SETTINGS);
        settings.put(Constants.FRAMEWORK_STORAGE, storage.path().toString());
        if (connected != null) {
            // Such bundles import nothing, and the list of the JDK's packages takes long to make and to parse.
            settings.put(Constants.FRAMEWORK_SYSTEMPACKAGES, "org.osgi.framework");
            System.getProperties().putIfAbsent("javax.xml.parsers.SAXParserFactory", JDK_PARSER);
        }
        framework = new FrameworkFactory().newFramework(settings, connected);
        try {
            framework.start();
            if (connected != null) {
                start(ClassPathBundles.LOCATIONS);
            }
            for (Path folder : bundleFolders) {
                start(folder);
            }
            vectors.await();
        } catch (IOException | BundleException e) {
            close();
            throw e;
        }
    }

    /** The framework's own context. */
    public BundleContext context() {
        return framework.getBundleContext();
    }

    /** Runs one {@code galnav} command and returns its exit status. */
    public int run(PrintWriter out, PrintWriter err, String... args) {
        return tool("galnav").run(out, err, args);
    }

    /** Installs and starts every bundle in a folder. */
    void start(Path folder) throws IOException, BundleException {
        start(jars(folder).stream().map(jar -> "reference:" + jar.toUri()).toList());
    }

    /** In order of name. */
    static List<Path> jars(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }

    void awaitStop() {
        awaitStop(0);
    }

    ToolProvider tool(String name) {
        try {
            ServiceReference<ToolProvider> tool =
                    context().getServiceReferences(ToolProvider.class, "(name=" + name + ")").stream()
                            .findFirst()
                            .orElseThrow(() -> new IllegalStateException("no bundle provides " + name));
            return context().getService(tool);
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Has the JVM call {@link #close()} as it exits, also after Ctrl-C. */
    public void closeAtExit() {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                close();
            } catch (IOException | BundleException e) {
                System.err.println("galnav: cannot stop cleanly: " + e.getMessage());
            }
        }));
    }

    /** Stops the framework and removes its working files. */
    @Override
    public synchronized void close() throws IOException, BundleException {
        framework.stop();
        awaitStop(STOP_MILLIS);
        storage.close();
    }

    private void awaitStop(long millis) {
        try {
            framework.waitForStop(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void start(List<String> locations) throws BundleException {
        List<Bundle> bundles = new ArrayList<>();
        for (String location : locations) {
            bundles.add(context().installBundle(location));
        }
        for (Bundle bundle : bundles) {
            bundle.start();
        }
    }
}
