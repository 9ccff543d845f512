package org.galnav.itests.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.ToLongFunction;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.galnav.api.export.Exporter;
import org.galnav.api.live.LiveDecoder;
import org.galnav.api.live.LiveStatus;
import org.galnav.api.live.NavigationStore;
import org.galnav.api.pipeline.ChannelSummary;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.record.NavRecord;
import org.ops4j.pax.exam.CoreOptions;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.nat.internal.NativeTestContainer;
import org.ops4j.pax.exam.spi.PaxExamRuntime;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/**
 * A framework under Pax Exam with the bundles of {@code galnav serve}. The system bundle exports the API, so that a
 * test calls services directly.
 */
final class Exam implements AutoCloseable {
    private final NativeTestContainer container;
    final BundleContext context;

    Exam() throws IOException {
        this(jars());
    }

    /** Starts bundles in the order given. */
    Exam(List<Path> jars) throws IOException {
        List<Option> options = new ArrayList<>();
        try (JarFile api =
                new JarFile(Built.HOME.resolve("bundles/org.galnav.api.jar").toFile())) {
            options.add(CoreOptions.systemPackages(
                    api.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE),
                    "org.osgi.service.cm;version=1.6.1",
                    "org.osgi.service.event;version=1.4.1",
                    "org.osgi.service.metatype;version=1.4.1"));
        }
        options.add(CoreOptions.frameworkProperty("org.apache.felix.eventadmin.LogLevel")
                .value("1"));
        jars.forEach(
                jar -> options.add(CoreOptions.bundle(jar.toUri().toString()).noStart()));
        container = new NativeTestContainer(
                PaxExamRuntime.createServerSystem(options.toArray(Option[]::new)),
                ServiceLoader.load(FrameworkFactory.class).findFirst().orElseThrow());
        container.start();
        context = container.getSystemBundle().getBundleContext();
        assertThat(context.getBundle().getSymbolicName()).isEqualTo(System.getProperty("galnav.framework"));
        for (Bundle bundle : context.getBundles()) {
            try {
                bundle.start();
            } catch (BundleException e) {
                container.stop();
                throw new AssertionError(e);
            }
        }
    }

    /** Left out are the API, Gogo's own console, and the log API where the framework has it. */
    static List<Path> jars() throws IOException {
        boolean equinox = System.getProperty("galnav.framework").contains("eclipse");
        return Stream.concat(
                        Built.list(Built.HOME.resolve("bundles")).stream(),
                        Built.list(Built.HOME.resolve("host")).stream())
                .filter(jar -> !jar.endsWith("org.galnav.api.jar") && !jar.endsWith("org.apache.felix.gogo.shell.jar"))
                .filter(jar -> !(equinox && jar.endsWith("org.osgi.service.log.jar")))
                .toList();
    }

    <T> T service(Class<T> type) {
        ServiceReference<T> reference = context.getServiceReference(type);
        assertThat(reference).as("a service %s", type.getSimpleName()).isNotNull();
        return context.getService(reference);
    }

    <T> ServiceRegistration<T> register(Class<T> type, T service, Map<String, ?> properties) {
        return context.registerService(type, service, new Hashtable<>(properties));
    }

    String exported(String exporter, List<NavRecord> records) throws IOException, InvalidSyntaxException {
        StringWriter text = new StringWriter();
        for (ServiceReference<Exporter> reference : context.getServiceReferences(Exporter.class, null)) {
            if (context.getService(reference).name().equals(exporter)) {
                context.getService(reference).write(records, text);
            }
        }
        return text.toString();
    }

    Bundle bundle(String symbolicName) {
        return Stream.of(context.getBundles())
                .filter(bundle -> bundle.getSymbolicName().equals(symbolicName))
                .findFirst()
                .orElseThrow();
    }

    /** As File Install does for {@code FACTORY-NAME.cfg}. */
    Configuration configure(String factory, String name, Map<String, String> values) throws IOException {
        Configuration configuration = service(ConfigurationAdmin.class).getFactoryConfiguration(factory, name, "?");
        configuration.update(new Hashtable<>(values));
        return configuration;
    }

    /** Lets go of old revisions, as a host does after an update. */
    void refresh() throws InterruptedException {
        CountDownLatch done = new CountDownLatch(1);
        context.getBundle().adapt(FrameworkWiring.class).refreshBundles(null, event -> done.countDown());
        assertThat(done.await(1, TimeUnit.MINUTES)).isTrue();
    }

    LiveStatus status() {
        return service(LiveDecoder.class).status();
    }

    /** The state of each configured source, export and store. */
    List<LiveStatus.Task> configured() {
        return status().tasks().stream()
                .filter(task -> !task.name().startsWith("processor "))
                .toList();
    }

    /** One count of pages, summed over the open channels. */
    long pages(ToLongFunction<ChannelSummary.PageCounts> count) {
        return status().sources().stream()
                .flatMap(source -> source.channels().stream())
                .map(ChannelSummary::pages)
                .mapToLong(count)
                .sum();
    }

    <T extends NavRecord> List<T> stored(Class<T> type) {
        return service(NavigationStore.class).records(type);
    }

    /** Pushes a whole file as a host would, and leaves the feed open. */
    Feed push(Path file) throws IOException {
        return push(file.getFileName().toString(), Files.readAllBytes(file));
    }

    Feed push(String source, byte[] bytes) {
        Feed feed = service(LiveDecoder.class).open(source, DecodeOptions.DEFAULT);
        feed.bytes(bytes, 0, bytes.length);
        return feed;
    }

    @Override
    public void close() {
        container.stop();
    }
}
