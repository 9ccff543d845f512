package org.galnav.itests.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.WeakHashMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleWiring;

/** Updates bundles, and watches the class loaders that they had. */
final class OldLoaders {
    private final Map<ClassLoader, String> alive = new WeakHashMap<>();

    void update(Bundle bundle) throws BundleException {
        alive.put(bundle.adapt(BundleWiring.class).getClassLoader(), bundle.getSymbolicName());
        bundle.update();
    }

    void awaitCollected(Exam exam) throws InterruptedException {
        exam.refresh();
        Await.until(() -> {
            System.gc();
            assertThat(alive.values()).as("bundles whose old classes are kept").isEmpty();
        });
    }
}
