package org.galnav.launcher;

/**
 * Loads the Vector API for the SIMD kernel, while the framework starts. The JVM's own way, {@code --add-modules}, prints
 * a warning on every run and turns off part of class-data sharing, so the launcher asks the module system directly.
 */
final class VectorModule implements Runnable {
    /** The module's name, and that of its one package. Felix exports only what the JVM had at its start. */
    static final String PACKAGE = "jdk.incubator.vector";

    private final Thread loader = new Thread(this, "galnav-vector-module");

    private VectorModule() {}

    static VectorModule startLoading() {
        VectorModule module = new VectorModule();
        module.loader.start();
        return module;
    }

    /** Waits until the module is there, or is known to be out of reach. */
    void await() {
        try {
            loader.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void run() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, PACKAGE);
        } catch (ReflectiveOperationException unavailable) {
            // The portable kernel then does the work, and `galnav formats` says so.
        }
    }
}
