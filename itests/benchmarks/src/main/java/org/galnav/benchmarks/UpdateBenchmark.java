package org.galnav.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.galnav.api.monitor.MonitorEvent;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.Session;
import org.galnav.api.record.NavRecord;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** Updates formats and processors in Felix while pages flow, and compares the records with those of an undisturbed run. */
public final class UpdateBenchmark {
    private static final List<String> UPDATED =
            List.of("org.galnav.monitor", "org.galnav.format.inav", "org.galnav.format.fnav");
    private static final int REPORTS = 5;
    private static final int UPDATES_PER_REFRESH = 100;

    private UpdateBenchmark() {}

    /** Takes the distribution's folder, an empty folder for the framework, and the number of updates. */
    public static void main(String[] args) throws IOException, BundleException, InterruptedException {
        Framework framework = start(Path.of(args[0]), args[1]);
        int updates = Integer.parseInt(args[2]);
        List<NavRecord> undisturbed = run(framework, updates, false);
        List<NavRecord> disturbed = run(framework, updates, true);
        framework.stop();
        framework.waitForStop(0);
        if (!disturbed.equals(undisturbed) || disturbed.stream().noneMatch(MonitorEvent.class::isInstance)) {
            throw new IllegalStateException("the updates changed the records, or there was no event");
        }
        System.out.printf(Locale.ROOT, "| %d bundle updates | the same %d records |%n", updates, disturbed.size());
    }

    /** A second of the constellation goes by between two updates. */
    private static List<NavRecord> run(Framework framework, int updates, boolean updating)
            throws BundleException, InterruptedException {
        BundleContext context = framework.getBundleContext();
        List<Bundle> bundles = Stream.of(context.getBundles())
                .filter(bundle -> UPDATED.contains(bundle.getSymbolicName()))
                .toList();
        TroubledSky sky = new TroubledSky();
        Session session =
                context.getService(context.getServiceReference(Pipeline.class)).openLive(new DecodeListener() {});
        Feed feed = session.feed("sky", DecodeOptions.DEFAULT);
        for (int second = 0; second < updates; second++) {
            sky.send(second, feed);
            if (updating) {
                bundles.get(second % bundles.size()).update();
            }
            if (updating && (second + 1) % UPDATES_PER_REFRESH == 0) {
                refresh(framework);
            }
            if (updating && (second + 1) % (updates / REPORTS) == 0) {
                System.out.printf(
                        Locale.ROOT, "| after %d updates | %.1f MB of metaspace |%n", second + 1, metaspace() / 1e6);
            }
        }
        session.close();
        return session.records();
    }

    private static Framework start(Path home, String storage) throws IOException, BundleException {
        Path api = home.resolve("bundles/org.galnav.api.jar");
        try (JarFile jar = new JarFile(api.toFile());
                Stream<Path> jars = Files.list(home.resolve("bundles"))) {
            String shared = jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
            Framework framework = new FrameworkFactory()
                    .newFramework(Map.of(
                            Constants.FRAMEWORK_STORAGE,
                            storage,
                            Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                            shared + ",com.sun.source.tree,com.sun.source.util"));
            framework.start();
            List<Bundle> bundles = new ArrayList<>();
            for (Path file : jars.filter(file -> !file.equals(api)).sorted().toList()) {
                bundles.add(
                        framework.getBundleContext().installBundle(file.toUri().toString()));
            }
            for (Bundle bundle : bundles) {
                bundle.start();
            }
            return framework;
        }
    }

    private static void refresh(Framework framework) throws InterruptedException {
        CountDownLatch done = new CountDownLatch(1);
        framework.adapt(FrameworkWiring.class).refreshBundles(null, event -> done.countDown());
        done.await();
    }

    private static long metaspace() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getName().equals("Metaspace"))
                .mapToLong(pool -> pool.getUsage().getUsed())
                .sum();
    }
}
